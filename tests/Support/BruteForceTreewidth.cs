using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>Treewidth by the O(2^V · V²) recurrence over the sets of vertices that are eliminated first.</summary>
public static class BruteForceTreewidth
{
    public static int Of(Graph graph)
    {
        int[] rows = new int[graph.VertexCount];
        foreach ((int u, int v) in graph.Edges)
        {
            rows[u] |= 1 << v;
            rows[v] |= 1 << u;
        }

        int[] best = new int[1 << rows.Length];
        best[0] = -1;
        for (int set = 1; set < best.Length; set++)
        {
            best[set] = int.MaxValue;
            for (int rest = set; rest != 0; rest &= rest - 1)
            {
                int last = rest & -rest;
                if (best[set - last] < best[set])
                {
                    best[set] = Math.Min(best[set], Math.Max(best[set - last], ReachedOutside(rows, set, last)));
                }
            }
        }

        return best[^1];
    }

    private static int ReachedOutside(int[] rows, int set, int start)
    {
        int reached = start;
        for (int done = 0, open = start; open != 0; open = reached & set & ~done)
        {
            reached |= rows[int.TrailingZeroCount(open)];
            done |= open & -open;
        }

        return int.PopCount(reached & ~set);
    }
}
