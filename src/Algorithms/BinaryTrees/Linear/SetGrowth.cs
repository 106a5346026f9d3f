using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// Widens the sets that <see cref="StarvedSets"/> finds. A cut for the smallest set is often dodged at no cost, by a
/// like cycle through a neighbour. Only the choice of cuts depends on this.
/// </summary>
internal sealed class SetGrowth(TreeColumns columns, TreeShares shares, DualBound bound, Effort effort)
{
    private const int MostAdded = 300;
    private const double NoCost = 0.01;

    private readonly double[] _widths = WidestPaths(columns, shares);

    /// <summary>The set with the vertices that have no parent outside it.</summary>
    public List<int> WithEnclosed(List<int> set) => Grow(set, _ => false);

    /// <summary>The same, and with the parents that it could take for nothing, where those are fed no better.</summary>
    public List<int> WithCheapParents(List<int> set)
    {
        double width = set.Max(vertex => _widths[vertex]) + TreeShares.Trace;
        return Grow(set, arc => _widths[columns.Problem.Arcs[arc].Parent] <= width
            && (bound.ProfitOf(columns.Arc(arc)) > -NoCost || shares.OfArc(arc) > TreeShares.Trace));
    }

    // For each vertex, the most that one path from a root can carry to it.
    private static double[] WidestPaths(TreeColumns columns, TreeShares shares)
    {
        double[] widths = new double[columns.VertexCount];
        PriorityQueue<int, double> widestFirst = new(
            from root in columns.Problem.Roots where shares.OfRoot(root) > 0 select (root, -shares.OfRoot(root)));
        while (widestFirst.TryDequeue(out int vertex, out double negated))
        {
            foreach (int arc in widths[vertex] == 0 ? columns.ArcsDown(vertex) : [])
            {
                if (shares.OfArc(arc) > TreeShares.Trace)
                {
                    widestFirst.Enqueue(columns.Problem.Arcs[arc].Child, Math.Max(negated, -shares.OfArc(arc)));
                }
            }

            widths[vertex] = Math.Max(widths[vertex], -negated);
        }

        return widths;
    }

    private List<int> Grow(List<int> set, Func<int, bool> follows)
    {
        List<int> wider = [.. set];
        HashSet<int> inside = [.. set];
        Dictionary<int, int> arcsFromSet = [];
        for (int next = 0; next < wider.Count && wider.Count < set.Count + MostAdded; next++)
        {
            effort.Spend(4 * columns.ArcsUp(wider[next]).Length);
            foreach (int arc in columns.ArcsUp(wider[next]))
            {
                int parent = columns.Problem.Arcs[arc].Parent;
                int count = arcsFromSet[parent] = arcsFromSet.GetValueOrDefault(parent) + 1;
                bool isEnclosed = columns.Problem.IsUndirected
                    && count == columns.ArcsUp(parent).Length && shares.OfRoot(parent) < TreeShares.Trace;
                if ((isEnclosed || follows(arc)) && inside.Add(parent))
                {
                    wider.Add(parent);
                }
            }
        }

        return wider;
    }
}
