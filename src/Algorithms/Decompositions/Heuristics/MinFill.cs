using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Heuristics;

/// <summary>
/// Eliminates the vertex that adds fewest edges, again and again, in O(w³) steps for each bag. A variant picks how
/// much degree counts beside that, and how ties fall. Vertices of too high a degree are not even scored.
/// Source: Bodlaender and Koster, Treewidth computations I. Upper bounds (2010).
/// </summary>
internal sealed class MinFill
{
    private const int Unscored = -1;

    private readonly ShrinkingGraph _graph;
    private readonly int _width;
    private readonly int _variant;
    private readonly int[] _fills;
    private readonly PriorityQueue<int, long> _queue = new();
    private readonly List<int> _credited = [];

    private MinFill(ShrinkingGraph graph, int width, int variant)
    {
        _graph = graph;
        _width = width;
        _variant = variant;
        _fills = new int[graph.VertexCount];
    }

    /// <summary>A decomposition of at most the given width, or null when it finds none in the given steps.</summary>
    public static BagSequence? Decompose(Graph graph, int width, int variant, long steps, Effort effort)
    {
        using var shrinking = new ShrinkingGraph(graph, effort);
        return new MinFill(shrinking, width, variant).Run(effort.Spent + steps);
    }

    private BagSequence? Run(long stop)
    {
        Score(_graph.RemainingVertices());
        while (_graph.Effort.Spent < stop && _queue.TryDequeue(out int vertex, out long priority))
        {
            _graph.Effort.Spend(32);
            if (_graph.Contains(vertex) && _fills[vertex] != Unscored && priority == Priority(vertex))
            {
                _fills[vertex] = Unscored;
                CreditNewEdges(vertex);
                Score(_graph.Eliminate(vertex));
            }
        }

        return _graph.Remaining <= _width + 1 ? _graph.Finish() : null;
    }

    // A new edge is one fewer to add for each vertex next to both its ends.
    private void CreditNewEdges(int vertex)
    {
        int[] neighbours = [.. _graph.Neighbours(vertex)];
        _credited.Clear();
        for (int index = 1; index < neighbours.Length; index++)
        {
            foreach (int stranger in _graph.Strangers(neighbours[index], neighbours.AsSpan(0, index)).ToArray())
            {
                CreditCommonNeighbours(neighbours[index], stranger);
            }
        }

        foreach (int other in _credited.Distinct())
        {
            _queue.Enqueue(other, Priority(other));
        }
    }

    private void CreditCommonNeighbours(int u, int v)
    {
        (int lesser, int greater) = _graph.Degree(u) < _graph.Degree(v) ? (u, v) : (v, u);
        ReadOnlySpan<int> near = _graph.Neighbours(lesser);
        ReadOnlySpan<int> strangers = _graph.Strangers(greater, near);
        foreach (int other in near)
        {
            if (strangers.StartsWith(other))
            {
                strangers = strangers[1..];
            }
            else if (_fills[other] != Unscored)
            {
                _fills[other]--;
                _credited.Add(other);
            }
        }
    }

    private void Score(int[] vertices)
    {
        foreach (int vertex in vertices)
        {
            _fills[vertex] = Unscored;
            if (_graph.Contains(vertex) && _graph.Degree(vertex) <= _width)
            {
                ReadOnlySpan<int> neighbours = _graph.Neighbours(vertex);
                _fills[vertex] = 0;
                for (int index = 1; index < neighbours.Length; index++)
                {
                    _fills[vertex] += _graph.Strangers(neighbours[index], neighbours[..index]).Length;
                }

                _queue.Enqueue(vertex, Priority(vertex));
            }
        }
    }

    // Multiplying by an odd number permutes the vertices, so no two tie, and the order of queueing does not matter.
    private long Priority(int vertex)
    {
        long score = _fills[vertex] - (_variant % 3 * _graph.Degree(vertex));
        return (score << 32) + ((uint)vertex * (((uint)_variant * 0x9E3779B8) + 1));
    }
}
