using HeapLang.Formats;

namespace HeapLang.Tool.Interactive;

/// <summary>Ctrl-R: finds the newest input that holds what is typed, and an older one at each further Ctrl-R.</summary>
internal sealed class HistorySearch(IReadOnlyList<string> entries, ReadLineBuffer buffer)
{
    private string _wanted = "";
    private int _found = entries.Count;
    private bool _hasFailed;

    /// <summary>Leaves the match in the buffer, and returns the first key that is not for the search.</summary>
    public Key Run(Keyboard keyboard, EditorView view)
    {
        while (true)
        {
            string status = $"{(_hasFailed ? "not in history" : "search history")}: {DisplayText.Printable(_wanted)}";
            view.Draw(buffer.Text, buffer.Cursor, [status]);
            switch (keyboard.Read())
            {
                case { Kind: KeyKind.Text, Text: var typed }:
                    Find(_wanted + typed, Math.Min(_found, entries.Count - 1));
                    break;
                case { Kind: KeyKind.Backspace }:
                    Find(_wanted[..TextMoves.Previous(_wanted, _wanted.Length)], entries.Count - 1);
                    break;
                case { Kind: KeyKind.Search }:
                    Find(_wanted, _found - 1);
                    break;
                case var other:
                    return other;
            }
        }
    }

    private void Find(string wanted, int newest)
    {
        int index = newest;
        while (index >= 0 && !entries[index].Contains(wanted, StringComparison.Ordinal))
        {
            index--;
        }

        (_wanted, _hasFailed) = (wanted, index < 0);
        if (!_hasFailed)
        {
            _found = index;
            buffer.Replace(0, buffer.Text.Length, entries[index]);
        }
    }
}
