using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms.Statistics;

/// <summary>The statistics of a sequence that count or measure its subsequences.</summary>
internal static class Subsequences
{
    /// <summary>The length of a longest non-decreasing subsequence, by patience sorting in O(n log n).</summary>
    public static int LongestRising(ReadOnlySpan<int> sequence, SolveOptions options) =>
        CountPiles(sequence, isFalling: false, options);

    /// <summary>The length of a longest strictly decreasing subsequence, by patience sorting in O(n log n).</summary>
    public static int LongestFalling(ReadOnlySpan<int> sequence, SolveOptions options) =>
        CountPiles(sequence, isFalling: true, options);

    /// <summary>The pairs i &lt; j with a larger element at i, in O(n log n).</summary>
    public static long Inversions(ReadOnlySpan<int> sequence, SolveOptions options)
    {
        if (sequence.Length > ScanLimits.LongestOnStack)
        {
            return InversionsByFenwickTree(sequence, options);
        }

        int inversions = 0;
        for (int position = 1; position < sequence.Length; position++)
        {
            int value = sequence[position];
            foreach (int earlier in sequence[..position])
            {
                inversions += earlier > value ? 1 : 0;
            }
        }

        return inversions;
    }

    /// <summary>
    /// The subsequences in the same relative order as a pattern of length m, but at most <paramref name="limit"/>. It
    /// backtracks, in O(m · n^m) at worst.
    /// </summary>
    public static long Occurrences(
        ReadOnlySpan<int> sequence, ReadOnlySpan<int> pattern, SolveOptions options, long limit = long.MaxValue)
    {
        if (pattern.IsEmpty)
        {
            return 1;
        }

        // At each depth: the value matched to that element of the pattern, and the position to try there next.
        bool isShort = pattern.Length <= ScanLimits.LongestOnStack;
        Span<int> chosen = isShort ? stackalloc int[pattern.Length] : ScanLimits.Allocate<int>(pattern.Length, options);
        Span<int> next = isShort ? stackalloc int[pattern.Length] : ScanLimits.Allocate<int>(pattern.Length, options);
        long count = 0;
        for (int depth = 0, steps = 0; depth >= 0 && count < limit; steps++)
        {
            ScanLimits.Poll(steps, options);
            int position = next[depth]++;
            if (position > sequence.Length - pattern.Length + depth)
            {
                depth--;
            }
            else if (depth == pattern.Length - 1)
            {
                count += Extends(chosen[..depth], sequence[position], pattern) ? 1 : 0;
            }
            else if (Extends(chosen[..depth], sequence[position], pattern))
            {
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

    private static long InversionsByFenwickTree(ReadOnlySpan<int> sequence, SolveOptions options)
    {
        RankedSequence ranked = Ranks.Of(sequence, new Budget(options));
        int[] seen = ScanLimits.Allocate<int>(ranked.RankCount + 1, options);
        long inversions = 0;
        for (int position = 0; position < ranked.Length; position++)
        {
            ScanLimits.Poll(position, options);
            inversions += position;
            for (int node = ranked.Ranks[position] + 1; node > 0; node &= node - 1)
            {
                inversions -= seen[node];
            }

            for (long node = ranked.Ranks[position] + 1; node < seen.Length; node += node & -node)
            {
                seen[node]++;
            }
        }

        return inversions;
    }

    private static int CountPiles(ReadOnlySpan<int> sequence, bool isFalling, SolveOptions options)
    {
        Span<int> tops = sequence.Length <= ScanLimits.LongestOnStack
            ? stackalloc int[sequence.Length]
            : ScanLimits.Allocate<int>(sequence.Length, options);
        int piles = 0;
        for (int position = 0; position < sequence.Length; position++)
        {
            ScanLimits.Poll(position, options);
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
}
