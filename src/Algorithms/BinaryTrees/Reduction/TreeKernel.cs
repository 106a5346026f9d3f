using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>
/// Shrinks a graph without changing the weight of its best tree, by two rules, until neither applies:
/// (1) Adjacent free vertices merge into one free vertex: a tree with one of them can take the other too.
/// (2) An edge between two neighbours of a free vertex goes: the tree can pass through the free vertex instead.
/// Both lower the degrees of hubs, which may free them. Merges move the shorter list, so there are O(E log E) moves,
/// and each looks for triangles from its end of lower degree.
/// </summary>
internal sealed class TreeKernel
{
    private readonly CapacityGraph _source;
    private readonly Effort _effort;
    private readonly bool[] _isFree;
    private readonly VertexGroups _groups;
    private readonly ShrinkingEdges _edges;
    private readonly Stack<int> _pending = [];
    private readonly List<int> _contracted = [];

    private TreeKernel(CapacityGraph source, bool[] isFree, Effort effort)
    {
        (_source, _isFree, _effort) = (source, isFree, effort);
        _groups = new VertexGroups(source.VertexCount);
        _edges = new ShrinkingEdges(source.VertexCount, source.EdgeCount);
    }

    /// <summary>
    /// The kernel. With <paramref name="isEnforced"/>, that of the graph where all other hubs are set free.
    /// </summary>
    public static Minor Of(CapacityGraph graph, bool[]? isEnforced, Effort effort)
    {
        bool[] isFree = new bool[graph.VertexCount];
        for (int vertex = 0; vertex < isFree.Length; vertex++)
        {
            isFree[vertex] = !graph.IsHub(vertex) || isEnforced?[vertex] == false;
        }

        var kernel = new TreeKernel(graph, isFree, effort);
        kernel.MergeFreeRegions();
        kernel.ApplyRules();
        return kernel.Build();
    }

    // Most merges are known at the start, and need no edge lists.
    private void MergeFreeRegions()
    {
        for (int edge = 0; edge < _source.EdgeCount; edge++)
        {
            _effort.Spend(1);
            (int u, int v) = _source.EndsOf(edge);
            if (_isFree[u] && _isFree[v] && _groups.Unite(u, v))
            {
                _contracted.Add(edge);
            }
        }

        for (int edge = 0; edge < _source.EdgeCount; edge++)
        {
            _effort.Spend(1);
            (int u, int v) = _source.EndsOf(edge);
            if (_edges.TryAdd(edge, _groups.LeaderOf(u), _groups.LeaderOf(v)))
            {
                _pending.Push(edge);
            }
        }

        for (int vertex = 0; vertex < _isFree.Length; vertex++)
        {
            _isFree[vertex] |= _edges.Degree(vertex) <= _source.Capacities[vertex];
        }
    }

    private void ApplyRules()
    {
        while (_pending.TryPop(out int edge))
        {
            _effort.Spend(1);
            if (!_edges.Contains(edge))
            {
                continue;
            }

            (int u, int v) = _edges.EndsOf(edge);
            if (_isFree[u] && _isFree[v])
            {
                Contract(edge, _edges.Degree(u) >= _edges.Degree(v) ? (u, v) : (v, u));
            }
            else if (_isFree[u] || _isFree[v])
            {
                RemoveShortcuts(_isFree[u] ? u : v, _isFree[u] ? v : u);
            }
        }
    }

    private void Contract(int edge, (int Kept, int Merged) ends)
    {
        _contracted.Add(edge);
        _edges.Remove(edge);
        _groups.Unite(ends.Kept, ends.Merged);
        _effort.Spend(_edges.Degree(ends.Merged));
        while (_edges.FirstHalf(ends.Merged) is var half and not ShrinkingEdges.None)
        {
            int neighbour = _edges.Across(half);
            _edges.Remove(half / 2);
            if (_edges.TryAdd(half / 2, ends.Kept, neighbour))
            {
                _pending.Push(half / 2);
            }
            else
            {
                FreeIfAble(neighbour);
            }
        }
    }

    private void RemoveShortcuts(int free, int hub)
    {
        (int scanned, int other) = _edges.Degree(free) <= _edges.Degree(hub) ? (free, hub) : (hub, free);
        _effort.Spend(_edges.Degree(scanned));
        for (int half = _edges.FirstHalf(scanned), next; half != ShrinkingEdges.None; half = next)
        {
            next = _edges.NextHalf(half);
            int third = _edges.Across(half);
            if (third != other && _edges.Between(other, third) is var closing and not ShrinkingEdges.None)
            {
                _edges.Remove(scanned == hub ? half / 2 : closing);
                FreeIfAble(third);
            }
        }

        FreeIfAble(hub);
    }

    private void FreeIfAble(int vertex)
    {
        if (_isFree[vertex] || _edges.Degree(vertex) > _source.Capacities[vertex])
        {
            return;
        }

        _isFree[vertex] = true;
        for (int half = _edges.FirstHalf(vertex); half != ShrinkingEdges.None; half = _edges.NextHalf(half))
        {
            _pending.Push(half / 2);
        }
    }

    private Minor Build()
    {
        int[] images = new int[_source.VertexCount];
        List<int> leaders = [];
        for (int vertex = 0; vertex < images.Length; vertex++)
        {
            if (_groups.LeaderOf(vertex) == vertex)
            {
                images[vertex] = leaders.Count;
                leaders.Add(vertex);
            }
        }

        int[] weights = new int[leaders.Count];
        int[] capacities = new int[leaders.Count];
        int[]? ranks = _source.Ranks is null ? null : new int[leaders.Count];
        for (int vertex = 0; vertex < images.Length; vertex++)
        {
            int image = images[vertex] = images[_groups.LeaderOf(vertex)];
            weights[image] += _source.Weights[vertex];
            capacities[image] = _isFree[vertex] ? int.MaxValue : _source.Capacities[vertex];

            // A merged vertex leaves the contracted decomposition where the last of its members left.
            ranks?[image] = Math.Max(ranks[image], _source.Ranks![vertex]);
        }

        (int[] edges, int[] ends) = RemainingEdges(images);
        return new Minor(
            new CapacityGraph(weights, capacities, ends, ranks),
            [.. leaders],
            edges,
            [.. _contracted.ConvertAll(edge => (edge, images[_source.Ends[2 * edge]]))]);
    }

    private (int[] Edges, int[] Ends) RemainingEdges(int[] images)
    {
        List<int> edges = [];
        List<int> ends = [];
        for (int edge = 0; edge < _source.EdgeCount; edge++)
        {
            _effort.Spend(1);
            if (_edges.Contains(edge))
            {
                (int u, int v) = _source.EndsOf(edge);
                edges.Add(edge);
                ends.Add(images[u]);
                ends.Add(images[v]);
            }
        }

        return ([.. edges], [.. ends]);
    }
}
