using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>The formatter's check on itself. It shares no code with the layout.</summary>
internal static class Meaning
{
    private static readonly (int Kind, string Text) Separator = (SEMICOLON, ";");

    /// <summary>Whether both scripts parse, from the same tokens, and have the same comments.</summary>
    public static bool IsSame(SyntaxTree before, SyntaxTree after) =>
        before.Diagnostics.Count + after.Diagnostics.Count == 0
        && Code(before).SequenceEqual(Code(after))
        && Comments(before).SequenceEqual(Comments(after));

    private static IEnumerable<string> Comments(SyntaxTree tree) =>
        tree.Tokens.Where(token => token.Kind == COMMENT).Select(token => tree.Source[token.Span].TrimEnd());

    // The tokens as the parser gets them, less the separators and commas that separate nothing.
    private static List<(int Kind, string Text)> Code(SyntaxTree tree)
    {
        List<(int Kind, string Text)> code = [Separator];
        foreach (List<Token> statement in TokenFilter.Statements(tree.Source.Text, tree.Tokens))
        {
            foreach (Token token in statement)
            {
                if (token.IsCloser && code[^1].Kind is SEMICOLON or COMMA)
                {
                    code.RemoveAt(code.Count - 1);
                }

                if (!token.IsSeparator || code[^1].Kind is not (SEMICOLON or OPEN_BRACE))
                {
                    code.Add(token.IsSeparator ? Separator : (token.Kind, Spelling(token, tree)));
                }
            }

            code.Add(Separator);
        }

        return code;
    }

    private static string Spelling(Token token, SyntaxTree tree) =>
        token.Kind == ESCAPE ? tree.Source[token.Span].Split('{', 2)[1] : tree.Source[token.Span];
}
