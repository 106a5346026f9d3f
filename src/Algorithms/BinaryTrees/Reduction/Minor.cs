namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>A graph made from a source by deleting and contracting, with what it takes to carry a tree back.</summary>
/// <param name="Graph">What is left.</param>
/// <param name="VertexSources">For each vertex, one of the source's vertices that it stands for.</param>
/// <param name="EdgeSources">For each edge, the source's edge.</param>
/// <param name="Contracted">Each contracted edge of the source, with the vertex that holds it now.</param>
internal sealed record Minor(
    CapacityGraph Graph, int[] VertexSources, int[] EdgeSources, (int Edge, int Vertex)[] Contracted)
{
    /// <summary>The tree of the same weight in the source.</summary>
    public Subtree Lift(Subtree tree)
    {
        bool[] members = tree.Members(Graph);
        List<int> edges = new(tree.Edges.Length + Contracted.Length);
        foreach (int edge in tree.Edges)
        {
            edges.Add(EdgeSources[edge]);
        }

        foreach ((int edge, int vertex) in Contracted)
        {
            if (members[vertex])
            {
                edges.Add(edge);
            }
        }

        return new Subtree(tree.Weight, VertexSources[tree.Anchor], [.. edges]);
    }
}
