using HeapLang.Values;

namespace HeapLang.Formats;

/// <summary>A graph or a dag as the writers see it. The pairs of a dag are (child, parent).</summary>
internal sealed record GraphListing(
    VertexNames Names, IEnumerable<(int From, int To)> Pairs, long PairCount, bool IsDirected)
{
    public IEnumerable<int> Vertices => Enumerable.Range(0, Names.Count);

    public static GraphListing Of(NamedNetwork network) =>
        new(network.Names, network.Links, network.LinkCount, IsDirected: network is NamedDag);

    /// <summary>A tree as a graph of its own, whose pairs lead towards the root.</summary>
    public static GraphListing Of(TreeWitness witness)
    {
        var names = new VertexNames.Builder();
        Dictionary<int, int> own =
            witness.Tree.Vertices.ToDictionary(vertex => vertex, vertex => names.Add(witness.Subject.Names[vertex]));
        (int, int)[] pairs = [.. witness.Tree.Edges.Select(edge => (own[edge.Child], own[edge.Parent]))];
        return new GraphListing(names.Build(), pairs, pairs.Length, IsDirected: witness.Subject is NamedDag);
    }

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
