using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Separators;

/// <summary>A subtree of a decomposition between safe separators, with the vertices named as in the graph.</summary>
internal sealed class Part
{
    public BagSequence Bags { get; } = new();

    /// <summary>The separator towards the root, which a later part has too. Empty for the last part.</summary>
    public int[] Outlet { get; set; } = [];

    /// <summary>The outlets of the parts below this one.</summary>
    public List<int[]> Inlets { get; } = [];

    /// <summary>The vertices, rising. The torso numbers them by their place here.</summary>
    public int[] Vertices => field ??= [.. Bags.SelectMany(bag => bag).Distinct().Order()];

    /// <summary>The graph on the vertices of the part, with a clique for each separator.</summary>
    public Graph Torso(Graph graph, Effort effort)
    {
        Dictionary<int, int> places = Subgraph.Places(Vertices);
        List<(int, int)> edges = Subgraph.Edges(graph, Vertices, places, effort);
        foreach (int[] separator in Inlets.Append(Outlet))
        {
            effort.Spend(8L * separator.Length * separator.Length);
            edges.AddRange(separator.SelectMany((u, index) => separator.Take(index), (u, v) => (places[u], places[v])));
        }

        return new Graph(Vertices.Length, edges);
    }

    /// <summary>The bags as a decomposition of the torso.</summary>
    public BagSequence TorsoBags() => Bags.Renamed(Place);

    /// <summary>A decomposition of the torso as bags that can take the place of this part's.</summary>
    public BagSequence Lift(BagSequence torsoBags) => torsoBags
        .EndingWith(Array.ConvertAll(Outlet, Place), new int[Vertices.Length])
        .Renamed(place => Vertices[place]);

    private int Place(int vertex) => Array.BinarySearch(Vertices, vertex);
}
