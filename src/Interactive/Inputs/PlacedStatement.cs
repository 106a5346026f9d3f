using HeapLang.Diagnostics;
using HeapLang.Syntax;

namespace HeapLang.Tool.Interactive;

/// <summary>A top-level statement with its tokens, which unlike its syntax include any parentheses around it.</summary>
internal sealed record PlacedStatement(StatementSyntax Syntax, List<Token> Tokens)
{
    public TextSpan Span => Tokens[0].Span.Through(Tokens[^1].Span);

    public static List<PlacedStatement> In(SourceText source)
    {
        var tree = SyntaxTree.Parse(source);
        return [.. tree.Statements.Zip(
            TokenFilter.Statements(source.Text, tree.Tokens), (syntax, tokens) => new PlacedStatement(syntax, tokens))];
    }
}
