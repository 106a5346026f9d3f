using System.Globalization;
using System.Text;
using Antlr4.Runtime;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Syntax.Generated;

namespace HeapLang.Syntax;

/// <summary>Cuts a text into tokens, comments and all line ends included. It never fails.</summary>
internal sealed class Scanner : HeapLangLexer
{
    private readonly string _text;

    // ANTLR counts code points and .NET counts UTF-16 units. Null where the two agree.
    private readonly int[]? _offsets;

    private Scanner(string text)
        : base(CharStreams.fromString(Ascii.IsValid(text) ? text : Classify(text)), TextWriter.Null, TextWriter.Null)
    {
        _text = text;
        if (InputStream.Size < text.Length)
        {
            _offsets =
                [.. Enumerable.Range(0, text.Length + 1).Where(i => i == 0 || !char.IsSurrogatePair(text, i - 1))];
        }
    }

    /// <summary>The words of the grammar.</summary>
    public static IEnumerable<string> Keywords => Enumerable.Range(LET, DECOMPOSITION - LET + 1)
        .Select(kind => DefaultVocabulary.GetLiteralName(kind).Trim('\''))
        .Append("csharp");

    /// <summary>Whether the text is sure to scan as one name or keyword.</summary>
    public static bool IsPlainName(string text) => text is not ("" or "csharp")
        && (char.IsLetter(text[0]) || text[0] == '_')
        && text.All(unit => char.IsLetter(unit) || unit is '_' or (>= '0' and <= '9') or (>= '₀' and <= '₉'));

    public static List<Token> Scan(string text, Meter? meter = null)
    {
        var scanner = new Scanner(text);
        var tokens = new List<Token>();
        for (IToken next = scanner.NextToken(); next.Type != Eof; next = scanner.NextToken())
        {
            meter?.Tick();
            var token =
                new Token(next.Type, new TextSpan(scanner.Offset(next.StartIndex), scanner.Offset(next.StopIndex + 1)));
            if (token.Kind is LINE_END or UNCLOSED_TEXT)
            {
                scanner.LeaveText();
            }

            tokens.Add(token.Kind == ESCAPE ? scanner.CompleteEscape(token.Span) : token);
        }

        return tokens;
    }

    /// <summary>Lets a stray closing brace through, for the parser to report.</summary>
    public override int PopMode() => ModeStack.Count == 0 ? CurrentMode : base.PopMode();

    // Unicode's classes could stand in the grammar, but ANTLR would build their tables anew at every start.
    private static string Classify(string text)
    {
        var classes = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            classes.Append(rune.IsAscii ? (char)rune.Value : StandIn(rune));
        }

        return classes.ToString();
    }

    private static char StandIn(Rune rune) => Rune.GetUnicodeCategory(rune) switch
    {
        <= UnicodeCategory.OtherLetter => 'λ',
        <= UnicodeCategory.OtherNumber => '′',
        UnicodeCategory.SpaceSeparator => '\f',
        _ => rune.Value switch { '′' => '′', '\uFEFF' => '\f', _ => '`' },
    };

    private int Offset(int codePoint) => _offsets?[codePoint] ?? codePoint;

    // A text ends on its own line, holes and all, so an unclosed one must not colour the lines below.
    private void LeaveText()
    {
        while (ModeStack.TryPeek(out int outer) && outer == IN_TEXT)
        {
            PopMode();
            PopMode();
        }
    }

    private Token CompleteEscape(TextSpan opening)
    {
        int? end = CSharpBlock.FindEnd(_text, opening.End);
        int offset = end ?? _text.Length;
        InputStream.Seek(_offsets is null ? offset : Array.BinarySearch(_offsets, offset));
        return new Token(end is null ? Syntax.Token.UnclosedEscape : ESCAPE, new TextSpan(opening.Start, offset));
    }
}
