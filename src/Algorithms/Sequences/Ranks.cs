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
    private const ulong SignBit = 1UL << 63;

    /// <summary>For each value, the number of distinct values below it.</summary>
    public static int[] Of(ReadOnlySpan<int> values) => Of(values, null);

    /// <summary>For each value, the number of distinct values below it.</summary>
    public static int[] Of(ReadOnlySpan<long> values)
    {
        ulong[] keys = GC.AllocateUninitializedArray<ulong>(values.Length);
        for (int index = 0; index < keys.Length; index++)
        {
            keys[index] = (ulong)values[index] ^ SignBit;
        }

        return OfKeys(keys, null);
    }

    /// <summary>For each value, the number of distinct values below it. The two zeros are equal.</summary>
    /// <exception cref="ArgumentException">A value is NaN, which has no place in the order.</exception>
    public static int[] Of(ReadOnlySpan<double> values)
    {
        ulong[] keys = GC.AllocateUninitializedArray<ulong>(values.Length);
        for (int index = 0; index < keys.Length; index++)
        {
            if (double.IsNaN(values[index]))
            {
                throw new ArgumentException($"The value at position {index} is NaN.", nameof(values));
            }

            ulong bits = values[index] == 0 ? 0 : BitConverter.DoubleToUInt64Bits(values[index]);
            keys[index] = bits >= SignBit ? ~bits : bits | SignBit;
        }

        return OfKeys(keys, null);
    }

    internal static int[] Of(ReadOnlySpan<int> values, Budget? budget)
    {
        long workspace = 28L * values.Length;
        budget?.Reserve(workspace, "ranking the values");
        ulong[] keys = GC.AllocateUninitializedArray<ulong>(values.Length);
        for (int index = 0; index < keys.Length; index++)
        {
            keys[index] = (ulong)((long)values[index] - int.MinValue);
        }

        int[] ranks = OfKeys(keys, budget);
        budget?.Release(workspace - (4L * values.Length));
        return ranks;
    }

    private static int[] OfKeys(ulong[] keys, Budget? budget)
    {
        if (keys.Length == 0)
        {
            return [];
        }

        ulong least = keys.Min();
        ulong span = keys.Max() - least;
        budget?.Check();
        return span < 2 * (ulong)keys.Length && span < (ulong)Array.MaxLength
            ? ByTable(keys, least, (int)span + 1)
            : BySorting(keys, least, span, budget);
    }

    private static int[] ByTable(ulong[] keys, ulong least, int width)
    {
        // One bit a value keeps the table in the cache; a rank is the count before its word plus the count within it.
        ulong[] present = new ulong[(width >> 6) + 1];
        foreach (ulong key in keys)
        {
            present[(key - least) >> 6] |= 1UL << (int)(key - least);
        }

        int[] before = new int[present.Length];
        for (int word = 1; word < present.Length; word++)
        {
            before[word] = before[word - 1] + BitOperations.PopCount(present[word - 1]);
        }

        int[] ranks = GC.AllocateUninitializedArray<int>(keys.Length);
        for (int index = 0; index < keys.Length; index++)
        {
            int offset = (int)(keys[index] - least);
            ranks[index] = before[offset >> 6] + BitOperations.PopCount(present[offset >> 6] & ((1UL << offset) - 1));
        }

        return ranks;
    }

    private static int[] BySorting(ulong[] keys, ulong least, ulong span, Budget? budget)
    {
        int[] positions = [.. Enumerable.Range(0, keys.Length)];
        if (keys.Length <= ShortLength)
        {
            Array.Sort(keys, positions);
        }
        else
        {
            RadixSort(ref keys, ref positions, least, span, budget);
        }

        int[] ranks = new int[keys.Length];
        for (int index = 1, rank = 0; index < keys.Length; index++)
        {
            rank += keys[index] == keys[index - 1] ? 0 : 1;
            ranks[positions[index]] = rank;
        }

        return ranks;
    }

    private static void RadixSort(ref ulong[] keys, ref int[] positions, ulong least, ulong span, Budget? budget)
    {
        ulong[] spareKeys = GC.AllocateUninitializedArray<ulong>(keys.Length);
        int[] sparePositions = GC.AllocateUninitializedArray<int>(keys.Length);
        for (int shift = 0; shift < 64 && span >> shift != 0; shift += DigitBits)
        {
            budget?.Check();
            Distribute(keys, positions, spareKeys, sparePositions, least, shift);
            (keys, spareKeys, positions, sparePositions) = (spareKeys, keys, sparePositions, positions);
        }
    }

    private static void Distribute(ulong[] keys, int[] positions, ulong[] toKeys, int[] toPositions, ulong least, int shift)
    {
        const ulong DigitMask = (1 << DigitBits) - 1;
        int[] starts = new int[DigitMask + 2];
        foreach (ulong key in keys)
        {
            starts[(((key - least) >> shift) & DigitMask) + 1]++;
        }

        for (int digit = 1; digit < starts.Length; digit++)
        {
            starts[digit] += starts[digit - 1];
        }

        for (int index = 0; index < keys.Length; index++)
        {
            int target = starts[((keys[index] - least) >> shift) & DigitMask]++;
            toKeys[target] = keys[index];
            toPositions[target] = positions[index];
        }
    }
}
