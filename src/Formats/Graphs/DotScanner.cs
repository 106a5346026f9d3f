using System.Text;

namespace HeapLang.Formats;

/// <summary>Splits DOT into names and symbols, as "The DOT Language" in the Graphviz manual defines them.</summary>
internal sealed class DotScanner
{
    private readonly InputText _input;
    private readonly string _text;
    private int _position;
    private string? _unquoted;

    public DotScanner(InputText input)
    {
        (_input, _text) = (input, input.Text);
        Advance();
    }

    /// <summary>Where the current token starts.</summary>
    public int Offset { get; private set; }

    public bool IsName { get; private set; }

    public bool AtEnd => Offset == _text.Length;

    public ReadOnlySpan<char> Value => _unquoted ?? _text.AsSpan(Offset, _position - Offset);

    /// <summary>Whether the token is this symbol or keyword. Keywords have no case, and none is quoted.</summary>
    public bool Is(string token) => _unquoted is null && Value.Equals(token, StringComparison.OrdinalIgnoreCase);

    public bool Take(string token)
    {
        bool found = Is(token);
        if (found)
        {
            Advance();
        }

        return found;
    }

    public void Expect(string token)
    {
        if (!Take(token))
        {
            throw Unexpected($"\"{token}\"");
        }
    }

    public ReadOnlySpan<char> TakeName()
    {
        ReadOnlySpan<char> name = IsName ? Value : throw Unexpected("a name");
        Advance();
        return name;
    }

    public InputException Unexpected(string expected) => AtEnd
        ? _input.ErrorAtEnd($"the file ends where {expected} should be")
        : _input.Error(Offset, $"expected {expected}, but found {Wording.Quote(Value)}");

    private static bool IsLetter(char character) =>
        char.IsAsciiLetter(character) || character == '_' || (character > 127 && !Words.IsBlank(character));

    private void Advance()
    {
        _input.Poll();
        SkipBlanks();
        (Offset, _unquoted, IsName) = (_position, null, true);
        switch (_text.AsSpan(_position))
        {
            case ['"', ..]:
                _unquoted = ReadQuoted();
                break;
            case ['<', ..]:
                _unquoted = ReadHtml();
                break;
            case [var first, ..] when IsLetter(first):
                SkipWhile(character => IsLetter(character) || char.IsAsciiDigit(character));
                break;
            case [(>= '0' and <= '9') or '.', ..] or ['-', (>= '0' and <= '9') or '.', ..]:
                ReadNumeral();
                break;
            case var rest:
                IsName = false;
                _position += rest is ['-', '-' or '>', ..] ? 2 : Math.Min(1, rest.Length);
                break;
        }
    }

    private void ReadNumeral()
    {
        _position++;
        SkipWhile(character => char.IsAsciiDigit(character) || character == '.');
        if (_position < _text.Length && IsLetter(_text[_position]))
        {
            throw _input.Error(Offset, "a name that starts with a digit must be in quotes");
        }
    }

    private string ReadQuoted()
    {
        var text = new StringBuilder();
        do
        {
            for (_position++; !At("\""); _position++)
            {
                if (_position == _text.Length)
                {
                    throw _input.Error(Offset, "this quote is never closed");
                }

                bool joinsLines = At("\\\n");
                _position += joinsLines || At("\\\"") || At(@"\\") ? 1 : 0;
                if (!joinsLines)
                {
                    text.Append(_text[_position]);
                }
            }

            _position++;
        }
        while (TakePlus());
        return text.ToString();
    }

    private bool TakePlus()
    {
        SkipBlanks();
        if (!At("+"))
        {
            return false;
        }

        _position++;
        SkipBlanks();
        return At("\"") ? true : throw _input.Error(_position, "expected quoted text after \"+\"");
    }

    private string ReadHtml()
    {
        for (int depth = 0; _position < _text.Length;)
        {
            depth += _text[_position++] switch { '<' => 1, '>' => -1, _ => 0 };
            if (depth == 0)
            {
                return _text[(Offset + 1)..(_position - 1)];
            }
        }

        throw _input.Error(Offset, "this \"<\" is never closed");
    }

    private void SkipBlanks()
    {
        for (SkipWhile(Words.IsBlank); At("/*") || At("//") || At("#"); SkipWhile(Words.IsBlank))
        {
            if (!At("/*"))
            {
                SkipWhile(character => character != '\n');
                continue;
            }

            int end = _text.IndexOf("*/", _position + 2, StringComparison.Ordinal);
            _position = end >= 0 ? end + 2 : throw _input.Error(_position, "this comment is never closed");
        }
    }

    private bool At(string start) => _text.AsSpan(_position).StartsWith(start);

    private void SkipWhile(Func<char, bool> skips)
    {
        while (_position < _text.Length && skips(_text[_position]))
        {
            _position++;
        }
    }
}
