using System.Numerics;

namespace HeapLang.Algorithms;

/// <summary>
/// Replaces values by their dense ranks from 0. Heaps depend on order alone, so ranks bring any numbers to the solvers.
/// Takes linear time: a table when the values lie close together, and a radix sort when they do not.
/// </summary>
public static class Ranks
{
    private const int DigitBits = 11;
    private const int ShortLength = 256;

    // A table has a bit and a half for each value in the range, so this many to an element is less than a sort needs.
    private const int RangePerElement = 32;

    /// <summary>For each value, the number of distinct values below it.</summary>
    public static int[] Of(ReadOnlySpan<int> values) => Of(values, Unlimited()).Ranks;

    /// <summary>For each value, the number of distinct values below it.</summary>
    public static int[] Of(ReadOnlySpan<long> values) => Of(values, Unlimited()).Ranks;

    /// <summary>For each value, the number of distinct values below it. The two zeros are equal.</summary>
    /// <exception cref="ArgumentException">A value is NaN, which has no place in the order.</exception>
    public static int[] Of(ReadOnlySpan<double> values)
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

        return Of(keys);
    }

    /// <summary>The ranks stay charged to <paramref name="budget"/>.</summary>
    internal static RankedSequence Of<T>(ReadOnlySpan<T> values, Budget budget)
        where T : unmanaged, IBinaryInteger<T> => Of(values, ValueRange.Of(values, budget), budget);

    internal static RankedSequence Of<T>(ReadOnlySpan<T> values, ValueRange range, Budget budget)
        where T : unmanaged, IBinaryInteger<T>
    {
        budget.Reserve((long)sizeof(int) * values.Length, "ranking the values");
        int[] ranks = GC.AllocateUninitializedArray<int>(values.Length);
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
            ranks[position] = before[offset >> 6] + BitOperations.PopCount(present[offset >> 6] & ((1UL << offset) - 1));
        }

        return before[^1];
    }

    private static int BySorting<T>(ReadOnlySpan<T> values, ValueRange range, int[] ranks, Workspace workspace)
        where T : unmanaged, IBinaryInteger<T>
    {
        (ulong Key, int Position)[] items = workspace.Allocate<(ulong, int)>(values.Length);
        for (int position = 0; position < values.Length; position++)
        {
            workspace.Budget.Poll(position);
            items[position] = (range.OffsetOf(values[position]), position);
        }

        if (items.Length <= ShortLength)
        {
            Array.Sort(items);
        }
        else
        {
            items = RadixSort(items, range.Spread, workspace);
        }

        int rank = -1;
        for (int index = 0; index < items.Length; index++)
        {
            workspace.Budget.Poll(index);
            rank += index > 0 && items[index].Key == items[index - 1].Key ? 0 : 1;
            ranks[items[index].Position] = rank;
        }

        return rank + 1;
    }

    private static (ulong, int)[] RadixSort((ulong, int)[] items, ulong largestKey, Workspace workspace)
    {
        (ulong, int)[] spare = workspace.Allocate<(ulong, int)>(items.Length);
        for (int shift = 0; shift < 64 && largestKey >> shift != 0; shift += DigitBits)
        {
            Distribute(items, spare, shift, workspace.Budget);
            (items, spare) = (spare, items);
        }

        return items;
    }

    private static void Distribute((ulong Key, int Position)[] items, (ulong, int)[] sorted, int shift, Budget budget)
    {
        const ulong DigitMask = (1 << DigitBits) - 1;
        int[] starts = new int[DigitMask + 2];
        foreach ((ulong key, _) in items)
        {
            starts[((key >> shift) & DigitMask) + 1]++;
        }

        for (int digit = 1; digit < starts.Length; digit++)
        {
            starts[digit] += starts[digit - 1];
        }

        for (int index = 0; index < items.Length; index++)
        {
            budget.Poll(index);
            sorted[starts[(items[index].Key >> shift) & DigitMask]++] = items[index];
        }
    }
}
