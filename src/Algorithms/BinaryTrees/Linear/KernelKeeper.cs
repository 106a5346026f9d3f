using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Search;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// The trees of a graph. A solution is nearly a tree and some pieces with a cycle each. Its edges are taken by falling
/// share, which opens the cycles, and local search joins the pieces.
/// </summary>
internal sealed class KernelKeeper(Remnant remnant, KernelBounds bounds, Effort effort) : ITreeKeeper
{
    private readonly TreeSearch _search = new(remnant.Graph, effort);

    public int ToBeat => bounds.ToBeat;

    public void Limit(int upper) => bounds.Limit(upper);

    public void Round(TreeShares shares)
    {
        CapacityGraph graph = remnant.Graph;
        bool[] members = [.. Enumerable.Range(0, graph.VertexCount).Select(vertex => shares.OfVertex(vertex) > 0.49)];
        if (!members.Contains(true))
        {
            return;
        }

        IEnumerable<int> edges = Enumerable.Range(0, graph.EdgeCount)
            .Where(edge => shares.OfLink(2 * edge) > TreeShares.Trace)
            .OrderByDescending(edge => Math.Round(shares.OfLink(2 * edge), 3));
        _search.Follow(members, [.. edges]);
        _search.Climb(bounds.Upper);
        if (_search.Weight > ToBeat)
        {
            bounds.Offer(remnant.Lift(_search.ToSubtree()));
        }
    }
}
