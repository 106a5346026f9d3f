using System.Text;

namespace HeapLang.Tool.Interactive;

/// <summary>Turns what a terminal sends into keys. A paste that the terminal marks as one is a single key.</summary>
internal sealed class Keyboard(ITerminal terminal)
{
    private const string PasteStart = "\e[200~";
    private const string PasteEnd = "\e[201~";

    private string _received = "";
    private int _next;

    /// <summary>Whether more has arrived already, as in a paste that is not marked, or typing ahead.</summary>
    public bool HasPending => _next < _received.Length || (terminal.HasInput && Peek() is not null);

    /// <summary>The start of what has arrived and is not yet read.</summary>
    public ReadOnlySpan<char> Pending => HasPending ? _received.AsSpan(_next) : "";

    public void DropPending() => _next = _received.Length;

    public Key Read()
    {
        if (Peek() is not { } first)
        {
            return new Key(KeyKind.Closed);
        }

        if (!char.IsControl(first))
        {
            return new Key(KeyKind.Text, TakeWhile(unit => !char.IsControl(unit)));
        }

        _next++;
        if (first == '\r' && Pending is ['\n', ..])
        {
            _next++;
        }

        string sequence = first == '\e' ? "\e" + RestOfSequence() : $"{first}";
        return sequence == PasteStart ? new Key(KeyKind.Text, RestOfPaste()) : Key.Of(sequence);
    }

    private char? Peek()
    {
        if (_next == _received.Length)
        {
            (_received, _next) = (terminal.Receive(), 0);
        }

        return _next < _received.Length ? _received[_next] : null;
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        int start = _next;
        while (_next < _received.Length && belongs(_received[_next]))
        {
            _next++;
        }

        return _received[start.._next];
    }

    private string TakeIf(Func<char, bool> belongs) =>
        Peek() is { } unit && belongs(unit) ? $"{_received[_next++]}" : "";

    // As in shells, Esc and then a key is that key with Alt, so nothing depends on how quickly the bytes arrive.
    private string RestOfSequence()
    {
        string sequence = TakeIf(unit => unit is '\r' or (>= ' ' and <= '\u007f'));
        if (sequence is not ("[" or "O"))
        {
            return sequence;
        }

        while (TakeIf(unit => unit is >= ' ' and <= '?') is [_] parameter)
        {
            sequence += parameter;
        }

        return sequence + TakeIf(unit => unit is >= '@' and <= '~');
    }

    private string RestOfPaste()
    {
        var pasted = new StringBuilder();
        while (Peek() is not null)
        {
            pasted.Append(TakeWhile(unit => unit != '\e'));
            if (TakeIf(unit => unit == '\e') is [_] && "\e" + RestOfSequence() is var sequence)
            {
                if (sequence == PasteEnd)
                {
                    break;
                }

                pasted.Append(sequence);
            }
        }

        return pasted.Replace("\r\n", "\n").Replace('\r', '\n').ToString();
    }
}
