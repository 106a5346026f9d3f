namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>The edges of a simple graph under deletion and moving, each in O(1) expected time.</summary>
internal sealed class ShrinkingEdges
{
    public const int None = -1;

    private readonly Dictionary<ulong, int> _edgeByEnds = [];
    private readonly int[] _ends;
    private readonly int[] _next;
    private readonly int[] _previous;
    private readonly int[] _first;
    private readonly int[] _degrees;

    public ShrinkingEdges(int vertexCount, int edgeCount)
    {
        _ends = new int[2 * edgeCount];
        _next = new int[2 * edgeCount];
        _previous = new int[2 * edgeCount];
        _first = new int[vertexCount];
        _degrees = new int[vertexCount];
        Array.Fill(_ends, None);
        Array.Fill(_first, None);
    }

    public int Degree(int vertex) => _degrees[vertex];

    public int FirstHalf(int vertex) => _first[vertex];

    public int NextHalf(int half) => _next[half];

    public int Across(int half) => _ends[half ^ 1];

    public bool Contains(int edge) => _ends[2 * edge] != None;

    public (int U, int V) EndsOf(int edge) => (_ends[2 * edge], _ends[(2 * edge) + 1]);

    public int Between(int u, int v) => _edgeByEnds.TryGetValue(Key(u, v), out int edge) ? edge : None;

    /// <summary>Adds an edge, unless it would be a loop or a repeat.</summary>
    public bool TryAdd(int edge, int u, int v)
    {
        if (u == v || !_edgeByEnds.TryAdd(Key(u, v), edge))
        {
            return false;
        }

        Attach(2 * edge, u);
        Attach((2 * edge) + 1, v);
        return true;
    }

    public void Remove(int edge)
    {
        _edgeByEnds.Remove(Key(_ends[2 * edge], _ends[(2 * edge) + 1]));
        Detach(2 * edge);
        Detach((2 * edge) + 1);
    }

    // The odd factor keeps keys distinct, and keeps the pairs of nearby vertices from hashing alike.
    private static ulong Key(int u, int v) =>
        (((ulong)Math.Min(u, v) << 32) | (uint)Math.Max(u, v)) * 0x9E3779B97F4A7C15;

    private void Attach(int half, int vertex)
    {
        (_ends[half], _next[half], _previous[half]) = (vertex, _first[vertex], None);
        if (_first[vertex] != None)
        {
            _previous[_first[vertex]] = half;
        }

        _first[vertex] = half;
        _degrees[vertex]++;
    }

    private void Detach(int half)
    {
        (int vertex, int next, int previous) = (_ends[half], _next[half], _previous[half]);
        (previous == None ? ref _first[vertex] : ref _next[previous]) = next;
        if (next != None)
        {
            _previous[next] = previous;
        }

        _ends[half] = None;
        _degrees[vertex]--;
    }
}
