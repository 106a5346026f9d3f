using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>
/// A working copy of a graph, from which vertices are eliminated or contracted away. Either costs O(d²) for a vertex
/// of degree d, however large the degrees of its neighbours: a hub is looked up in a hash set, not scanned.
/// </summary>
internal sealed class ShrinkingGraph : IDisposable
{
    private const int Gone = -1;
    private const int FewOthers = 8;
    private const int BytesPerVertex = 96;
    private const int BytesPerHashEntry = 32;

    private readonly MemoryLease _memory;
    private readonly int[] _degrees;
    private readonly int[] _marks;
    private readonly int[] _strangers;
    private readonly HashSet<int>?[] _hubs;

    // A list may still name vertices that are gone.
    private readonly GrowingLists _lists;
    private int _mark;

    public ShrinkingGraph(Graph graph, Effort effort)
    {
        Effort = effort;
        Remaining = graph.VertexCount;
        _memory = new MemoryLease(effort.Budget, "a working copy of the graph");
        _memory.Grow(((long)BytesPerVertex * Remaining) + (16L * graph.EdgeCount));
        _lists = new GrowingLists(graph, effort, _memory);
        _degrees = [.. Enumerable.Range(0, Remaining).Select(graph.Degree)];
        _marks = new int[Remaining];
        _strangers = new int[Remaining];
        _hubs = new HashSet<int>?[Remaining];
    }

    public Effort Effort { get; }

    /// <summary>The number of vertices at the start.</summary>
    public int VertexCount => _degrees.Length;

    public int Remaining { get; private set; }

    /// <summary>The bags of the eliminations so far.</summary>
    public BagSequence Bags { get; } = new();

    public bool Contains(int vertex) => _degrees[vertex] != Gone;

    public int Degree(int vertex) => _degrees[vertex];

    /// <summary>The neighbours, in no order. Good until the graph changes.</summary>
    public ReadOnlySpan<int> Neighbours(int vertex)
    {
        Span<int> list = _lists[vertex];
        if (list.Length == _degrees[vertex])
        {
            return list;
        }

        int kept = 0;
        foreach (int other in list)
        {
            list[kept] = other;
            kept += Contains(other) ? 1 : 0;
        }

        _lists.Truncate(vertex, kept);
        return list[..kept];
    }

    /// <summary>The others, in order, without the vertex and its neighbours. Good until the next call.</summary>
    public ReadOnlySpan<int> Strangers(int vertex, ReadOnlySpan<int> others)
    {
        int count = 0;
        if (_degrees[vertex] > 64 + (16L * others.Length))
        {
            HashSet<int> neighbours = _hubs[vertex] ??= HashNeighbours(vertex);
            Effort.Spend(4 + (8L * others.Length));
            foreach (int other in others)
            {
                _strangers[count] = other;
                count += other == vertex || neighbours.Contains(other) ? 0 : 1;
            }
        }
        else if (others.Length <= FewOthers)
        {
            // Reading one list several times is faster than marking vertices all over a large graph.
            ReadOnlySpan<int> list = _lists[vertex].Length > 2 * _degrees[vertex] ? Neighbours(vertex) : _lists[vertex];
            Effort.Spend(4 + _degrees[vertex] + others.Length);
            foreach (int other in others)
            {
                _strangers[count] = other;
                count += other == vertex || list.Contains(other) ? 0 : 1;
            }
        }
        else
        {
            int mark = MarkNeighbourhood(vertex);
            Effort.Spend(4 + _degrees[vertex] + others.Length);
            foreach (int other in others)
            {
                _strangers[count] = other;
                count += _marks[other] == mark ? 0 : 1;
            }
        }

        return _strangers.AsSpan(0, count);
    }

    /// <summary>
    /// Makes a clique of the neighbours of a vertex and removes it, and with it each neighbour that has no other
    /// neighbours. Returns the new bag: the vertex and its neighbours.
    /// </summary>
    public int[] Eliminate(int vertex)
    {
        int[] bag = [vertex, .. Neighbours(vertex)];
        Array.Sort(bag);
        _memory.Grow(40 + (4L * bag.Length));
        foreach (int member in bag)
        {
            if (member != vertex && bag.Length > 2)
            {
                Append(member, Strangers(member, bag));
            }
        }

        Effort.Spend(16 + bag.Length);
        Bags.Add(bag);
        int enclosed = bag.Count(member => _degrees[member] == bag.Length - 1);
        foreach (int member in bag)
        {
            _degrees[member] = _degrees[member] == bag.Length - 1 ? Gone : _degrees[member] - enclosed;
            _hubs[member] = Contains(member) ? _hubs[member] : null;
        }

        Remaining -= enclosed;
        return bag;
    }

    /// <summary>Hands the edges of a vertex to one of its neighbours, and removes it.</summary>
    public void Contract(int vertex, int into)
    {
        ReadOnlySpan<int> gained = Strangers(into, Neighbours(vertex));
        Append(into, gained);
        foreach (int other in gained)
        {
            Append(other, [into]);
        }

        Remove(vertex);
    }

    public void Remove(int vertex)
    {
        Effort.Spend(16 + _degrees[vertex]);
        foreach (int other in Neighbours(vertex))
        {
            _degrees[other]--;
        }

        _degrees[vertex] = Gone;
        _hubs[vertex] = null;
        Remaining--;
    }

    /// <summary>The vertices that are left, rising.</summary>
    public int[] RemainingVertices() => [.. Enumerable.Range(0, VertexCount).Where(Contains)];

    /// <summary>The graph that is left. Its vertex v is vertex v of <see cref="RemainingVertices"/>.</summary>
    public Graph ToGraph()
    {
        int[] vertices = RemainingVertices();
        int[] places = new int[VertexCount];
        var edges = new List<(int, int)>();
        for (int place = 0; place < vertices.Length; place++)
        {
            int vertex = vertices[place];
            places[vertex] = place;
            Effort.Spend(4 + (8L * _degrees[vertex]));
            foreach (int other in Neighbours(vertex))
            {
                if (other < vertex)
                {
                    edges.Add((places[other], place));
                }
            }
        }

        return new Graph(vertices.Length, edges);
    }

    /// <summary>Ends with one bag for all that is left. Sound even after a limit broke an elimination off.</summary>
    public BagSequence Finish()
    {
        if (Remaining > 0 || Bags.Count == 0)
        {
            Bags.Add(RemainingVertices());
        }

        return Bags;
    }

    public void Dispose() => _memory.Dispose();

    private int MarkNeighbourhood(int vertex)
    {
        if (_mark == int.MaxValue)
        {
            Array.Clear(_marks);
            _mark = 0;
        }

        int mark = _marks[vertex] = ++_mark;
        foreach (int other in Neighbours(vertex))
        {
            _marks[other] = mark;
        }

        return mark;
    }

    private HashSet<int> HashNeighbours(int vertex)
    {
        _memory.Grow((long)BytesPerHashEntry * _degrees[vertex]);
        return [.. Neighbours(vertex)];
    }

    private void Append(int vertex, ReadOnlySpan<int> added)
    {
        _lists.Append(vertex, added);
        _degrees[vertex] += added.Length;
        if (_hubs[vertex] is { } hub)
        {
            _memory.Grow((long)BytesPerHashEntry * added.Length);
            foreach (int other in added)
            {
                hub.Add(other);
            }
        }
    }
}
