using HeapLang.Algorithms.BinaryTrees.Reduction;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>The ways in which a set of edges can be part of a tree, as the rest of the graph sees them.</summary>
/// <param name="Terminals">The boundary of the set.</param>
/// <param name="States">The forests worth keeping, grouped by degrees and members, then by links and by loss.</param>
/// <param name="Sources">The edges of the states that these were made from.</param>
/// <param name="InnerWeight">The weight of the vertices that have all their edges in the set.</param>
/// <param name="Best">The heaviest tree within the set.</param>
internal sealed record ForestTable(
    Terminal[] Terminals, ForestState[] States, EdgeTrace?[] Sources, int InnerWeight, FinishedTree Best)
{
    public static ForestTable OfEdge(CapacityGraph graph, int edge)
    {
        Terminal[] terminals = Boundary.OfEdge(graph, edge);
        (int u, int v) = graph.EndsOf(edge);
        var taken = new FinishedTree(graph.Weights[u] + graph.Weights[v], new EdgeTrace.Single(edge));
        (int innerWeight, ulong degrees, int shift) = (taken.Weight, 0, 0);
        foreach ((int vertex, _) in terminals)
        {
            innerWeight -= graph.Weights[vertex];
            degrees |= graph.IsHub(vertex) ? 1UL << shift : 0;
            shift += StateLayout.FieldBits(graph, vertex);
        }

        var withEdge = new ForestState(Partitions.Below(terminals.Length), degrees, Loss: 0, Left: 0, Right: 1);
        var without = new ForestState(Blocks: 0, Degrees: 0, innerWeight, Left: 1, Right: 1);
        return new ForestTable(terminals, [withEdge, without], [taken.Edges, null], innerWeight, taken);
    }

    /// <summary>Made on demand, as the next join uses few of the states. Null for no edges.</summary>
    public EdgeTrace? EdgesOf(int state) => EdgeTrace.Unite(Sources[States[state].Left], Sources[States[state].Right]);
}

/// <summary>A forest in which each tree can still be reached through a terminal.</summary>
/// <param name="Blocks">Which terminals it connects. A hub that is full is in no block, as no edge can use it.</param>
/// <param name="Degrees">The capacity that it takes from each hub among the terminals.</param>
/// <param name="Loss">The weight of the inner vertices that it leaves out.</param>
/// <param name="Left">The source of one part of its edges.</param>
/// <param name="Right">The source of the other part.</param>
internal readonly record struct ForestState(ulong Blocks, ulong Degrees, int Loss, int Left, int Right);

/// <summary>A connected set of edges, and the weight of its vertices.</summary>
internal readonly record struct FinishedTree(int Weight, EdgeTrace? Edges);
