using HeapLang.Diagnostics;
using HeapLang.Formats;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Syntax;

/// <summary>Says in plain words why a statement stopped parsing at a token.</summary>
/// <param name="source">The script.</param>
/// <param name="tokens">The statement's tokens.</param>
/// <param name="index">The first token that does not fit, or their count when the statement ends too early.</param>
/// <param name="canFollow">Whether a token of a given kind would have fitted there.</param>
internal sealed class SyntaxMistake(SourceText source, List<Token> tokens, int index, Func<int, bool> canFollow)
{
    private static readonly (int Kind, string Words)[] Punctuation =
    [
        (THEN, "`then`"), (IN, "`in`"), (ASSIGN, "`=`"), (COLON, "`:`"), (COMMA, "`,`"),
        (CLOSE_PAREN, "`)`"), (CLOSE_BRACKET, "`]`"), (OPEN_BRACE, "`{`"), (CLOSE_BRACE, "`}`"),
        (MAPS_TO, "`=>`"),
    ];

    private Token Found =>
        index < tokens.Count ? tokens[index] : new Token(Token.End, new TextSpan(EndOffset, EndOffset));

    private Token Previous => index > 0 ? tokens[index - 1] : new Token(Token.End, default);

    private int EndOffset => tokens[^1].Span.End;

    public ProblemException Explain()
    {
        Stack<Token> open = OpenBrackets();
        Token found = Found;
        string spelling = source[found.Span];
        if (open.Any(IsQuote) && NeverCloses(open.Count(IsQuote)))
        {
            bool isInHole = open.Any(opener => opener.Kind == OPEN_HOLE);
            return At(open.Last(IsQuote).Span, SyntaxErrors.UnclosedText(isInHole));
        }

        return found.Kind switch
        {
            Token.End when open.TryPeek(out Token opener) =>
                At(opener.Span, SyntaxErrors.Unclosed(source[opener.Span])),
            Token.UnclosedEscape =>
                At(found.Span with { End = found.Span.Start + "csharp".Length }, SyntaxErrors.UnclosedEscape()),
            STRAY => At(found.Span, SyntaxErrors.StrayCharacter(spelling)),
            MALFORMED_NUMBER => At(found.Span, SyntaxErrors.MalformedNumber(spelling)),
            _ when found.IsCloser && open.Count == 0 => At(found.Span, SyntaxErrors.Unopened(spelling)),
            _ => At(found.Span, SyntaxErrors.Unexpected(Expectation(), Describe(found), Hint(open))),
        };
    }

    private static bool IsQuote(Token token) => token.Kind == OPEN_QUOTE;

    private bool NeverCloses(int openTexts)
    {
        foreach (Token token in tokens.Skip(index).TakeWhile(token => token.Kind != UNCLOSED_TEXT))
        {
            openTexts += token.Kind switch { OPEN_QUOTE => 1, CLOSE_QUOTE => -1, _ => 0 };
            if (openTexts == 0)
            {
                return false;
            }
        }

        return true;
    }

    private ProblemException At(TextSpan span, Problem problem) => problem.Raise(new Location(source, span));

    private Stack<Token> OpenBrackets()
    {
        var open = new Stack<Token>();
        foreach (Token token in tokens[..index])
        {
            if (token.IsOpener)
            {
                open.Push(token);
            }
            else if (token.IsCloser)
            {
                open.TryPop(out _);
            }
        }

        return open;
    }

    private string Expectation()
    {
        if (index == 0)
        {
            return "a statement";
        }

        if (canFollow(REAL) && !canFollow(PLUS))
        {
            return Previous.IsQueryWord ? $"the subject of `{source[Previous.Span]}`" : "a value";
        }

        if (!canFollow(PLUS) && WordExpectation() is { } word)
        {
            return word;
        }

        string[] marks = [.. Punctuation
            .Where(mark => canFollow(mark.Kind) && !(mark.Kind is IN or MAPS_TO && canFollow(PLUS)))
            .Select(mark => mark.Words)];
        return marks.Length > 0 && !canFollow(Token.End) ? DisplayText.Series(marks, "or") : "the end of the statement";
    }

