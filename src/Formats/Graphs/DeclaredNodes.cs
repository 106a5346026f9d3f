namespace HeapLang.Formats;

/// <summary>
/// The nodes of a format that declares each one, where an edge may come before its ends are declared.
/// </summary>
internal sealed class DeclaredNodes(GraphDraft graph)
{
    private readonly Dictionary<int, int> _awaited = [];

    /// <summary>The new vertex, or null if it was declared before.</summary>
    public int? Declare(ReadOnlySpan<char> id)
    {
        int known = graph.VertexCount;
        int vertex = graph.Vertex(id);
        return vertex == known || _awaited.Remove(vertex) ? vertex : null;
    }

    /// <summary>The end of an edge, with a place to report if it is never declared.</summary>
    public int Mention(ReadOnlySpan<char> id, int place)
    {
        int known = graph.VertexCount;
        int vertex = graph.Vertex(id);
        if (vertex == known)
        {
            _awaited[vertex] = place;
        }

        return vertex;
    }

    /// <summary>The place of the first edge with an end that was never declared.</summary>
    public int? FirstUndeclared() => _awaited.Count == 0 ? null : _awaited.Values.Min();
}
