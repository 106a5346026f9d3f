using HeapLang.Algorithms;

namespace HeapLang.Formats;

/// <summary>A graph or a dag as the writers see it. The pairs of a dag are (child, parent).</summary>
internal sealed record GraphListing(
    VertexNames Names, IEnumerable<(int From, int To)> Pairs, long PairCount, bool IsDirected)
{
    public IEnumerable<int> Vertices => Enumerable.Range(0, Names.Count);

    public static GraphListing Of(LabelledGraph graph) =>
        new(graph.Names, graph.Graph.Edges, graph.Graph.EdgeCount, IsDirected: false);

    public static GraphListing Of(LabelledDag dag) => new(dag.Names, dag.Dag.Arcs, dag.Dag.ArcCount, IsDirected: true);

    /// <summary>A tree as a graph of its own, whose pairs lead towards the root.</summary>
    public static GraphListing Of(Tree tree, VertexNames allNames, bool isDirected)
    {
        var names = new VertexNames.Builder();
        Dictionary<int, int> own = tree.Vertices.ToDictionary(vertex => vertex, vertex => names.Add(allNames[vertex]));
        (int, int)[] pairs = [.. tree.Edges.Select(edge => (own[edge.Child], own[edge.Parent]))];
        return new GraphListing(names.Build(), pairs, pairs.Length, isDirected);
    }

    /// <summary>For each vertex, the second ends of its pairs.</summary>
    public ILookup<int, int> Neighbours(bool bothWays) =>
        (bothWays ? Pairs.Concat(Pairs.Select(pair => (From: pair.To, To: pair.From))) : Pairs)
            .ToLookup(pair => pair.From, pair => pair.To);

    public IEnumerable<int> IsolatedVertices()
    {
        bool[] touched = new bool[Names.Count];
        foreach ((int from, int to) in Pairs)
        {
            touched[from] = touched[to] = true;
        }

        return Vertices.Where(vertex => !touched[vertex]);
    }
}
