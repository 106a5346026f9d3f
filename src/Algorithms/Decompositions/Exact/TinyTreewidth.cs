using System.Numerics;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Exact treewidth of a graph with a few vertices, without allocating: a depth-first search over elimination orders
/// that visits each set of eliminated vertices once, and takes an almost simplicial vertex without branching.
/// O(2^V · V²) for each width tried. Source: Gogate and Dechter, A complete anytime algorithm for treewidth (2004).
/// </summary>
internal readonly ref struct TinyTreewidth
{
    public const int MostVertices = 14;

    private readonly int _width;
    private readonly Span<ulong> _visited;
    private readonly Span<int> _bags;

    private TinyTreewidth(int width, Span<ulong> visited, Span<int> bags)
    {
        _width = width;
        _visited = visited;
        _bags = bags;
    }

    public static int Width(Graph graph) => Solve(graph, stackalloc int[MostVertices + 1]);

    public static BagSequence Decompose(Graph graph)
    {
        Span<int> bags = stackalloc int[MostVertices + 1];
        Solve(graph, bags);
        var sequence = new BagSequence();
        for (int left = graph.VertexCount; left >= 0; left--)
        {
            int bag = bags[left];
            if (bag != 0 || graph.VertexCount == 0)
            {
                sequence.Add([.. Enumerable.Range(0, graph.VertexCount).Where(vertex => (bag >> vertex & 1) != 0)]);
            }
        }

        return sequence;
    }

    // Leaves in bags[i] the bag that was made when i vertices were left, or 0.
    private static int Solve(Graph graph, Span<int> bags)
    {
        int count = graph.VertexCount;
        Span<int> rows = stackalloc int[count];
        int width = count - 1;
        for (int vertex = 0; vertex < count; vertex++)
        {
            width = Math.Min(width, graph.Degree(vertex));
            foreach (int other in graph.Neighbours(vertex))
            {
                rows[vertex] |= 1 << other;
            }
        }

        Span<ulong> visited = stackalloc ulong[1 + (1 << count >> 6)];
        while (!new TinyTreewidth(width, visited, bags).CanEliminate(rows, (1 << count) - 1))
        {
            visited.Clear();
            width++;
        }

        return width;
    }

    private bool CanEliminate(scoped ReadOnlySpan<int> rows, int left)
    {
        if (int.PopCount(left) <= _width + 1)
        {
            _bags[int.PopCount(left)] = left;
            return true;
        }

        if ((_visited[left >> 6] >> left & 1) != 0)
        {
            return false;
        }

        _visited[left >> 6] |= 1UL << left;
        Span<int> filled = stackalloc int[rows.Length];
        for (int choices = Choices(rows, left); choices != 0; choices &= choices - 1)
        {
            int vertex = BitOperations.TrailingZeroCount(choices);
            int bag = rows[vertex] | (1 << vertex);
            for (int other = 0; other < rows.Length; other++)
            {
                int joined = (bag >> other & 1) == 0 ? rows[other] : rows[other] | bag;
                filled[other] = joined & ~(1 << other) & ~(1 << vertex);
            }

            if (CanEliminate(filled, left & ~(1 << vertex)))
            {
                _bags[int.PopCount(left)] = bag;
                return true;
            }
        }

        return false;
    }

    private int Choices(scoped ReadOnlySpan<int> rows, int left)
    {
        int choices = 0;
        for (; left != 0; left &= left - 1)
        {
            int vertex = BitOperations.TrailingZeroCount(left);
            if (int.PopCount(rows[vertex]) <= _width)
            {
                if (IsAlmostClique(rows, rows[vertex]))
                {
                    return 1 << vertex;
                }

                choices |= 1 << vertex;
            }
        }

        return choices;
    }

    private static bool IsAlmostClique(ReadOnlySpan<int> rows, int set)
    {
        int ends = 0;
        int most = 0;
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            int missing = int.PopCount(set & ~rows[BitOperations.TrailingZeroCount(rest)]) - 1;
            ends += missing;
            most = Math.Max(most, missing);
        }

        return ends == 2 * most;
    }
}
