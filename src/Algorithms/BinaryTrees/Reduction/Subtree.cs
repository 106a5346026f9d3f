namespace HeapLang.Algorithms;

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
