using System.Numerics;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms;

/// <summary>
/// Replaces values by their dense ranks from 0. Heaps depend on order alone, so ranks bring any numbers to the solvers.
/// It uses a table when the values lie close together and a radix sort when not: linear time for ints, else O(n log n).
/// </summary>
public static class Ranks
{
    private const int DigitBits = 11;
    private const int ShortLength = 1024;

    // A table has a bit and a half for each value in the range, so this many to an element is less than a sort needs.
    private const int RangePerElement = 32;

    /// <summary>For each value, the number of distinct values below it.</summary>
    public static int[] Of(ReadOnlySpan<int> values) => Of(values, Unlimited()).Ranks;

    /// <summary>For each value, the number of distinct values below it.</summary>
    public static int[] Of(ReadOnlySpan<long> values) => Of(values, Unlimited()).Ranks;

    /// <summary>For each value, the number of distinct values below it. The two zeros are equal.</summary>
    /// <exception cref="ArgumentException">A value is NaN, which has no place in the order.</exception>
    public static int[] Of(ReadOnlySpan<double> values) => OfReals(values, Unlimited());

    internal static int[] OfReals(ReadOnlySpan<double> values, Budget budget)
    {
        long[] keys = GC.AllocateUninitializedArray<long>(values.Length);
        for (int position = 0; position < keys.Length; position++)
        {
            if (double.IsNaN(values[position]))
            {
                throw new ArgumentException($"The value at position {position} is NaN.", nameof(values));
            }

            // The bits of a double are a sign and a magnitude that is ordered like an integer.
            long bits = BitConverter.DoubleToInt64Bits(values[position]);
            keys[position] = bits < 0 ? -(bits & long.MaxValue) : bits;
        }

        return Of<long>(keys, budget).Ranks;
    }

    /// <summary>The ranks stay charged to <paramref name="budget"/>.</summary>
    internal static RankedSequence Of<T>(ReadOnlySpan<T> values, Budget budget)
        where T : unmanaged, IBinaryInteger<T> => Of(values, ValueRange.Of(values, budget), budget);

    internal static RankedSequence Of<T>(ReadOnlySpan<T> values, ValueRange range, Budget budget)
        where T : unmanaged, IBinaryInteger<T>
    {
        budget.Reserve((long)sizeof(int) * values.Length, "ranking the values");
        return Fill(GC.AllocateUninitializedArray<int>(values.Length), values, range, budget);
    }

    /// <summary>The ranks are released with <paramref name="owner"/>.</summary>
    internal static RankedSequence Of(ReadOnlySpan<int> values, Workspace owner) =>
        Fill(owner.Allocate<int>(values.Length), values, ValueRange.Of(values, owner.Budget), owner.Budget);

    private static RankedSequence Fill<T>(int[] ranks, ReadOnlySpan<T> values, ValueRange range, Budget budget)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var workspace = new Workspace(budget);
        int rankCount = range.Spread < (ulong)Math.Min((long)RangePerElement * values.Length, int.MaxValue)
            ? ByTable(values, range, ranks, workspace)
            : BySorting(values, range, ranks, workspace);
        return new RankedSequence(ranks, rankCount);
    }

    private static Budget Unlimited() => new(new SolveOptions { MaxMemory = long.MaxValue });

    private static int ByTable<T>(ReadOnlySpan<T> values, ValueRange range, int[] ranks, Workspace workspace)
        where T : unmanaged, IBinaryInteger<T>
    {
        // One bit a value keeps the table in the cache; a rank is the count before its word plus the count within it.
        Budget budget = workspace.Budget;
        ulong[] present = workspace.Allocate<ulong>((long)(range.Spread >> 6) + 1);
        for (int position = 0; position < values.Length; position++)
        {
            budget.Poll(position);
            int offset = (int)range.OffsetOf(values[position]);
            present[offset >> 6] |= 1UL << offset;
        }

        int[] before = workspace.Allocate<int>(present.Length + 1);
        for (int word = 0; word < present.Length; word++)
        {
            before[word + 1] = before[word] + BitOperations.PopCount(present[word]);
        }

        for (int position = 0; position < values.Length; position++)
        {
            budget.Poll(position);
            int offset = (int)range.OffsetOf(values[position]);
            ulong lowerInWord = present[offset >> 6] & ((1UL << offset) - 1);
            ranks[position] = before[offset >> 6] + BitOperations.PopCount(lowerInWord);
        }

        return before[^1];
    }

    /// <summary>
    /// Sorts words of a key above a position. The key is a value's 32 leading bits, and then its other bits.
    /// </summary>
    private static int BySorting<T>(ReadOnlySpan<T> values, ValueRange range, int[] ranks, Workspace workspace)
        where T : unmanaged, IBinaryInteger<T>
    {
        Budget budget = workspace.Budget;
        int lowBits = Math.Max(0, 32 - BitOperations.LeadingZeroCount(range.Spread));
        ulong[] words = workspace.Allocate<ulong>(values.Length);
        for (int position = 0; position < values.Length; position++)
        {
            budget.Poll(position);
            words[position] = (range.OffsetOf(values[position]) >> lowBits << 32) | (uint)position;
        }

        words = SortByKey(words, workspace);
        int rankCount = 0;
        for (int start = 0, end = 0; start < words.Length; start = end)
        {
            for (; end < words.Length && words[end] >> 32 == words[start] >> 32; end++)
            {
                budget.Poll(end);
            }

            Span<ulong> group = words.AsSpan(start..end);
            if (group.Length > 1 && lowBits > 0)
            {
                foreach (ref ulong word in group)
                {
                    word = (range.OffsetOf(values[(int)word]) << (64 - lowBits)) | (uint)word;
                }

                group.Sort();
            }

            rankCount = Number(group, rankCount, ranks);
        }

        return rankCount;
    }

    /// <summary>
    /// Gives ranks from <paramref name="next"/> on to sorted words, and returns the first that is left.
    /// </summary>
    private static int Number(ReadOnlySpan<ulong> sorted, int next, int[] ranks)
    {
        for (int index = 0; index < sorted.Length; index++)
        {
            next += index > 0 && sorted[index] >> 32 != sorted[index - 1] >> 32 ? 1 : 0;
            ranks[(int)sorted[index]] = next;
        }

        return next + 1;
    }

    private static ulong[] SortByKey(ulong[] words, Workspace workspace)
    {
        if (words.Length <= ShortLength)
        {
            Array.Sort(words);
            return words;
        }

        ulong[] spare = workspace.Allocate<ulong>(words.Length);
        for (int shift = 32; shift < 64; shift += DigitBits)
        {
            Distribute(words, spare, shift, workspace.Budget);
            (words, spare) = (spare, words);
        }

        return words;
    }

    private static void Distribute(ulong[] words, ulong[] sorted, int shift, Budget budget)
    {
        const ulong DigitMask = (1 << DigitBits) - 1;
        int[] starts = new int[DigitMask + 2];
        foreach (ulong word in words)
        {
            starts[((word >> shift) & DigitMask) + 1]++;
        }

        for (int digit = 1; digit < starts.Length; digit++)
        {
            starts[digit] += starts[digit - 1];
        }

        for (int index = 0; index < words.Length; index++)
        {
            budget.Poll(index);
            sorted[starts[(words[index] >> shift) & DigitMask]++] = words[index];
        }
    }
}
