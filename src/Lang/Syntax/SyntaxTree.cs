using System.Collections.Immutable;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Syntax.Generated;

namespace HeapLang.Syntax;

/// <summary>A parsed script. A statement with a mistake gives one diagnostic, and the others still parse.</summary>
internal sealed class SyntaxTree
{
    /// <summary>How deeply expressions, blocks and types may nest. Every later stage relies on this bound.</summary>
    public const int MaxDepth = 200;

    private SyntaxTree(SourceText source, Meter? meter)
    {
        Source = source;
        Tokens = Scanner.Scan(source.Text, meter);
        var statements = ImmutableArray.CreateBuilder<StatementSyntax>();
        List<List<Token>> groups = TokenFilter.Statements(source.Text, Tokens);
        foreach (List<Token> tokens in groups)
        {
            try
            {
                var builder = new TreeBuilder(source, tokens, meter);
                statements.Add(builder.Statement(StatementParser.Parse(source, tokens, meter)));
            }
            catch (ProblemException mistake)
            {
                TextSpan span = tokens[0].Span.Through(tokens[^1].Span);
                Diagnostics.Add(mistake.Problem.At(mistake.Location ?? new Location(source, tokens[0].Span)));
                statements.Add(new BrokenSyntax(span, DefinedName(tokens)));
                IsUnfinished = Diagnostics.Count == 1 && tokens == groups[^1]
                    && mistake.Problem is { Code: Code.Unclosed or Code.UnexpectedToken }
                    && AwaitsMore(tokens, mistake);
            }
        }

        Statements = statements.ToImmutable();
    }

    public SourceText Source { get; }

    /// <summary>All tokens as scanned, comments and line ends included.</summary>
    public List<Token> Tokens { get; }

    public ImmutableArray<StatementSyntax> Statements { get; }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>
    /// Whether the only mistake is that the text stops too early, so that another line could mend it.
    /// </summary>
    public bool IsUnfinished { get; }

    /// <summary>Parses a script, within the limits of the meter if one is given.</summary>
    public static SyntaxTree Parse(SourceText source, Meter? meter = null) => new(source, meter);

    /// <summary>The tokens alone, for callers that do not see ANTLR's types.</summary>
    public static List<Token> Scan(string text) => Scanner.Scan(text);

    private static bool AwaitsMore(List<Token> tokens, ProblemException mistake)
    {
        // A text must end on its own line.
        if (mistake.Problem.Code == Code.Unclosed)
        {
            return mistake.Location?.Text is not ['"', ..];
        }

        int Count(int kind) => tokens.Count(token => token.Kind == kind);
        bool isAtTheEnd = mistake.Location?.Span.Start == tokens[^1].Span.End;
        return isAtTheEnd && (tokens[^1].AwaitsOperand || Count(HeapLangLexer.IF) > Count(HeapLangLexer.THEN));
    }

    private Word? DefinedName(List<Token> tokens) =>
        tokens is [var keyword, { Kind: HeapLangLexer.NAME } name, ..]
            && keyword.Kind is HeapLangLexer.LET or HeapLangLexer.FN or HeapLangLexer.PARAM
            ? new Word(name.Span, Source[name.Span])
            : null;
}
