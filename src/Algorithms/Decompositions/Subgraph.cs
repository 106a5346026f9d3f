using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>Induced subgraphs, in time that does not depend on the size of the graph around them.</summary>
internal static class Subgraph
{
    public static Dictionary<int, int> Places(IEnumerable<int> vertices) =>
        vertices.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

    /// <summary>The edges among the vertices, as pairs of their places.</summary>
    public static List<(int, int)> Edges(
        Graph graph, IReadOnlyList<int> vertices, Dictionary<int, int> places, Effort effort)
    {
        List<(int, int)> edges = [];
        foreach ((int place, int vertex) in vertices.Index())
        {
            // For a hub it is cheaper to look its few neighbours here up than to read its list.
            ReadOnlySpan<int> candidates = graph.Degree(vertex) > 4L * vertices.Count
                ? [.. vertices.Where(other => graph.HasEdge(vertex, other))]
                : graph.Neighbours(vertex);
            effort.Spend(8L * Math.Min(graph.Degree(vertex), 4L * vertices.Count));
            foreach (int other in candidates)
            {
                if (other < vertex && places.TryGetValue(other, out int otherPlace))
                {
                    edges.Add((place, otherPlace));
                }
            }
        }

        return edges;
    }

    /// <summary>A connected sample of at most the given size, grown through vertices of high degree.</summary>
    public static Graph DenseSample(Graph graph, int size, Effort effort)
    {
        int start = Enumerable.Range(0, graph.VertexCount).MaxBy(graph.Degree);
        bool[] isSeen = new bool[graph.VertexCount];
        isSeen[start] = true;
        var waiting = new PriorityQueue<int, long>([(start, 0)]);
        List<int> vertices = [];
        for (int seen = 0; vertices.Count < size && waiting.TryDequeue(out int vertex, out _);)
        {
            vertices.Add(vertex);
            foreach (int other in graph.Neighbours(vertex))
            {
                effort.Spend(8);
                if (!isSeen[other])
                {
                    isSeen[other] = true;
                    waiting.Enqueue(other, ++seen - ((long)graph.Degree(other) << 32));
                }
            }
        }

        return new Graph(vertices.Count, Edges(graph, vertices, Places(vertices), effort));
    }
}
