using System.Numerics;
using HeapLang.Algorithms.Orders;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// Numbers, without gaps, the odd words of a given length that have at most a given number of ones. A word is cut in
/// two, and the low halves are sorted by their number of ones, so those that may go with a high half come first.
/// A word's number is then the sum of two look-ups.
/// </summary>
internal sealed class OrphanIndex
{
    /// <summary>Far more than any memory could count, and short enough for the two tables.</summary>
    public const int LongestWord = 56;

    private readonly int _lowBits;
    private readonly int[] _lowHalves;
    private readonly int[] _lowNumbers;
    private readonly int[] _groupStarts;

    public OrphanIndex(int length, int mostOnes)
    {
        // The lowest bit is always set, and belongs to neither half.
        _lowBits = length / 2;
        _lowHalves = [.. Enumerable.Range(0, 1 << _lowBits).OrderBy(half => BitOperations.PopCount((uint)half))];
        _lowNumbers = Permutation.Inverse(_lowHalves);
        long[] groupSizes =
            [.. Enumerable.Range(0, length).Select(highOnes => Count(_lowBits + 1, mostOnes - highOnes))];
        _groupStarts = new int[(1 << (length - 1 - _lowBits)) + 1];
        for (int high = 0; high < GroupCount; high++)
        {
            _groupStarts[high + 1] = _groupStarts[high] + (int)groupSizes[BitOperations.PopCount((uint)high)];
        }
    }

    /// <summary>The words of a group share their high half, and have consecutive numbers.</summary>
    public int GroupCount => _groupStarts.Length - 1;

    /// <summary>How many words there are.</summary>
    public static long Count(int length, int mostOnes)
    {
        long total = 0;
        long binomial = 1;
        for (int others = 0; others < Math.Min(mostOnes, length); others++)
        {
            total += binomial;
            binomial = binomial * (length - 1 - others) / (others + 1);
        }

        return total;
    }

    /// <summary>The memory of the tables, and of sorting them.</summary>
    public static long Bytes(int length) => 24L << (length / 2);

    public int GroupStart(int group) => _groupStarts[group];

    public ulong WordAt(int group, int number) =>
        ((((ulong)group << _lowBits) | (uint)_lowHalves[number - _groupStarts[group]]) << 1) | 1;

    public int NumberOf(ulong word) =>
        _groupStarts[(int)(word >> (_lowBits + 1))] + _lowNumbers[(int)(word >> 1) & (_lowNumbers.Length - 1)];
}
