namespace HeapLang.Tool.Interactive;

/// <summary>Reads inputs from a terminal, with history, completion and editing over several lines.</summary>
internal sealed class LineEditor(ITerminal terminal, History history, Completer completer, bool usesColour)
{
    private readonly Keyboard _keyboard = new(terminal);
    private readonly EditorView _view = new(terminal, usesColour);
    private ReadLineBuffer _buffer = new([]);
    private CompletionMenu? _menu;
    private string _cut = "";

    /// <summary>Whether Ctrl-C came so soon after Enter that it arrived as a key.</summary>
    public bool IsInterruptPending => _keyboard.Pending is ['\u0003', ..];

    /// <summary>Forgets what was typed ahead.</summary>
    public void DropPending() => _keyboard.DropPending();

    /// <summary>The next input, which is empty if it was abandoned; null when the user leaves.</summary>
    public string? Read()
    {
        terminal.SetEditing(true);
        try
        {
            (_buffer, _menu) = (new ReadLineBuffer(history.Entries), null);
            return Edit();
        }
        finally
        {
            terminal.SetEditing(false);
        }
    }

    private string? Edit()
    {
        while (true)
        {
            Key key = NextKey();
            _menu = key.Kind is KeyKind.Tab or KeyKind.BackTab ? _menu : null;
            switch (key.Kind)
            {
                case KeyKind.Closed:
                case KeyKind.DeleteOrLeave when string.IsNullOrWhiteSpace(_buffer.Text):
                    _view.Finish(_buffer.Text);
                    return null;
                case KeyKind.Interrupt:
                    _view.Finish(_buffer.Text + "^C");
                    return "";
                case KeyKind.Enter when IsComplete():
                    string input = _buffer.Text.TrimEnd();
                    _view.Finish(input);
                    return input;
                default:
                    Apply(key, _buffer.Text, _buffer.Cursor);
                    break;
            }
        }
    }

    private Key NextKey()
    {
        if (!_keyboard.HasPending)
        {
            _view.Draw(_buffer.Text, _buffer.Cursor, _menu?.Lines(terminal.Size.Columns) ?? []);
        }

        Key key = _keyboard.Read();
        return key.Kind == KeyKind.Search ? new HistorySearch(history.Entries, _buffer).Run(_keyboard, _view) : key;
    }

    // In a paste that the terminal does not mark, the line that follows tells whether the block goes on.
    private bool IsComplete() => !Input.Continues(_keyboard.Pending) && !Input.IsUnfinished(_buffer.Text);

    private void Apply(Key key, string text, int cursor)
    {
        if (Target(key.Kind, text, cursor) is { } target)
        {
            Reach(key.Kind, text, cursor, target);
            return;
        }

        switch (key.Kind)
        {
            case KeyKind.Text or KeyKind.PutBack:
                _buffer.Insert(key.Kind == KeyKind.Text ? key.Text : _cut);
                break;
            case KeyKind.Enter:
                _buffer.MoveTo(TextMoves.LineEnd(text, cursor));
                _buffer.Insert("\n");
                break;
            case KeyKind.Up or KeyKind.Down:
                _buffer.Recall(older: key.Kind == KeyKind.Up);
                break;
            case KeyKind.Tab or KeyKind.BackTab:
                Complete(text, cursor, key.Kind == KeyKind.Tab ? 1 : -1);
                break;
            case KeyKind.Swap:
                Swap(text, cursor == TextMoves.LineEnd(text, cursor) ? cursor : TextMoves.Next(text, cursor));
                break;
            case KeyKind.ClearScreen:
                _view.ClearScreen();
                break;
            case KeyKind.Suspend:
                _view.Finish(text);
                terminal.SetEditing(false);
                terminal.Suspend();
                terminal.SetEditing(true);
                break;
        }
    }

    /// <summary>The offset that a key moves to or deletes up to, if it is such a key.</summary>
    private static int? Target(KeyKind key, string text, int cursor) => key switch
    {
        KeyKind.Left or KeyKind.Backspace => TextMoves.Previous(text, cursor),
        KeyKind.Right or KeyKind.Delete or KeyKind.DeleteOrLeave => TextMoves.Next(text, cursor),
        KeyKind.WordLeft or KeyKind.CutWordLeft => TextMoves.WordStart(text, cursor),
        KeyKind.WordRight or KeyKind.CutWordRight => TextMoves.WordEnd(text, cursor),
        KeyKind.Home or KeyKind.CutToHome => TextMoves.LineStart(text, cursor),
        KeyKind.End or KeyKind.CutToEnd => TextMoves.LineEnd(text, cursor),
        KeyKind.CutToSpace => TextMoves.AfterSpace(text, cursor),
        KeyKind.Up or KeyKind.Down => TextMoves.Vertical(text, cursor, up: key == KeyKind.Up),
        _ => null,
    };

    private void Reach(KeyKind key, string text, int cursor, int target)
    {
        (int start, int end) = (Math.Min(cursor, target), Math.Max(cursor, target));
        if (key is >= KeyKind.Left and <= KeyKind.End)
        {
            _buffer.MoveTo(target);
        }
        else if (start < end)
        {
            _cut = key is >= KeyKind.CutWordLeft and <= KeyKind.CutToEnd ? text[start..end] : _cut;
            _buffer.Replace(start, end, "");
        }
    }

    private void Swap(string text, int end)
    {
        int middle = TextMoves.Previous(text, end);
        int start = TextMoves.Previous(text, middle);
        _buffer.Replace(start, end, text[middle..end] + text[start..middle]);
    }

    private void Complete(string text, int cursor, int step)
    {
        bool isIndentation = text.AsSpan(TextMoves.LineStart(text, cursor)..cursor).IsWhiteSpace();

        // Nobody types on before seeing a completion, so a tab with text right behind it was pasted.
        bool isPasted = _keyboard.Pending is [not ('\t' or '\r' or '\e'), ..] && Symbols.At(text, cursor) is null;
        if (_menu is not null)
        {
            _menu.Cycle(_buffer, step);
        }
        else if (isIndentation || isPasted)
        {
            _buffer.Insert(step > 0 ? "\t" : "");
        }
        else
        {
            _menu = CompletionMenu.Open(completer.At(text, cursor), _buffer);
        }
    }
}
