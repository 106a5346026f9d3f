using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms.Sequences.Greedy;

/// <summary>Heaps of arity 1, which are non-decreasing subsequences, by patience sorting in O(n log n).</summary>
internal static class Chains
{
    /// <summary>A longest non-decreasing subsequence, each element the child of the one before.</summary>
    public static Heap Longest(RankedSequence sequence, Budget budget)
    {
        using var workspace = new Workspace(budget);
        int[] ranks = sequence.Ranks;
        int[] previous = workspace.Allocate<int>(ranks.Length);

        // For each length, the least rank that ends a chain of that length, and its position.
        int[] tails = workspace.Allocate<int>(ranks.Length);
        int[] ends = workspace.Allocate<int>(ranks.Length);
        int longest = 0;
        for (int position = 0; position < ranks.Length; position++)
        {
            budget.Poll(position);
            int length = CountAtMost(tails.AsSpan(0, longest), ranks[position]);
            previous[position] = length == 0 ? BestFit.NoParent : ends[length - 1];
            (tails[length], ends[length]) = (ranks[position], position);
            longest = Math.Max(longest, length + 1);
        }

        int[] positions = ends[..longest];
        for (int node = longest - 1; node > 0; node--)
        {
            positions[node - 1] = previous[positions[node]];
        }

        return BestFit.ToHeap(positions, Array.ConvertAll(positions, position => previous[position]));
    }

    private static int CountAtMost(ReadOnlySpan<int> rising, int value)
    {
        int low = 0;
        for (int high = rising.Length; low < high;)
        {
            int middle = (low + high) >>> 1;
            (low, high) = rising[middle] <= value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
