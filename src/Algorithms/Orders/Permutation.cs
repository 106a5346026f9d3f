namespace HeapLang.Algorithms.Orders;

/// <summary>Small tools for permutations of 0..n-1.</summary>
internal static class Permutation
{
    /// <summary>Up to this length, scratch space goes on the stack, and ranks are found by counting.</summary>
    public const int LongestOnStack = 32;

    /// <summary>The place of each element when sorted by value, and equal values by position. O(n log n).</summary>
    public static int[] RanksOf(ReadOnlySpan<int> sequence)
    {
        int[] ranks = new int[sequence.Length];
        Rank(sequence, ranks);
        return ranks;
    }

    /// <summary>Writes what <see cref="RanksOf"/> returns.</summary>
    public static void Rank(ReadOnlySpan<int> sequence, Span<int> ranks)
    {
        if (sequence.Length <= LongestOnStack)
        {
            RankByCounting(sequence, ranks);
        }
        else
        {
            RankBySorting(sequence, ranks);
        }
    }

    public static int[] Inverse(ReadOnlySpan<int> permutation)
    {
        int[] inverse = new int[permutation.Length];
        for (int index = 0; index < permutation.Length; index++)
        {
            inverse[permutation[index]] = index;
        }

        return inverse;
    }

    /// <summary>For each element, how many earlier ones are lower. A Fenwick tree, O(n log n).</summary>
    public static int[] LowerOnTheLeft(ReadOnlySpan<int> permutation)
    {
        int[] seen = new int[permutation.Length + 1];
        int[] counts = new int[permutation.Length];
        for (int index = 0; index < permutation.Length; index++)
        {
            for (int node = permutation[index]; node > 0; node &= node - 1)
            {
                counts[index] += seen[node];
            }

            for (int node = permutation[index] + 1; node < seen.Length; node += node & -node)
            {
                seen[node]++;
            }
        }

        return counts;
    }

    private static void RankByCounting(ReadOnlySpan<int> sequence, Span<int> ranks)
    {
        for (int later = 0; later < sequence.Length; later++)
        {
            int rank = 0;
            for (int earlier = 0; earlier < later; earlier++)
            {
                int rises = sequence[earlier] <= sequence[later] ? 1 : 0;
                rank += rises;
                ranks[earlier] += 1 - rises;
            }

            ranks[later] = rank;
        }
    }

    private static void RankBySorting(ReadOnlySpan<int> sequence, Span<int> ranks)
    {
        long[] keys = new long[sequence.Length];
        for (int position = 0; position < keys.Length; position++)
        {
            keys[position] = ((long)sequence[position] << 32) + position;
        }

        Array.Sort(keys);
        for (int rank = 0; rank < keys.Length; rank++)
        {
            ranks[(int)keys[rank]] = rank;
        }
    }
}
