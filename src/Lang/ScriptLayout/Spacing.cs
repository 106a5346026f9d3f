using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>
/// Decides what goes between two pieces of code on one line. It is given every piece of code, in order.
/// </summary>
internal sealed class Spacing
{
    private Piece? _previous;
    private Role _role;

    // What the last piece was. It tells a sign from a subtraction, and `xs[1]` from `under [1]`.
    private enum Role
    {
        Other,
        EndOfOperand,
        Sign,
        PipedQuery,
    }

    public string Before(Piece piece)
    {
        _role = piece.FollowsSeparator ? Role.Other : _role;
        string gap = _previous is null ? "" : Between(_previous, piece);
        (_role, _previous) = (RoleOf(piece), piece);
        return gap;
    }

    private string Between(Piece previous, Piece piece) => (previous.Kind, piece.Kind) switch
    {
        (OPEN_BRACE, CLOSE_BRACE) => "",
        (OPEN_BRACE, _) or (_, CLOSE_BRACE) => " ",
        _ when piece.FollowsSeparator => "; ",
        (OPEN_PAREN or OPEN_BRACKET or DOT or RANGE or POWER, _) => "",
        (_, CLOSE_PAREN or CLOSE_BRACKET or DOT or RANGE or POWER or COMMA or COLON) => "",
        (_, OPEN_PAREN or OPEN_BRACKET) when _role == Role.EndOfOperand || piece.OpensQueryCall => "",
        (MINUS, not MINUS) when _role == Role.Sign => "",
        _ => " ",
    };

    private Role RoleOf(Piece piece) => piece.Kind switch
    {
        // A name that follows a whole subject or argument starts a clause.
        NAME when _role is Role.EndOfOperand or Role.PipedQuery => Role.Other,
        NAME or INT or REAL or DURATION or TRUE or FALSE or INF or OPEN_QUOTE or ESCAPE => Role.EndOfOperand,
        MINUS when _role is not (Role.EndOfOperand or Role.PipedQuery) => Role.Sign,
        _ when piece.IsCloser => Role.EndOfOperand,
        _ when piece.Token.IsQueryWord && (_previous?.Kind == PIPE || _role == Role.PipedQuery) => Role.PipedQuery,
        _ => Role.Other,
    };
}
