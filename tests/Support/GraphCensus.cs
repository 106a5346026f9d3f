using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>One graph of each isomorphism class, and the published counts of those graphs by treewidth.</summary>
public static class GraphCensus
{
    /// <summary>OEIS A263294: row n - 1 counts the graphs with n vertices and treewidth 0, 1, …, n - 1.</summary>
    public static IReadOnlyList<int[]> ByTreewidth { get; } =
    [
        [1],
        [1, 1],
        [1, 2, 1],
        [1, 5, 4, 1],
        [1, 9, 17, 6, 1],
        [1, 19, 72, 53, 10, 1],
        [1, 36, 323, 501, 168, 14, 1],
        [1, 75, 1639, 5889, 4163, 557, 21, 1],
        [1, 152, 9203, 81786, 138923, 42596, 1977, 29, 1],
    ];

    public static List<Graph> Of(int vertices)
    {
        List<Graph> graphs = [new Graph(0, [])];
        for (int count = 0; count < vertices; count++)
        {
            graphs = [.. graphs.SelectMany(WithNewVertexOfLeastDegree).DistinctBy(Fingerprint)];
        }

        return graphs;
    }

    private static IEnumerable<Graph> WithNewVertexOfLeastDegree(Graph graph)
    {
        int count = graph.VertexCount;
        int[] old = [.. Enumerable.Range(0, count)];
        return Enumerable.Range(0, 1 << count)
            .Where(set => old.All(vertex => graph.Degree(vertex) + (set >> vertex & 1) >= int.PopCount(set)))
            .Select(set => old.Where(vertex => (set >> vertex & 1) != 0).Select(vertex => (vertex, count)))
            .Select(added => new Graph(count + 1, graph.Edges.Concat(added)));
    }

    // Colours each pair by the colours of the paths of two steps between its ends, which tells small graphs apart.
    private static ulong Fingerprint(Graph graph)
    {
        int count = graph.VertexCount;
        ulong[] colours = [.. Enumerable.Range(0, count * count).Select(pair =>
            Mix(pair / count == pair % count ? 1UL : graph.HasEdge(pair / count, pair % count) ? 2UL : 3UL))];
        for (int round = 0; round < 3; round++)
        {
            ulong[] next = [.. colours];
            for (int pair = 0; pair < next.Length; pair++)
            {
                (int u, int v) = Math.DivRem(pair, count);
                for (int middle = 0; middle < count; middle++)
                {
                    next[pair] += Mix((3 * colours[(u * count) + middle]) + colours[(middle * count) + v]);
                }
            }

            colours = next;
        }

        return colours.Aggregate(0UL, (sum, colour) => sum + Mix(colour));
    }

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 31)) * 0x9E3779B97F4A7C15;
        return (value ^ (value >> 29)) * 0xBF58476D1CE4E5B9;
    }
}
