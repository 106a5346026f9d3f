using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>
/// Decides where lines end. The author's breaks stay, but blank lines come singly and never just inside brackets, and
/// braces that hold several lines stand apart from them. The grammar ignores every break that is added or dropped.
/// </summary>
internal static class LineBreaks
{
    public static List<Piece> Settle(List<Piece> written)
    {
        var pieces = new List<Piece>();
        var open = new Stack<(int Index, bool IsSpread)>();
        foreach (Piece piece in written)
        {
            int breaks = BreaksBetween(pieces.LastOrDefault(), piece);
            if (breaks > 0 && open.TryPop(out var enclosing))
            {
                open.Push(enclosing with { IsSpread = true });
            }

            if (piece.IsCloser && open.Pop() is (var opening, IsSpread: true) && piece.Kind == CLOSE_BRACE)
            {
                breaks = 1;
                StartLine(pieces, opening + 1);
            }

            // A last comma helps only at the end of a line.
            if (piece.IsCloser && breaks == 0 && pieces[^1].Kind == COMMA)
            {
                pieces.RemoveAt(pieces.Count - 1);
            }

            if (piece.IsOpener)
            {
                open.Push((pieces.Count, false));
            }

            pieces.Add(piece with { Breaks = breaks });
        }

        return pieces;
    }

    private static int BreaksBetween(Piece? before, Piece piece) =>
        before is null || (before.IsOpener && piece.IsCloser)
            ? 0
            : Math.Min(piece.Breaks, before.IsOpener || piece.IsCloser ? 1 : 2);

    private static void StartLine(List<Piece> pieces, int index)
    {
        if (pieces[index].Kind != COMMENT)
        {
            pieces[index] = pieces[index] with { Breaks = 1 };
        }
    }
}
