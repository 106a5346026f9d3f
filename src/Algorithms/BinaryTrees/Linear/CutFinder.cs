using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>Chooses the <see cref="TreeRows"/> that a fractional tree breaks.</summary>
internal sealed class CutFinder(TreeColumns columns, Effort effort)
{
    /// <summary>A row that is broken by less is not worth adding.</summary>
    public const double LeastExcess = 0.01;

    private const int MostRootsInOrder = 64;

    private readonly TreeRows _rows = new(columns);
    private readonly List<int> _rootOrder = [columns.Problem.Roots[0]];

    private bool HasFreeRoot => columns.Problem is { IsUndirected: true, Roots.Length: > 1 };

    public IEnumerable<LinearRow> FirstRows() =>
        HasFreeRoot ? _rows.Basic().Append(_rows.RootIsAmong(_rootOrder)) : _rows.Basic();

    public List<LinearRow> Find(TreeShares shares, DualBound bound)
    {
        List<LinearRow> cuts = HasFreeRoot && RootCut(shares) is { } pin ? [pin] : [];
        (int Child, int Parent)[] arcs = columns.Problem.Arcs;
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            if (shares.OfLink(arc) > shares.OfVertex(arcs[arc].Parent) + LeastExcess)
            {
                cuts.Add(_rows.NeedsParent(arc));
            }
        }

        var growth = new SetGrowth(columns, shares, bound, effort);
        foreach (List<int> set in new StarvedSets(columns, shares, effort).Find())
        {
            // The rows for single edges cover sets of two.
            List<int>[] variants = [growth.WithEnclosed(set), growth.WithCheapParents(set)];
            foreach (List<int> wider in variants.DistinctBy(wider => wider.Count).Where(wider => wider.Count > 2))
            {
                LinearRow cut = _rows.IsEntered(wider, MostNeeded(wider, shares, bound));
                effort.Spend(8 * cut.Columns.Length);
                if (shares.ExcessOver(cut) > LeastExcess)
                {
                    cuts.Add(cut);
                }
            }
        }

        return cuts;
    }

    // A cut for a vertex that the solution can drop for nothing would not lower the bound.
    private int MostNeeded(List<int> set, TreeShares shares, DualBound bound) => set.MaxBy(vertex => (
        Math.Round(shares.OfVertex(vertex), 2),
        Math.Round(bound.ProfitOf(TreeColumns.Vertex(vertex)), 2),
        columns.ArcsUp(vertex).Length));

    // A root that may be anywhere is spread thin to feed cycles. So it is pinned to a vertex that the solution keeps.
    private LinearRow? RootCut(TreeShares shares)
    {
        double rooted = 0;
        for (int count = 1; count <= _rootOrder.Count; count++)
        {
            rooted += shares.OfRoot(_rootOrder[count - 1]);
            if (shares.OfVertex(_rootOrder[count - 1]) > rooted + LeastExcess)
            {
                return _rows.RootIsAmong(_rootOrder[..count]);
            }
        }

        int next = Array.FindIndex(columns.Problem.Roots, root =>
            shares.OfVertex(root) > rooted + shares.OfRoot(root) + LeastExcess && !_rootOrder.Contains(root));
        if (next < 0 || _rootOrder.Count == MostRootsInOrder)
        {
            return null;
        }

        _rootOrder.Add(columns.Problem.Roots[next]);
        return _rows.RootIsAmong(_rootOrder);
    }
}
