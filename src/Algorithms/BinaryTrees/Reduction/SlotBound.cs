using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>
/// An upper bound for a kernel of any width. No two free vertices are adjacent there, so each one in a tree is the root
/// or the child of a hub, and a hub has one child fewer than its capacity. The heaviest such matching bounds them all.
/// </summary>
internal static class SlotBound
{
    /// <summary>A bound on the trees that outweigh <paramref name="toBeat"/>.</summary>
    public static int Of(CapacityGraph kernel, int toBeat, Effort effort)
    {
        int[] heaviestFirst = [.. Enumerable.Range(0, kernel.VertexCount).OrderBy(vertex => -kernel.Weights[vertex])];
        int[] slots = [.. kernel.Capacities.Select(capacity => capacity - 1)];

        // A vertex that every better tree holds serves as the root. Otherwise the first to find no slot does.
        int root = kernel.TotalWeight - kernel.Weights[heaviestFirst[0]] <= toBeat ? heaviestFirst[0] : -1;
        if (root >= 0)
        {
            slots[root]++;
        }

        AdjacencyLists neighbours = kernel.ToLists();
        var matching = new SlotMatching(neighbours, neighbours, slots, effort);
        int bound = kernel.TotalWeight;
        foreach (int vertex in heaviestFirst)
        {
            if (vertex != root && !kernel.IsHub(vertex) && !matching.TryMatch(vertex))
            {
                bound -= root < 0 ? 0 : kernel.Weights[vertex];
                root = root < 0 ? vertex : root;
            }
        }

        return bound;
    }
}
