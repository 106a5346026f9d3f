using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Tool.Interactive;

/// <summary>Colours an input by its tokens.</summary>
internal static class Highlighter
{
    // The text is scanned at every key, and anything longer is pasted data.
    private const int LongestText = 20_000;

    public static Style[] Styles(string text)
    {
        var styles = new Style[text.Length];
        var input = new Input(text);
        if (input.Command is { } command)
        {
            Array.Fill(styles, Style.Keyword, text.IndexOf(':'), command.Length + 1);
        }

        if (text.Length <= LongestText && input.Code is { Length: > 0 } code)
        {
            int start = text.Length - code.Length;
            foreach (Token token in SyntaxTree.Scan(code))
            {
                bool isEscape = token.Kind is ESCAPE or Token.UnclosedEscape;
                int length = isEscape ? "csharp".Length : token.Span.Length;
                Array.Fill(styles, isEscape ? Style.Keyword : StyleOf(token), start + token.Span.Start, length);
            }
        }

        return styles;
    }

    private static Style StyleOf(Token token) => token.Kind switch
    {
        INT or REAL or DURATION or TRUE or FALSE or INF => Style.Number,
        OPEN_QUOTE or CHARACTERS or CLOSE_QUOTE => Style.Text,
        COMMENT => Style.Faint,
        _ => token.IsKeyword ? Style.Keyword : Style.Plain,
    };
}
