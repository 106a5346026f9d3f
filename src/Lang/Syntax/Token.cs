using HeapLang.Diagnostics;
using HeapLang.Syntax.Generated;

namespace HeapLang.Syntax;

/// <summary>A token: one of the lexer's kinds, and its place.</summary>
internal readonly record struct Token(int Kind, TextSpan Span)
{
    /// <summary>The kind given to an escape whose closing brace is missing.</summary>
    public const int UnclosedEscape = -2;

    /// <summary>The kind that stands for the end of the text or of a statement.</summary>
    public const int End = -1;

    public bool IsKeyword => Kind is >= HeapLangLexer.LET and <= HeapLangLexer.DECOMPOSITION;

    public bool IsQueryWord => Kind is >= HeapLangLexer.WITNESS and <= HeapLangLexer.TREEWIDTH;

    /// <summary>Whether it is `graph`, `dag`, `order` or `decomposition`.</summary>
    public bool IsStructureWord => Kind is >= HeapLangLexer.GRAPH and <= HeapLangLexer.DECOMPOSITION;

    /// <summary>Whether it is a keyword that can only start a statement.</summary>
    public bool IsStatementWord => Kind is >= HeapLangLexer.LET and <= HeapLangLexer.TEST;

    public bool IsSeparator => Kind is HeapLangLexer.LINE_END or HeapLangLexer.SEMICOLON;

    public bool IsOpener => Closer != 0;

    public bool IsCloser => Kind is HeapLangLexer.CLOSE_PAREN or HeapLangLexer.CLOSE_BRACKET
        or HeapLangLexer.CLOSE_BRACE or HeapLangLexer.CLOSE_QUOTE;

    /// <summary>The kind of token that closes this one, or 0.</summary>
    public int Closer => Kind switch
    {
        HeapLangLexer.OPEN_PAREN => HeapLangLexer.CLOSE_PAREN,
        HeapLangLexer.OPEN_BRACKET => HeapLangLexer.CLOSE_BRACKET,
        HeapLangLexer.OPEN_BRACE or HeapLangLexer.OPEN_HOLE => HeapLangLexer.CLOSE_BRACE,
        HeapLangLexer.OPEN_QUOTE => HeapLangLexer.CLOSE_QUOTE,
        _ => 0,
    };

    /// <summary>Whether something must follow it, so that a line end after it does not end the statement.</summary>
    public bool AwaitsOperand => Kind is (>= HeapLangLexer.PIPE and <= HeapLangLexer.COLON)
        or HeapLangLexer.AND or HeapLangLexer.OR or HeapLangLexer.NOT
        or HeapLangLexer.IN or HeapLangLexer.IF or HeapLangLexer.THEN or HeapLangLexer.ELSE;
}
