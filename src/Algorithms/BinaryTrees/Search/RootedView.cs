using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>An <see cref="EditableTree"/> hung from one vertex, which tells the way between any two.</summary>
internal sealed class RootedView(CapacityGraph graph, EditableTree tree, Effort effort)
{
    private const int None = EditableTree.NoHalf;

    private readonly int[] _up = new int[graph.VertexCount];
    private readonly int[] _places = new int[graph.VertexCount];
    private readonly int[] _sizes = new int[graph.VertexCount];
    private readonly long[] _passedIn = new long[graph.VertexCount];
    private readonly Stack<int> _open = [];
    private readonly List<int> _way = [];
    private long _walk;

    /// <summary>The vertices in preorder, as of the last <see cref="Hang"/>.</summary>
    public List<int> Vertices { get; } = [];

    public int ParentOf(int vertex) => graph.Across(_up[vertex]);

    /// <summary>Reads the tree afresh, in O(V).</summary>
    public void Hang(int top)
    {
        Vertices.Clear();
        _up[top] = None;
        for (_open.Push(top); _open.TryPop(out int vertex); Vertices.Add(vertex))
        {
            (_places[vertex], _sizes[vertex]) = (Vertices.Count, 1);
            foreach (int half in tree.UsedHalves(vertex))
            {
                if (half != _up[vertex])
                {
                    _up[graph.Across(half)] = half ^ 1;
                    _open.Push(graph.Across(half));
                }
            }
        }

        for (int place = Vertices.Count - 1; place > 0; place--)
        {
            _sizes[ParentOf(Vertices[place])] += _sizes[Vertices[place]];
        }

        effort.Spend(4 * Vertices.Count);
    }

    /// <summary>Whether one vertex is another or above it. Valid until the first swap.</summary>
    public bool IsAbove(int upper, int lower) => (uint)(_places[lower] - _places[upper]) < (uint)_sizes[upper];

    /// <summary>The neighbour of a vertex on the way to another. Valid until the first swap.</summary>
    public int Towards(int vertex, int goal)
    {
        foreach (int half in IsAbove(vertex, goal) ? tree.UsedHalves(vertex) : [])
        {
            if (half != _up[vertex] && IsAbove(graph.Across(half), goal))
            {
                return graph.Across(half);
            }
        }

        return ParentOf(vertex);
    }

    /// <summary>
    /// Links the edge of a half and cuts one at <paramref name="relieved"/>, if that lies on the cycle and no end
    /// passes its capacity. The far end may be full if it is next to that vertex. Takes time in proportion to the
    /// cycle.
    /// </summary>
    public bool TrySwap(int half, int relieved)
    {
        (int near, int far) = (graph.Ends[half], graph.Across(half));
        if (tree.Room(near) <= 0)
        {
            return false;
        }

        int rising = FindWay(far, near);
        int step = 0;
        while (step < _way.Count && graph.Across(_way[step]) != relieved)
        {
            step++;
        }

        if (step >= _way.Count - 1 || (step > 0 && tree.Room(far) <= 0))
        {
            return false;
        }

        // The part below the cut now hangs from the new edge, so the halves between the two turn round.
        (int hanging, int first, int end) = step < rising ? (half ^ 1, 0, step) : (half, step + 1, _way.Count);
        _up[graph.Ends[hanging]] = hanging;
        for (int index = first; index < end; index++)
        {
            int turned = step < rising ? _way[index] ^ 1 : _way[index];
            _up[graph.Ends[turned]] = turned;
        }

        tree.Cut(_way[step] / 2);
        tree.Link(half / 2);
        return true;
    }

    // Lists the halves from one vertex to another, and returns how many of them lead upwards.
    private int FindWay(int from, int to)
    {
        int meeting = Meeting(from, to);
        _way.Clear();
        for (; from != meeting; from = ParentOf(from))
        {
            _way.Add(_up[from]);
        }

        int rising = _way.Count;
        for (; to != meeting; to = ParentOf(to))
        {
            _way.Add(_up[to] ^ 1);
        }

        _way.Reverse(rising, _way.Count - rising);
        effort.Spend(2 * _way.Count);
        return rising;
    }

    // The two climb by turns, until one comes where the other has been.
    private int Meeting(int climber, int other)
    {
        _passedIn[climber] = _passedIn[other] = ++_walk;
        for (; ; (climber, other) = (other, climber))
        {
            if (_up[climber] != None)
            {
                climber = ParentOf(climber);
                if (_passedIn[climber] == _walk)
                {
                    return climber;
                }

                _passedIn[climber] = _walk;
            }
        }
    }
}
