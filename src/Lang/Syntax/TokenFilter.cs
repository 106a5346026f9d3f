using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Syntax;

/// <summary>
/// Prepares tokens for the parser and groups them into top-level statements. It drops comments and the line ends
/// that end nothing, and makes a name of a keyword that names a field, an argument or a vertex.
/// </summary>
internal sealed class TokenFilter
{
    private const int LongestLookAhead = 10_000;

    private readonly string _text;
    private readonly List<Token> _tokens;
    private readonly List<List<Token>> _statements = [];
    private readonly Stack<Bracket> _open = new();
    private List<Token> _current = [];
    private bool _isInLoopHeader;

    private TokenFilter(string text, List<Token> tokens)
    {
        _text = text;
        _tokens = [];
        foreach (Token token in tokens)
        {
            if (token.Kind != COMMENT && (token.Kind != LINE_END || _tokens is not [.., { Kind: LINE_END }]))
            {
                _tokens.Add(token);
            }
        }
    }

    private Token Previous => _current.Count > 0 ? _current[^1] : new Token(LINE_END, default);

    private int Enclosing => _open.TryPeek(out var open) ? open.Opener.Kind : 0;

    private bool IsAmongVertices => _open.TryPeek(out var open) && open.HoldsVertices;

    public static List<List<Token>> Statements(string text, List<Token> tokens)
    {
        var filter = new TokenFilter(text, tokens);
        for (int index = 0; index < filter._tokens.Count; index++)
        {
            filter.Take(index);
        }

        filter.EndStatement();
        return filter._statements;
    }

    private Token At(int index) => index < _tokens.Count ? _tokens[index] : new Token(Token.End, default);

    private void Take(int index)
    {
        Token token = _tokens[index];
        if (token.Kind == LINE_END && Enclosing == OPEN_HOLE)
        {
            Add(token with { Kind = UNCLOSED_TEXT });
        }
        else if (token.Kind == LINE_END && AbandonsStatement(index))
        {
            EndStatement();
        }
        else if (token.Kind == LINE_END && ContinuesOnNextLine(At(index + 1)))
        {
            return;
        }
        else if (token.IsSeparator && _open.Count == 0)
        {
            EndStatement();
        }
        else
        {
            Add(token.IsKeyword && ServesAsName(index) ? token with { Kind = NAME } : token);
        }
    }

    private void Add(Token token)
    {
        if (token.IsOpener)
        {
            _open.Push(new Bracket(token, token.Kind == OPEN_BRACE && (Previous.IsStructureWord || IsAmongVertices)));
        }
        else if (token.IsCloser)
        {
            _open.TryPop(out _);
        }

        _isInLoopHeader = token.Kind == FOR ? Previous.IsSeparator || Previous.Kind == OPEN_BRACE
            : _isInLoopHeader && token.Kind != OPEN_BRACE;
        _current.Add(token);
        if (token.Kind == UNCLOSED_TEXT)
        {
            AbandonLine();
        }
    }

    // An unclosed text has swallowed the closing brackets of its line, but not the brace of a block around it.
    private void AbandonLine()
    {
        while (Enclosing is not (0 or OPEN_BRACE))
        {
            _open.Pop();
        }

        if (_open.Count == 0)
        {
            EndStatement();
        }
    }

    private void EndStatement()
    {
        if (_current.Count > 0)
        {
            _statements.Add(_current);
            _current = [];
        }

        _open.Clear();
    }

    // A statement cannot start inside ( ) or after an operator, so the one before it was left unfinished.
    private bool AbandonsStatement(int index) =>
        At(index + 1).IsStatementWord && At(index + 2).Kind != COLON && Previous.Kind != DOT
        && (Enclosing is OPEN_PAREN or OPEN_BRACKET || Previous.AwaitsOperand)
        && _open.All(open => open.Opener.Kind != OPEN_BRACE);

    private bool ContinuesOnNextLine(Token next) => Enclosing is OPEN_PAREN or OPEN_BRACKET
        || Previous.AwaitsOperand
        || Previous.Kind == OPEN_BRACE
        || next.Kind is PIPE or CLOSE_BRACE
        || (next.Kind is THEN or ELSE && !IsAmongVertices && !IsLabel(next));

    private bool IsLabel(Token word) => _text.AsSpan(word.Span.End).TrimStart(' ').StartsWith(':');

    private bool ServesAsName(int index)
    {
        if (IsAmongVertices || Previous.Kind == DOT)
        {
            return true;
        }

        if (_tokens[index].IsStructureWord)
        {
            return At(index + 1).Kind != OPEN_BRACE || (_isInLoopHeader && IsLoopBody(index + 1));
        }

        bool startsEntry = Previous.Kind is OPEN_BRACE or OPEN_PAREN or COMMA || Previous.IsSeparator;
        return (startsEntry && At(index + 1).Kind == COLON) || FollowsRootClause();
    }

    private bool FollowsRootClause() => _current is [.., var subject, { Kind: NAME } clause]
        && _text.AsSpan(clause.Span.Start, clause.Span.Length) is "root"
        && (subject.IsCloser || subject.Kind is NAME or INT or DURATION or MBT or TREEWIDTH)
        && !(subject.Kind is MBT or TREEWIDTH && !IsPiped());

    private bool IsPiped() => _current[..^1].FindLast(token => !token.IsQueryWord).Kind == PIPE;

    // In `for v in order { … }` the braces are the loop's body, unless more of the header follows them.
    private bool IsLoopBody(int opening)
    {
        int depth = 0;
        int index = opening;
        do
        {
            depth += At(index).IsOpener ? 1 : At(index).IsCloser ? -1 : 0;
            index++;
        }
        while (depth > 0 && index < Math.Min(_tokens.Count, opening + LongestLookAhead));

        return depth == 0 && (At(index).IsSeparator || At(index).Kind is Token.End or CLOSE_BRACE);
    }

    private sealed record Bracket(Token Opener, bool HoldsVertices);
}