    private string? WordExpectation() => Previous.Kind switch
    {
        WITNESS or BOUNDS => "a query, such as `lhs`",
        PIPE => "a query or a function",
        TEST or IMPORT => "a text in quotes",
        _ when canFollow(INT) => "a vertex",
        COLON or ARC when canFollow(NAME) => "a type",
        _ when canFollow(NAME) => "a name",
        NAME when index > 1 && tokens[index - 2].Kind == FN => "`(`",
        _ => null,
    };

    private string Describe(Token token) => token.Kind switch
    {
        Token.End or LINE_END => "the end of the statement",
        OPEN_QUOTE => "a text",
        ESCAPE => "a C# escape",
        _ => $"`{DisplayText.Brief(source[token.Span], 30)}`",
    };

    private string? Hint(Stack<Token> open)
    {
        Token found = Found;
        string spelling = source[found.Span];
        return found.Kind switch
        {
            _ when open.Any(opener => opener.Kind == OPEN_HOLE) =>
                "in a text, `{` starts an expression. Write `\\{` for the brace itself.",
            _ when found.IsKeyword && (Previous.Kind is LET or FN or PARAM or FOR or FORALL or EXISTS) =>
                $"`{spelling}` is a keyword, so choose another name.",
            ASSIGN when index == 1 && Previous.Kind == NAME =>
                $"values do not change: define one with `let {source[Previous.Span]} = …`.",
            OPEN_BRACE or COLON when canFollow(THEN) => "write `if … then … else …`; a branch may be a block.",
            _ when Previous.Kind == NAME && ForeignWordHint(source[Previous.Span]) is { } habit => habit,
            ASSIGN when canFollow(EQUAL) && index > 1 => "to compare, write `==`.",
            EDGE or ARC when canFollow(PLUS) =>
                $"`{spelling}` joins vertices, inside `graph {{ … }}` or `dag {{ … }}`.",
            OPEN_PAREN or ARC or MAPS_TO when tokens[0].Kind == FN && (Previous.Kind == COLON
                || (index > 1 && tokens[index - 2].Kind == COLON && canFollow(CLOSE_PAREN) && !canFollow(PLUS))) =>
                SyntaxErrors.FunctionParameterHint,
            OPEN_PAREN when Previous.IsCloser => "only a name can be called, so name the function with `let` first.",
            FLOOR_DIVIDE when index == 0 => "a comment starts with `#`.",
            AND or OR or PLUS or TIMES or DIVIDE when index == 0 =>
                "to continue a statement, end the line before with the operator.",
            COMMA or CLOSE_PAREN when tokens[0].Kind == FN && Previous.Kind == NAME && canFollow(COLON) =>
                $"a parameter has its type written, as in `{source[Previous.Span]}: [Int]`.",
            COMMA when IndexedName(open) is { } name => Spelling.DidYouMean(name, Scanner.Keywords),
            _ when Previous.IsQueryWord && index > 1 && (found.IsCloser || found.Kind is COMMA or Token.End)
                && tokens[index - 2].Kind is ASSIGN or COMMA or OPEN_BRACKET =>
                $"as a function, the query is `x => {source[Previous.Span]} x`.",
            _ when Previous.IsQueryWord && (found.IsQueryWord || found.Kind == MINUS) =>
                "put the subject in parentheses.",
            _ when Previous.Kind == NAME
                && (index == 1 || tokens[index - 2].AwaitsOperand || tokens[index - 2].IsKeyword) =>
                Spelling.DidYouMean(source[Previous.Span], Scanner.Keywords) ?? CallHint(),
            _ => null,
        };
    }

    // A misspelt query before a list, as in `lsh [1, 2]`, reads as a name with an index.
    private string? IndexedName(Stack<Token> open)
    {
        int opening = open.TryPeek(out Token opener) && opener.Kind == OPEN_BRACKET ? tokens.IndexOf(opener) : 0;
        return opening > 0 && tokens[opening - 1].Kind == NAME ? source[tokens[opening - 1].Span] : null;
    }

    private static string? ForeignWordHint(string word) => word switch
    {
        "def" or "func" or "function" or "fun" => "a function is defined with `fn`, as in `fn twice(n: Int) = 2 * n`.",
        "return" => "the value of a block is its last expression, with no `return`.",
        "elif" => "write `else if`.",
        _ => null,
    };

    private string? CallHint() => index == 1 && Found.Kind is NAME or INT or OPEN_QUOTE
        ? $"a function takes its arguments in parentheses: `{source[Previous.Span]}(…)`."
        : null;
}
