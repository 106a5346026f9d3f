namespace HeapLang.Algorithms;

/// <summary>The classical statistics of a sequence. On short sequences none of them allocates.</summary>
internal static class SequenceStatistics
{
    private const int Short = 64;
    private const int PollMask = 0xFFFF;

    /// <summary>The length of a longest non-decreasing subsequence, by patience sorting in O(n log n).</summary>
    public static int LongestRising(ReadOnlySpan<int> sequence, SolveOptions options) => CountPiles(sequence, false, options);

    /// <summary>The length of a longest strictly decreasing subsequence, by patience sorting in O(n log n).</summary>
    public static int LongestFalling(ReadOnlySpan<int> sequence, SolveOptions options) => CountPiles(sequence, true, options);

    public static int Descents(ReadOnlySpan<int> sequence) => CountSteps(sequence, -1);

    public static int Ascents(ReadOnlySpan<int> sequence) => CountSteps(sequence, 1);

    /// <summary>The pairs i &lt; j with a larger element at i, by a Fenwick tree over the ranks in O(n log n).</summary>
    public static long Inversions(ReadOnlySpan<int> sequence, SolveOptions options)
    {
        if (sequence.Length <= Short)
        {
            return Occurrences(sequence, [2, 1], options);
        }

        var budget = new Budget(options);
        int[] ranks = Ranks.Of(sequence, budget).Ranks;
        int[] seen = new int[ranks.Length + 1];
        long inversions = 0;
        for (int position = 0; position < ranks.Length; position++)
        {
            Poll(position, options);
            inversions += position;
            for (int node = ranks[position] + 1; node > 0; node &= node - 1)
            {
                inversions -= seen[node];
            }

            for (int node = ranks[position] + 1; node < seen.Length; node += node & -node)
            {
                seen[node]++;
            }
        }

        return inversions;
    }

    /// <summary>The subsequences order-isomorphic to a pattern of length m, by backtracking in O(m · n^m) at worst.</summary>
    public static long Occurrences(ReadOnlySpan<int> sequence, ReadOnlySpan<int> pattern, SolveOptions options)
    {
        if (pattern.IsEmpty)
        {
            return 1;
        }

        // chosen[d] is the value matched to pattern[d], and next[d] the position to try there next.
        Span<int> room = pattern.Length <= Short ? stackalloc int[2 * pattern.Length] : new int[2 * pattern.Length];
        Span<int> chosen = room[..pattern.Length];
        Span<int> next = room[pattern.Length..];
        long count = 0;
        for (int depth = 0, steps = 1; depth >= 0; steps++)
        {
            Poll(steps, options);
            int position = next[depth]++;
            if (position > sequence.Length - pattern.Length + depth)
            {
                depth--;
            }
            else if (Extends(chosen[..depth], sequence[position], pattern))
            {
                if (depth == pattern.Length - 1)
                {
                    count++;
                    continue;
                }

                chosen[depth++] = sequence[position];
                next[depth] = position + 1;
            }
        }

        return count;
    }

    private static bool Extends(ReadOnlySpan<int> chosen, int value, ReadOnlySpan<int> pattern)
    {
        for (int earlier = 0; earlier < chosen.Length; earlier++)
        {
            if (chosen[earlier].CompareTo(value) != pattern[earlier].CompareTo(pattern[chosen.Length]))
            {
                return false;
            }
        }

        return true;
    }

    private static int CountPiles(ReadOnlySpan<int> sequence, bool isFalling, SolveOptions options)
    {
        Span<int> tops = sequence.Length <= Short ? stackalloc int[sequence.Length] : new int[sequence.Length];
        int piles = 0;
        for (int position = 0; position < sequence.Length; position++)
        {
            Poll(position + 1, options);
            int value = sequence[position];
            int low = 0;
            for (int high = piles; low < high;)
            {
                int middle = (low + high) >>> 1;
                (low, high) = tops[middle] > value == isFalling ? (middle + 1, high) : (low, middle);
            }

            tops[low] = value;
            piles = Math.Max(piles, low + 1);
        }

        return piles;
    }

    private static int CountSteps(ReadOnlySpan<int> sequence, int direction)
    {
        int count = 0;
        for (int position = 1; position < sequence.Length; position++)
        {
            count += sequence[position].CompareTo(sequence[position - 1]) == direction ? 1 : 0;
        }

        return count;
    }

    private static void Poll(int step, SolveOptions options)
    {
        if ((step & PollMask) == 0)
        {
            new Budget(options).Check();
        }
    }
}
