namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>A tree in a <see cref="CapacityGraph"/>.</summary>
/// <param name="Weight">The weight of its vertices.</param>
/// <param name="Anchor">One of its vertices, which is all of it when there are no edges.</param>
/// <param name="Edges">Its edges.</param>
internal sealed record Subtree(int Weight, int Anchor, int[] Edges)
{
    public static Subtree HeaviestVertex(CapacityGraph graph)
    {
        int weight = graph.Weights.Max();
        return new Subtree(weight, Array.IndexOf(graph.Weights, weight), []);
    }

    /// <summary>The tree of some edges, of which there must be one at least.</summary>
    public static Subtree Of(CapacityGraph graph, int[] edges)
    {
        var tree = new Subtree(0, graph.Ends[2 * edges[0]], edges);
        bool[] members = tree.Members(graph);
        return tree with { Weight = graph.Weights.Where((_, vertex) => members[vertex]).Sum() };
    }

    /// <summary>Marks the vertices of the tree.</summary>
    public bool[] Members(CapacityGraph graph)
    {
        bool[] members = new bool[graph.VertexCount];
        members[Anchor] = true;
        foreach (int edge in Edges)
        {
            (int u, int v) = graph.EndsOf(edge);
            members[u] = members[v] = true;
        }

        return members;
    }
}
