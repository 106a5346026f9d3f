using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders;
using HeapLang.Algorithms.Orders.Alphabet;

namespace HeapLang.Algorithms.Statistics;

/// <summary>The statistics of a permutation of 1..n that depend on its very values, each in O(n).</summary>
internal static class PermutationStatistics
{
    /// <summary>The first position whose value is outside 1..n or repeated, or -1 for a permutation.</summary>
    public static int FindFault(ReadOnlySpan<int> sequence, SolveOptions options)
    {
        Span<bool> isSeen = sequence.Length <= ScanLimits.LongestOnStack
            ? stackalloc bool[ScanLimits.LongestOnStack]
            : ScanLimits.Allocate<bool>(sequence.Length, options);
        for (int position = 0; position < sequence.Length; position++)
        {
            ScanLimits.Poll(position, options);
            int index = sequence[position] - 1;
            if ((uint)index >= sequence.Length || isSeen[index])
            {
                return position;
            }

            isSeen[index] = true;
        }

        return -1;
    }

    public static int Cycles(ReadOnlySpan<int> permutation, SolveOptions options)
    {
        Span<bool> isSeen = permutation.Length <= ScanLimits.LongestOnStack
            ? stackalloc bool[ScanLimits.LongestOnStack]
            : ScanLimits.Allocate<bool>(permutation.Length, options);
        int cycles = 0;
        for (int start = 0; start < permutation.Length; start++)
        {
            cycles += isSeen[start] ? 0 : 1;
            for (int position = start; !isSeen[position]; position = permutation[position] - 1)
            {
                ScanLimits.Poll(position, options);
                isSeen[position] = true;
            }
        }

        return cycles;
    }

    public static int FixedPoints(ReadOnlySpan<int> permutation, SolveOptions options) =>
        CountShifts(permutation, 0, 0, options);

    /// <summary>The elements that are larger than their position.</summary>
    public static int Excedances(ReadOnlySpan<int> permutation, SolveOptions options) =>
        CountShifts(permutation, 1, int.MaxValue, options);

    /// <summary>The pairs of neighbours whose values differ by one.</summary>
    public static int Bonds(ReadOnlySpan<int> permutation, SolveOptions options)
    {
        int bonds = 0;
        for (int position = 1; position < permutation.Length; position++)
        {
            ScanLimits.Poll(position, options);
            bonds += permutation[position] - permutation[position - 1] is 1 or -1 ? 1 : 0;
        }

        return bonds;
    }

    /// <summary>Whether no stretch of 2 to n - 1 positions holds consecutive values.</summary>
    public static bool IsSimple(ReadOnlySpan<int> permutation, SolveOptions options)
    {
        if (permutation.Length > 2 && Bonds(permutation, options) > 0)
        {
            return false;
        }

        bool isShort = permutation.Length <= Permutation.LongestOnStack;
        Span<int> ranks = isShort
            ? stackalloc int[permutation.Length]
            : ScanLimits.Allocate<int>(permutation.Length, options);
        for (int position = 0; position < ranks.Length; position++)
        {
            ranks[position] = permutation[position] - 1;
        }

        return SubstitutionDecomposition.CountMerges(ranks, isShort ? null : new Budget(options)) <= 1;
    }

    private static int CountShifts(ReadOnlySpan<int> permutation, int least, int most, SolveOptions options)
    {
        int count = 0;
        for (int position = 0; position < permutation.Length; position++)
        {
            ScanLimits.Poll(position, options);
            int shift = permutation[position] - (position + 1);
            count += shift >= least & shift <= most ? 1 : 0;
        }

        return count;
    }
}
