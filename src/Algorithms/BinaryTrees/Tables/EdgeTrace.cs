using HeapLang.Algorithms.BinaryTrees.Reduction;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// A set of edges that shares its parts with others. Old tables need not be kept for the witness: what no living
/// state refers to is collected.
/// </summary>
internal abstract class EdgeTrace
{
    public static EdgeTrace? Unite(EdgeTrace? left, EdgeTrace? right) =>
        left is null ? right : right is null ? left : new Union(left, right);

    /// <summary>The edges of a spanning forest, since states may hold cycles.</summary>
    public int[] SpanningEdges(CapacityGraph graph)
    {
        var groups = new VertexGroups(graph.VertexCount);
        List<int> edges = [];
        Stack<EdgeTrace> open = new([this]);
        while (open.TryPop(out EdgeTrace? trace))
        {
            if (trace is Union union)
            {
                open.Push(union.Left);
                open.Push(union.Right);
            }
            else if (trace is Single { Edge: var edge } && groups.Unite(graph.Ends[2 * edge], graph.Across(2 * edge)))
            {
                edges.Add(edge);
            }
        }

        return [.. edges];
    }

    internal sealed class Single(int edge) : EdgeTrace
    {
        public int Edge => edge;
    }

    private sealed class Union(EdgeTrace left, EdgeTrace right) : EdgeTrace
    {
        public EdgeTrace Left => left;

        public EdgeTrace Right => right;
    }
}
