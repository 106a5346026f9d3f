using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// A spanning tree of chosen vertices by Kruskal's method, which passes the capacities as late as it can.
/// </summary>
internal sealed class DraftTree(CapacityGraph graph, bool[] members, Effort effort)
{
    private readonly VertexGroups _pieces = new(graph.VertexCount);
    private readonly int[] _room = [.. graph.Capacities];
    private readonly List<int> _edges = [];

    /// <summary>The hubs that turned an edge away although excess was allowed.</summary>
    public List<int> Refusing { get; } = [];

    public void AddAll(IEnumerable<int> edges, int mostExcess)
    {
        foreach (int edge in edges)
        {
            if (!TryAdd(edge, mostExcess))
            {
                NoteRefusal(edge, mostExcess);
            }
        }
    }

    /// <summary>Joins the pieces without touching the enforced hubs, by the preferred edges first.</summary>
    public void Complete(int[] preferred, bool[] isEnforced, int mostExcess)
    {
        List<int> left = [];
        foreach (int edge in preferred.Concat(ByScarcity()))
        {
            (int u, int v) = graph.EndsOf(edge);
            if (JoinsMembers(edge) && !isEnforced[u] && !isEnforced[v] && !TryAdd(edge, mostExcess: 0))
            {
                left.Add(edge);
            }
        }

        left.RemoveAll(edge => HasEndWithRoom(edge) && TryAdd(edge, mostExcess: 1));
        left.RemoveAll(edge => TryAdd(edge, mostExcess: 1));
        AddAll(left, mostExcess);
    }

    public bool JoinsMembers(int edge) => members[graph.Ends[2 * edge]] && members[graph.Across(2 * edge)];

    public Subtree HeaviestPiece()
    {
        int[] weights = new int[graph.VertexCount];
        for (int vertex = 0; vertex < weights.Length; vertex++)
        {
            weights[_pieces.LeaderOf(vertex)] += members[vertex] ? graph.Weights[vertex] : 0;
        }

        int leader = Array.IndexOf(weights, weights.Max());
        int[] edges = [.. _edges.FindAll(edge => _pieces.LeaderOf(graph.Ends[2 * edge]) == leader)];
        return new Subtree(weights[leader], leader, edges);
    }

    // Vertices with few edges have few other chances, so their edges come first. A counting sort.
    private int[] ByScarcity()
    {
        const int Classes = 16;
        int ClassOf(int edge) =>
            Math.Min(Classes, Math.Min(graph.Degree(graph.Ends[2 * edge]), graph.Degree(graph.Across(2 * edge)))) - 1;

        Span<int> starts = stackalloc int[Classes + 1];
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            starts[ClassOf(edge) + 1]++;
        }

        for (int index = 1; index < Classes; index++)
        {
            starts[index] += starts[index - 1];
        }

        int[] sorted = new int[graph.EdgeCount];
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            effort.Spend(1);
            sorted[starts[ClassOf(edge)]++] = edge;
        }

        return sorted;
    }

    private bool HasEndWithRoom(int edge) => _room[graph.Ends[2 * edge]] > 0 || _room[graph.Across(2 * edge)] > 0;

    // False only when the edge is needed and an end refuses it.
    private bool TryAdd(int edge, int mostExcess)
    {
        effort.Spend(1);
        (int u, int v) = graph.EndsOf(edge);
        if (Math.Min(_room[u], _room[v]) <= -mostExcess)
        {
            return _pieces.LeaderOf(u) == _pieces.LeaderOf(v);
        }

        if (_pieces.Unite(u, v))
        {
            _room[u]--;
            _room[v]--;
            _edges.Add(edge);
        }

        return true;
    }

    private void NoteRefusal(int edge, int mostExcess)
    {
        (int u, int v) = graph.EndsOf(edge);
        Refusing.Add(_room[u] <= -mostExcess ? u : v);
    }
}
