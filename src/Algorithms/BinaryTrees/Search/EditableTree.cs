using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// A set of vertices and edges of a graph under change, which may pass the capacities for a while. Each vertex keeps
/// its tree edges at the front of its list, so linking and cutting take O(1).
/// </summary>
internal sealed class EditableTree
{
    public const int NoHalf = -1;

    private readonly CapacityGraph _graph;
    private readonly int[] _halves;
    private readonly int[] _places;
    private readonly int[] _degrees;
    private readonly bool[] _isMember;

    public EditableTree(CapacityGraph graph)
    {
        _graph = graph;
        _halves = new int[graph.Ends.Length];
        _places = new int[graph.Ends.Length];
        _degrees = new int[graph.VertexCount];
        _isMember = new bool[graph.VertexCount];
        for (int vertex = 0, place = 0; vertex < graph.VertexCount; vertex++)
        {
            foreach (int half in graph.HalvesAt(vertex))
            {
                (_halves[place], _places[half]) = (half, place++);
            }
        }
    }

    public int Weight { get; private set; }

    public int AnyVertex => Array.IndexOf(_isMember, true);

    public bool Contains(int vertex) => _isMember[vertex];

    /// <summary>How many more edges a vertex may take; negative when it has too many.</summary>
    public int Room(int vertex) => _graph.Capacities[vertex] - _degrees[vertex];

    public ReadOnlySpan<int> UsedHalves(int vertex) => _halves.AsSpan(_graph.StartOf(vertex), _degrees[vertex]);

    public ReadOnlySpan<int> UnusedHalves(int vertex) =>
        _halves.AsSpan(_graph.StartOf(vertex) + _degrees[vertex], _graph.Degree(vertex) - _degrees[vertex]);

    /// <summary>On a path, the used half at a vertex other than the given one; none at its end.</summary>
    public int Onward(int vertex, int half) => UsedHalves(vertex) switch
    {
        [var first, ..] when first != half => first,
        [_, var second] => second,
        _ => NoHalf,
    };

    /// <summary>Becomes a copy of a tree.</summary>
    public void Load(Subtree tree, Effort effort)
    {
        Array.Clear(_degrees);
        Array.Clear(_isMember);
        Weight = 0;
        Add(tree.Anchor);
        foreach (int edge in tree.Edges)
        {
            effort.Spend(1);
            Link(edge);
            foreach (int end in _graph.Ends.AsSpan(2 * edge, 2))
            {
                if (!Contains(end))
                {
                    Add(end);
                }
            }
        }
    }

    public void Add(int vertex)
    {
        _isMember[vertex] = true;
        Weight += _graph.Weights[vertex];
    }

    public void Link(int edge)
    {
        (int u, int v) = _graph.EndsOf(edge);
        Move(2 * edge, _graph.StartOf(u) + _degrees[u]++);
        Move((2 * edge) + 1, _graph.StartOf(v) + _degrees[v]++);
    }

    public void Cut(int edge)
    {
        (int u, int v) = _graph.EndsOf(edge);
        Move(2 * edge, _graph.StartOf(u) + --_degrees[u]);
        Move((2 * edge) + 1, _graph.StartOf(v) + --_degrees[v]);
    }

    /// <summary>Cuts an edge, and removes all that lies across it from <paramref name="half"/>.</summary>
    public void Evict(int half)
    {
        Cut(half / 2);
        Stack<int> open = new([_graph.Across(half)]);
        while (open.TryPop(out int vertex))
        {
            _isMember[vertex] = false;
            Weight -= _graph.Weights[vertex];
            while (UsedHalves(vertex) is [.., int last])
            {
                open.Push(_graph.Across(last));
                Cut(last / 2);
            }
        }
    }

    public Subtree ToSubtree()
    {
        List<int> edges = [];
        for (int vertex = 0; vertex < _degrees.Length; vertex++)
        {
            foreach (int half in UsedHalves(vertex))
            {
                if (half % 2 == 0)
                {
                    edges.Add(half / 2);
                }
            }
        }

        return new Subtree(Weight, AnyVertex, [.. edges]);
    }

    private void Move(int half, int place)
    {
        int displaced = _halves[place];
        (_halves[_places[half]], _places[displaced]) = (displaced, _places[half]);
        (_halves[place], _places[half]) = (half, place);
    }
}
