using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>
/// What the formatter moves but never opens: a token, a comment, an escape, or a text with its holes.
/// </summary>
/// <param name="Token">Its first token, of the kind that the parser saw.</param>
/// <param name="Text">Its spelling.</param>
/// <param name="Breaks">The number of line ends since the piece before it.</param>
/// <param name="FollowsSeparator">Whether a semicolon, or a line end that acts as one, comes before it.</param>
internal sealed record Piece(Token Token, string Text, int Breaks, bool FollowsSeparator)
{
    /// <summary>Whether it is the parenthesis of `lhs(σ, arity: 3)`, unlike that of `lhs (σ)`.</summary>
    public bool OpensQueryCall { get; init; }

    public int Kind => Token.Kind;

    public bool IsOpener => Kind is OPEN_PAREN or OPEN_BRACKET or OPEN_BRACE;

    public bool IsCloser => Kind is CLOSE_PAREN or CLOSE_BRACKET or CLOSE_BRACE;

    /// <summary>
    /// The pieces of a script without mistakes. Semicolons are not among them: the layout puts those back.
    /// </summary>
    public static List<Piece> Cut(SyntaxTree tree)
    {
        Dictionary<int, (Token Token, bool FollowsSeparator)> parsed = ParsedTokens(tree);
        var pieces = new List<Piece>();
        int breaks = 0;
        for (int index = 0; index < tree.Tokens.Count; index++)
        {
            Token first = tree.Tokens[index];
            if (first.IsSeparator)
            {
                breaks += first.Kind == LINE_END ? 1 : 0;
                continue;
            }

            index = first.Kind == OPEN_QUOTE ? ClosingQuote(tree.Tokens, index) : index;
            string text = Tidy(first.Kind, tree.Source[first.Span.Through(tree.Tokens[index].Span)]);
            (Token token, bool followsSeparator) = parsed.GetValueOrDefault(first.Span.Start, (first, false));
            pieces.Add(new Piece(token, text, breaks, followsSeparator));
            breaks = 0;
        }

        MarkQueryCalls(pieces);
        return pieces;
    }

    private static void MarkQueryCalls(List<Piece> pieces)
    {
        int[] code = [.. Enumerable.Range(0, pieces.Count).Where(index => pieces[index].Kind != COMMENT)];
        Piece At(int position) => pieces[code[Math.Clamp(position, 0, code.Length - 1)]];
        var open = new Stack<int>();
        for (int position = 0; position < code.Length; position++)
        {
            if (At(position).IsOpener)
            {
                open.Push(position);
            }
            else if (At(position).IsCloser)
            {
                open.Pop();
            }
            else if (At(position).Kind == COLON && At(position - 2).Kind is COMMA or OPEN_PAREN
                && open.TryPeek(out int opening) && At(opening).Kind == OPEN_PAREN && At(opening - 1).Token.IsQueryWord)
            {
                pieces[code[opening]] = At(opening) with { OpensQueryCall = true };
            }
        }
    }

    private static Dictionary<int, (Token, bool)> ParsedTokens(SyntaxTree tree) => TokenFilter
        .Statements(tree.Source.Text, tree.Tokens)
        .SelectMany(tokens => tokens.Select((token, index) => (token, index == 0 || tokens[index - 1].IsSeparator)))
        .ToDictionary(entry => entry.token.Span.Start);

    private static int ClosingQuote(List<Token> tokens, int index)
    {
        for (int depth = 1; depth > 0;)
        {
            index++;
            depth += tokens[index].Kind == OPEN_QUOTE ? 1 : tokens[index].Kind == CLOSE_QUOTE ? -1 : 0;
        }

        return index;
    }

    private static string Tidy(int kind, string text) => kind switch
    {
        COMMENT => text.TrimEnd(),
        ESCAPE => "csharp " + text[text.IndexOf('{')..],
        _ => text,
    };
}
