namespace HeapLang.Algorithms.Decompositions;

/// <summary>
/// Hands out the vertices of a shrinking graph by least degree, from a linked list for each degree. Among equals the
/// one that has waited longest goes first, which spreads eliminations and contractions evenly over the graph.
/// </summary>
internal sealed class DegreeQueue
{
    private readonly ShrinkingGraph _graph;
    private readonly int _firstHead;

    // Rings: the entry of a vertex is at the vertex, and the head for a degree at _firstHead + degree.
    private readonly (int Previous, int Next)[] _links;
    private int _least;

    /// <summary>Queues the vertices from <paramref name="firstVertex"/> on, and ignores the others for good.</summary>
    public DegreeQueue(ShrinkingGraph graph, int firstVertex = 0)
    {
        _graph = graph;
        _firstHead = graph.VertexCount;
        _links = new (int, int)[2 * _firstHead];
        for (int entry = 0; entry < _links.Length; entry++)
        {
            _links[entry] = (entry, entry);
        }

        for (int vertex = firstVertex; vertex < _firstHead; vertex++)
        {
            Insert(vertex);
        }
    }

    /// <summary>A queued vertex of least degree. It stays queued until it is gone and has been updated.</summary>
    public bool TryPeek(out int vertex)
    {
        while (_least < _firstHead && _links[_firstHead + _least].Next >= _firstHead)
        {
            _least++;
        }

        vertex = _least < _firstHead ? _links[_firstHead + _least].Next : -1;
        return vertex >= 0;
    }

    /// <summary>Takes note of vertices that are gone or have a new degree.</summary>
    public void Update(ReadOnlySpan<int> vertices)
    {
        foreach (int vertex in vertices)
        {
            (int previous, int next) = _links[vertex];
            if (next != vertex)
            {
                _links[previous].Next = next;
                _links[next].Previous = previous;
                _links[vertex] = (vertex, vertex);
                Insert(vertex);
            }
        }
    }

    private void Insert(int vertex)
    {
        if (_graph.Contains(vertex))
        {
            int head = _firstHead + _graph.Degree(vertex);
            int last = _links[head].Previous;
            _links[vertex] = (last, head);
            _links[last].Next = _links[head].Previous = vertex;
            _least = Math.Min(_least, _graph.Degree(vertex));
        }
    }
}
