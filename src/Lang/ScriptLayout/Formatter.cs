using HeapLang.Diagnostics;
using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>
/// Lays a script out in the one style. Only white space and needless separators change: comments, texts and escapes
/// stay as written. Formatting twice gives what formatting once does.
/// </summary>
internal static class Formatter
{
    private const int MostDiagnostics = 100;

    /// <summary>The formatted text, whose lines all end as the script's first does.</summary>
    /// <exception cref="HeapException">
    /// The script has a syntax error, or the result would not mean the same.
    /// </exception>
    public static string Format(SourceText source)
    {
        SyntaxTree tree = SyntaxTree.Parse(source);
        if (tree.Diagnostics.Count > 0)
        {
            throw new HeapException(HeapErrorKind.Compilation, [.. tree.Diagnostics.Take(MostDiagnostics)]);
        }

        string lineEnd =
            tree.Tokens.Where(token => token.Kind == LINE_END).Select(token => source[token.Span]).FirstOrDefault("\n");
        string formatted = Layout.Write(LineBreaks.Settle(Piece.Cut(tree)), lineEnd);
        if (formatted != source.Text && !Meaning.IsSame(tree, SyntaxTree.Parse(new SourceText(source.Name, formatted))))
        {
            var problem = new Problem(
                Code.Internal,
                "formatting would change the meaning of this script",
                "please report this, with the script.");
            throw HeapException.AtRunTime(problem.At(new Location(source, default)));
        }

        return formatted;
    }
}
