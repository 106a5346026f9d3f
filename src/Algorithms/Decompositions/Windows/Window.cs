using HeapLang.Algorithms.Decompositions.Exact;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Windows;

/// <summary>An edge of the tree that leaves a window, with the places of the vertices that are in both bags.</summary>
internal sealed record Border(int Inner, int Outer, int[] Shared);

/// <summary>
/// A growing subtree of a decomposition, and two small graphs on its vertices that enclose the width it can have.
/// The torso has a clique for each border, so any decomposition of it can take the place of the window. The minor has
/// the edges that contracting the surroundings gives, so the whole graph is at least as wide.
/// </summary>
internal sealed class Window
{
    private const int SurroundingsPerVertex = 32;

    private readonly Graph _graph;
    private readonly BagTree _tree;
    private readonly Effort _effort;
    private readonly Dictionary<int, int> _places = [];

    public Window(Graph graph, BagTree tree, int bag, Effort effort)
    {
        _graph = graph;
        _tree = tree;
        _effort = effort;
        Add(bag, -1);
    }

    public List<int> Bags { get; } = [];

    /// <summary>The vertices of the bags. The torso and the minor number them by their place here.</summary>
    public List<int> Vertices { get; } = [];

    public List<Border> Borders { get; } = [];

    // Growing by a quarter keeps the tests that fail few, and the last one not much larger than it has to be.
    private int NextSize => Vertices.Count + 1 + (Vertices.Count / 4);

    /// <summary>Takes in more bags, across the largest borders first.</summary>
    public void Grow()
    {
        for (int size = NextSize; Vertices.Count < size && Borders.Count > 0;)
        {
            Cross(Borders.MaxBy(border => border.Shared.Length)!);
        }
    }

    /// <summary>As <see cref="Grow"/>, but only across borders whose vertices share none of the given bags.</summary>
    public void GrowAcrossBordersCutBy(BagSequence bags)
    {
        _effort.Spend(4L * Borders.Count * bags.Count);
        int size = NextSize;
        List<Border> cut = Borders.FindAll(border => bags.FindBagWith(border.Shared) < 0);
        foreach (Border border in cut.OrderByDescending(border => border.Shared.Length))
        {
            if (Vertices.Count < size)
            {
                Cross(border);
            }
        }
    }

    public Graph Torso()
    {
        List<(int, int)> edges = Subgraph.Edges(_graph, Vertices, _places, _effort);
        bool[,] isJoined = new bool[Vertices.Count, Vertices.Count];
        foreach (Border border in Borders)
        {
            _effort.Spend(2L * border.Shared.Length * border.Shared.Length);
            foreach (int u in border.Shared)
            {
                foreach (int v in border.Shared)
                {
                    if (u < v && !isJoined[u, v])
                    {
                        isJoined[u, v] = true;
                        edges.Add((u, v));
                    }
                }
            }
        }

        return new Graph(Vertices.Count, edges);
    }

    public Graph Minor()
    {
        List<int> vertices = [.. Vertices];
        var places = new Dictionary<int, int>(_places);
        var waiting = new Queue<(int, int)>(Borders.Select(border => (border.Outer, border.Inner)));
        while (vertices.Count < SurroundingsPerVertex * Vertices.Count && waiting.Count > 0)
        {
            (int bag, int from) = waiting.Dequeue();
            Place(bag, vertices, places);
            foreach (int next in _tree.Links(bag).Where(next => next != from))
            {
                waiting.Enqueue((next, bag));
            }
        }

        var surroundings = new Graph(vertices.Count, Subgraph.Edges(_graph, vertices, places, _effort));
        return Contraction.Minor(surroundings, Vertices.Count, kept: Vertices.Count, _effort);
    }

    private void Cross(Border border)
    {
        _effort.Spend(4L * Borders.Count);
        Borders.Remove(border);
        Add(border.Outer, border.Inner);
    }

    private void Add(int bag, int from)
    {
        Bags.Add(bag);
        Place(bag, Vertices, _places);
        foreach (int next in _tree.Links(bag).Where(next => next != from))
        {
            _effort.Spend(32 + (8L * _tree[next].Length));
            int[] shared = [.. _tree[next].Where(_places.ContainsKey).Select(vertex => _places[vertex])];
            Borders.Add(new Border(bag, next, shared));
        }
    }

    private void Place(int bag, List<int> vertices, Dictionary<int, int> places)
    {
        _effort.Spend((4L * _tree[bag].Length) + (8L * _tree.Links(bag).Count));
        foreach (int vertex in _tree[bag])
        {
            if (places.TryAdd(vertex, vertices.Count))
            {
                vertices.Add(vertex);
            }
        }
    }
}
