using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>
/// Decides how deep each line stands. Brackets opened on one line add one level between them, and a line that
/// continues a statement or an element adds one more. It is given every piece of code, in order.
/// </summary>
internal sealed class Indentation
{
    private readonly Stack<Region> _regions = new([new Region(OPEN_BRACE, outer: -1)]);
    private Piece? _previous;

    /// <summary>The level of what the innermost open brackets hold.</summary>
    public int Inside => _regions.Peek().Outer + 1;

    /// <summary>Takes a piece, and gives the level of its line.</summary>
    public int Take(Piece piece, bool startsLine)
    {
        int level = piece.IsCloser ? _regions.Pop().Outer : _regions.Peek().Take(_previous, piece, startsLine);
        if (piece.IsOpener)
        {
            _regions.Push(new Region(piece.Kind, level));
        }

        _previous = piece;
        return level;
    }

    /// <summary>The inside of a pair of brackets, or the top level: a series of entries, such as statements.</summary>
    /// <param name="opener">The kind of bracket.</param>
    /// <param name="outer">The level of the line that it opens on.</param>
    private sealed class Region(int opener, int outer)
    {
        // For each `if` of this entry that may yet have an `else`: its line's level, and where that `else` would go.
        private readonly Stack<(int Level, int ElseLevel, bool HasThen)> _conditions = new();
        private int _line = outer;
        private int _entry;
        private int _continuation;
        private bool _isAmongBindings;
        private bool _isAssertion;
        private bool _lineStartsWithElse;

        public int Outer { get; } = outer;

        public int Take(Piece? previous, Piece piece, bool startsLine)
        {
            if (previous is null or { IsOpener: true } || piece.FollowsSeparator
                || (previous.Kind == COMMA && !_isAssertion && !_isAmongBindings))
            {
                _line = startsLine ? Outer + 1 : _line;
                StartEntry(piece);
            }
            else if (startsLine)
            {
                _line = Continue(previous, piece);
            }

            Note(piece, leadsLine: startsLine || (previous?.Kind == ELSE && _lineStartsWithElse));
            _lineStartsWithElse = startsLine && piece.Kind == ELSE;
            return _line;
        }

        private void StartEntry(Piece first)
        {
            _conditions.Clear();
            (_entry, _continuation) = (_line, _line + 1);
            (_isAssertion, _isAmongBindings) = (first.Kind == ASSERT, false);
        }

        private int Continue(Piece previous, Piece piece)
        {
            if (previous.Kind is ASSIGN or MAPS_TO or COLON or THEN or ELSE)
            {
                // What hangs under these words is a column of its own, and its later lines keep to it.
                return _continuation = _line + 1;
            }

            bool isComprehension = opener != OPEN_BRACE && piece.Kind is FOR or IF && !previous.Token.AwaitsOperand;
            return piece.Kind switch
            {
                THEN when Awaiting(hasThen: false) is { } condition => condition.Level + 1,
                ELSE when Awaiting(hasThen: true) is { } condition => condition.ElseLevel,
                _ => isComprehension ? Outer + 1 : _continuation,
            };
        }

        private void Note(Piece piece, bool leadsLine)
        {
            switch (piece.Kind)
            {
                case IF:
                    _conditions.Push((_line, leadsLine ? _line : _line + 1, false));
                    break;
                case THEN when Awaiting(hasThen: false) is { } condition:
                    _conditions.Pop();
                    _conditions.Push((condition.Level, leadsLine ? _line : condition.ElseLevel, true));
                    break;
                case ELSE when Awaiting(hasThen: true) is not null:
                    _conditions.Pop();
                    break;
                case FORALL or EXISTS or COLON:
                    _isAmongBindings = piece.Kind != COLON;
                    break;
                case COMMA when !_isAmongBindings:
                    _continuation = _entry + 1;
                    break;
            }
        }

        // The innermost `if` in this state. Those above it are over, and are dropped.
        private (int Level, int ElseLevel, bool HasThen)? Awaiting(bool hasThen)
        {
            while (_conditions.TryPeek(out var condition) && condition.HasThen != hasThen)
            {
                _conditions.Pop();
            }

            return _conditions.Count > 0 ? _conditions.Peek() : null;
        }
    }
}
