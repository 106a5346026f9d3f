namespace HeapLang.Syntax;

/// <summary>
/// Finds the brace that ends a block of C#, without loading Roslyn. Braces in comments, directives, characters and
/// strings (plain, verbatim, raw and interpolated) do not count.
/// </summary>
internal sealed class CSharpBlock
{
    private readonly string _text;
    private readonly Stack<Region> _regions = new([new Region()]);
    private int _offset;

    private CSharpBlock(string text, int start) => (_text, _offset) = (text, start);

    private ReadOnlySpan<char> Rest => _text.AsSpan(_offset);

    /// <summary>The offset after the brace that closes a block whose code begins at <paramref name="start"/>.</summary>
    public static int? FindEnd(string text, int start)
    {
        var block = new CSharpBlock(text, start);
        while (block._regions.Count > 0 && block._offset < text.Length)
        {
            Region region = block._regions.Peek();
            block._offset += region.Quotes > 0 ? block.StepInString(region) : block.StepInCode(region);
        }

        return block._regions.Count == 0 ? block._offset : null;
    }

    private static int Run(ReadOnlySpan<char> text, char repeated) =>
        text.IndexOfAnyExcept(repeated) is >= 0 and var length ? length : text.Length;

    private int LengthUpTo(int found) => found < 0 ? Rest.Length : found;

    private int StepInCode(Region region)
    {
        switch (Rest)
        {
            case ['/', '/', ..] or ['#', ..]:
                return LengthUpTo(Rest.IndexOfAny('\r', '\n'));
            case ['/', '*', ..]:
                return Rest[2..].IndexOf("*/") is >= 0 and var end ? end + 4 : Rest.Length;
            case ['\'', '\\', _, ..]:
                return Rest[3..].IndexOfAny('\'', '\n') + 4;
            case ['\'', _, '\'', ..]:
                return 3;
            case ['$' or '@' or '"', ..]:
                return OpenString();
            case [':', ':', ..]:
                return 2;
            case [':', ..] when region.IsHole:
                return LengthUpTo(Rest.IndexOf('}')); // A format specifier, which is not code.
            case ['{' or '(' or '[', ..]:
                _regions.Push(new Region(IsBracket: Rest[0] != '{'));
                return 1;
            case [')' or ']', ..] when region.IsBracket:
                _regions.Pop();
                return 1;
            case ['}', ..]:
                // A bracket left open is Roslyn's to report, and must not swallow the rest of the script.
                return _regions.Pop().IsBracket ? 0 : 1;
            default:
                return 1;
        }
    }

    private int OpenString()
    {
        int prefix = LengthUpTo(Rest.IndexOfAnyExcept('$', '@'));
        bool isVerbatim = Rest[..prefix].Contains('@');
        int quotes = Run(Rest[prefix..], '"');
        if (quotes == 0)
        {
            return prefix;
        }

        quotes = quotes >= 3 && !isVerbatim ? quotes : 1;
        _regions.Push(new Region(Quotes: quotes, Dollars: Rest[..prefix].Count('$'), IsVerbatim: isVerbatim));
        return prefix + quotes;
    }

    private int StepInString(Region literal)
    {
        bool isRaw = literal.Quotes > 1;
        bool isPlain = !isRaw && !literal.IsVerbatim;
        switch (Rest)
        {
            case ['\\', _, ..] when isPlain:
            case ['"', '"', ..] when literal.IsVerbatim:
            case ['{', '{', ..] when !isRaw:
                return 2;
            case ['"', ..] when Run(Rest, '"') >= literal.Quotes:
            case ['\n', ..] when isPlain:
                _regions.Pop();
                return literal.Quotes;
            case ['{', ..] when literal.Dollars > 0 && Run(Rest, '{') >= literal.Dollars:
                _regions.Push(new Region(IsHole: true));
                return Run(Rest, '{');
            default:
                return 1;
        }
    }

    /// <summary>
    /// Something open: a string when it has quotes, else code in braces, brackets or a string's hole.
    /// </summary>
    private sealed record Region(
        int Quotes = 0, int Dollars = 0, bool IsVerbatim = false, bool IsHole = false, bool IsBracket = false);
}
