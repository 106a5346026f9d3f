using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Makes a minor of a long, thin graph that keeps both its ends and as many disjoint paths between them as there
/// are. Local contractions pinch such a graph, and so lose the width that a band gains from being closed. The paths
/// are found by augmenting, in O(V + E) steps each.
/// </summary>
internal sealed class Shortening
{
    private const int None = -1;
    private const int Start = -2;

    private readonly Graph _graph;
    private readonly Effort _effort;
    private readonly int[] _head;
    private readonly bool[] _isInTail;

    // The vertex before each one on its path: Start for the first, and None for a vertex on no path.
    private readonly int[] _before;

    // A search enters vertex v at node 2v and leaves it at node 2v + 1. This is the node from which each was reached.
    private readonly int[] _reachedFrom;

    private Shortening(Graph graph, int[] head, int[] tail, Effort effort)
    {
        _graph = graph;
        _effort = effort;
        _head = head;
        _isInTail = new bool[graph.VertexCount];
        Array.ForEach(tail, vertex => _isInTail[vertex] = true);
        _before = [.. Enumerable.Repeat(None, graph.VertexCount)];
        _reachedFrom = new int[2 * graph.VertexCount];
    }

    /// <summary>Whether a breadth-first search meets, on average, at most so many vertices at each distance.</summary>
    public static bool IsThin(Graph graph, int breadth, Effort effort)
    {
        int[] distances = new int[graph.VertexCount];
        foreach (int vertex in BreadthFirst.FromFarEnds(graph, effort))
        {
            distances[vertex] = Math.Max(distances[vertex], 1);
            foreach (int other in graph.Neighbours(vertex))
            {
                distances[other] = distances[other] == 0 ? distances[vertex] + 1 : distances[other];
            }
        }

        return graph.VertexCount <= (long)breadth * distances.Max();
    }

    /// <summary>A minor of at most the given size: the graph itself, if it is that small.</summary>
    public static Graph Minor(Graph graph, int size, Effort effort)
    {
        if (graph.VertexCount <= size)
        {
            return graph;
        }

        using var memory = new MemoryLease(effort.Budget, "the paths through a long graph");
        memory.Grow(48L * graph.VertexCount);
        List<int> order = BreadthFirst.FromFarEnds(graph, effort);
        int[] head = [.. order.Take(size / 2)], tail = [.. order.TakeLast(size - head.Length)];
        var paths = new Shortening(graph, head, tail, effort);
        for (int end = paths.Search(); end != None; end = paths.Search())
        {
            paths.Augment(end);
        }

        return paths.ContractInto([.. head, .. tail]);
    }

    // The node that enters a free vertex of the tail, or None when no further path exists.
    private int Search()
    {
        Array.Fill(_reachedFrom, None);
        var waiting = new Queue<int>();
        void Reach(int node, int from)
        {
            if (_reachedFrom[node] == None)
            {
                _reachedFrom[node] = from;
                waiting.Enqueue(node);
            }
        }

        Array.ForEach(_head, vertex => Reach(2 * vertex, Start));
        while (waiting.TryDequeue(out int node))
        {
            int vertex = node / 2;
            _effort.Spend(4 + _graph.Degree(vertex));
            if (node % 2 == 1)
            {
                // Back through a vertex on a path, or on to a neighbour.
                Reach(node - 1, node);
                foreach (int other in _graph.Neighbours(vertex))
                {
                    Reach(2 * other, node);
                }
            }
            else if (_before[vertex] == None && _isInTail[vertex])
            {
                return node;
            }
            else if (_before[vertex] != Start)
            {
                Reach((2 * (_before[vertex] == None ? vertex : _before[vertex])) + 1, node);
            }
        }

        return None;
    }

    private void Augment(int end)
    {
        for (int node = end; node != Start; node = _reachedFrom[node])
        {
            int from = _reachedFrom[node];
            if (node % 2 == 0)
            {
                _before[node / 2] = from == Start ? Start : from == node + 1 ? None : from / 2;
            }
        }
    }

    // Each path goes into its last vertex, and every other vertex into the nearest that has a place.
    private Graph ContractInto(int[] kept)
    {
        int[] places = [.. Enumerable.Repeat(None, _graph.VertexCount)];
        List<int> placed = [.. kept];
        foreach ((int place, int vertex) in kept.Index())
        {
            places[vertex] = place;
        }

        foreach (int end in kept)
        {
            for (int vertex = _before[end]; vertex >= 0 && places[vertex] == None; vertex = _before[vertex])
            {
                places[vertex] = places[end];
                placed.Add(vertex);
            }
        }

        HashSet<(int, int)> edges = [];
        for (int index = 0; index < placed.Count; index++)
        {
            int place = places[placed[index]];
            _effort.Spend(8L * _graph.Degree(placed[index]));
            foreach (int other in _graph.Neighbours(placed[index]))
            {
                if (places[other] == None)
                {
                    places[other] = place;
                    placed.Add(other);
                }

                edges.Add((place, places[other]));
            }
        }

        return new Graph(kept.Length, edges);
    }
}
