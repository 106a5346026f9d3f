using System.Buffers;
using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>
/// Parses lists, tuples, dicts and links as Python, Sage, NumPy and Mathematica print them, and as people type them.
/// Commas and blanks both separate items.
/// </summary>
internal sealed partial class PrintedLiterals(InputText input)
{
    private static readonly string[] Links =
    [
        "<->", "->", "<-", "--", "→", "←", "↔", "—", "–", @"\[UndirectedEdge]", @"\[DirectedEdge]", "\uF3D4", "\uF3D5",
    ];

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t\n,;:()[]{}<-→←↔—–\\\uF3D4\uF3D5");

    private readonly LiteralTape _tape = new(input);

    // For each open bracket, its partner, and whether it belongs to a call that only wraps its argument.
    private readonly Stack<(char Closer, bool IsWrapper)> _brackets = [];

    /// <summary>The length of the link at the start of a text, or 0. A lone hyphen is one too.</summary>
    public static int LinkLength(ReadOnlySpan<char> text)
    {
        foreach (string link in text is [>= '0' and <= '9', ..] ? [] : Links)
        {
            if (text.StartsWith(link))
            {
                return link.Length;
            }
        }

        return text is ['-'] or ['-', ' ' or '\t', ..] ? 1 : 0;
    }

    /// <summary>
    /// Whether a text starts with a bracket, perhaps after a name that is given the value, or a call.
    /// </summary>
    public static bool Resembles(string text) => Start().IsMatch(text);

    /// <summary>A list of all the values in the text.</summary>
    public Literal Parse()
    {
        string text = input.Text;
        for (int offset = Start().Match(text).Groups["name"] is { Success: true } name ? name.Index + name.Length : 0;
            offset < text.Length;)
        {
            input.Poll();
            offset += Take(text.AsSpan(offset), offset);
        }

        return _brackets.Count == 0
            ? _tape.Finish()
            : throw input.ErrorAtEnd($"the file ends before a closing \"{_brackets.Peek().Closer}\"");
    }

    private int Take(ReadOnlySpan<char> rest, int offset)
    {
        switch (rest[0])
        {
            case ',' or ' ' or '\n':
            case ';' when _brackets.Count == 0:
            case var blank when Words.IsBlank(blank):
                return 1;
            case '#':
                return rest.IndexOf('\n') is >= 0 and int end ? end : rest.Length;
            case '(' or '[' or '{':
                return Open(rest[0], offset, isWrapper: false);
            case ')' or ']' or '}' when _brackets.TryPeek(out (char Closer, bool) open) && open.Closer == rest[0]:
                if (!_brackets.Pop().IsWrapper)
                {
                    _tape.Close(offset + 1);
                }

                return 1;
            case ':' when _brackets.TryPeek(out (char Closer, bool) braces) && braces.Closer == '}':
                _tape.Innermost.Kind = LiteralKind.Record;
                return 1;
            case ')' or ']' or '}' or ':' or ';':
                throw input.Error(offset, $"unexpected \"{rest[0]}\"");
            case '"' or '\'':
                return Add(LiteralKind.Text, offset, QuotedLength(rest));
            default:
                return LinkLength(rest) is > 0 and int link
                    ? Add(LiteralKind.Link, offset, link)
                    : TakeWord(rest, offset);
        }
    }

    private int TakeWord(ReadOnlySpan<char> rest, int offset)
    {
        int length = 1;
        while (length < rest.Length && !(WordEnds.Contains(rest[length])
            && (rest[length] is not ('<' or '-' or '\\') || LinkLength(rest[length..]) > 0)))
        {
            length++;
        }

        ReadOnlySpan<char> word = rest[..length];
        if (rest[length..] is [('(' or '[') and var bracket, ..])
        {
            return length + Open(bracket, offset, isWrapper: Wrapper().IsMatch(word));
        }

        return word is "..." or "…" or ['<', '<', ..]
            ? throw input.Error(offset, "the program that printed this left out a part of it", "let it write a file")
            : word.StartsWith("dtype=") ? length
            : Add(LiteralKind.Word, offset, length);
    }

    private int Open(char bracket, int offset, bool isWrapper)
    {
        if (_brackets.Count >= InputLimits.Nesting)
        {
            throw input.OverLimit(offset, InputLimits.Nesting, "levels of nesting");
        }

        _brackets.Push((bracket switch { '(' => ')', '[' => ']', _ => '}' }, isWrapper));
        if (!isWrapper)
        {
            _tape.Open(LiteralKind.List, offset);
        }

        return 1;
    }

    private int Add(LiteralKind kind, int offset, int length)
    {
        _tape.Add(kind, offset, offset + length);
        return length;
    }

    private int QuotedLength(ReadOnlySpan<char> rest)
    {
        for (int index = 1; index < rest.Length && rest[index] != '\n'; index += rest[index] == '\\' ? 2 : 1)
        {
            if (rest[index] == rest[0])
            {
                return index + 1;
            }
        }

        throw input.Error(rest, "this quote is never closed");
    }

    [GeneratedRegex(@"\A\s*(?>#.*\s*)*(?<name>Out\[\d+\][:=]|[\p{L}_][\w.]*[ \t]*=)?\s*"
        + @"(((np\.|nx\.)?(array|matrix|\w*Graph|\w*Edge(Data)?View)[(\[]\s*)?[(\[{])")]
    private static partial Regex Start();

    [GeneratedRegex(@"^((np\.)?(array|matrix|u?int\d+|str_)|\w*Edge(Data)?View)$")]
    private static partial Regex Wrapper();
}
