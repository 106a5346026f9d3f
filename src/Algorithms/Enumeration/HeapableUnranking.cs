using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// Finds the heapable permutation of a given rank. It walks the prefixes in order, notes how many permutations each
/// finished one had, and jumps over any later prefix that leaves the same free slots between its unused values. The
/// cost grows with the rank, up to about 2^n steps for the last.
/// </summary>
internal sealed class HeapableUnranking(int length, int arity, Budget budget)
{
    // A key has a bit for each unused value, at most as many for slots, and a leading one.
    private const int MostUnusedInKey = 63;
    private const int BytesPerEntry = 128;

    private readonly HeapableCursor _cursor = new(length, arity, []);
    private readonly Dictionary<UInt128, BigInteger> _completions = [];
    private readonly Stack<(int Depth, UInt128 Key, BigInteger FirstRank)> _openPrefixes = [];

    /// <summary>Null when the rank is past the end.</summary>
    public static int[]? Find(int length, int arity, BigInteger rank, Budget budget) =>
        new HeapableUnranking(length, arity, budget).Find(rank);

    private int[]? Find(BigInteger rank)
    {
        BigInteger passed = BigInteger.Zero;
        int depth = 0;
        while (passed < rank)
        {
            budget.Check();
            (depth, BigInteger jump) = Descend(depth, passed, rank - passed);
            passed += jump;
            depth = _cursor.AdvancePrefix(depth) + 1;
            if (depth == 0)
            {
                return null;
            }

            Close(depth, passed);
        }

        return _cursor.Current;
    }

    // The shortest prefix of the cursor's permutation, of this depth or more, whose count is known and not too large.
    private (int Depth, BigInteger Count) Descend(int least, BigInteger passed, BigInteger most)
    {
        for (int depth = Math.Max(least, length - MostUnusedInKey); depth < length - 1; depth++)
        {
            UInt128 key = Key(depth);
            if (_completions.TryGetValue(key, out BigInteger count) && count <= most)
            {
                return (depth, count);
            }

            _openPrefixes.Push((depth, key, passed));
        }

        return (length, BigInteger.One);
    }

    private void Close(int depth, BigInteger passed)
    {
        while (_openPrefixes.Count > 0 && _openPrefixes.Peek().Depth >= depth)
        {
            (_, UInt128 key, BigInteger firstRank) = _openPrefixes.Pop();
            budget.Reserve(BytesPerEntry, "the table of prefixes");
            _completions[key] = passed - firstRank;
        }
    }

    // From the top down: a 0 for each unused value, and a 1 for each free slot that one of them could still take.
    private UInt128 Key(int depth)
    {
        int[] freeSlots = _cursor.FreeSlotsAfter(depth);
        UInt128 key = 1;
        int unserved = 0;
        for (int value = length, index = length - 1; value >= 0; value--)
        {
            if (index >= depth && _cursor.Current[index] == value)
            {
                key <<= 1;
                unserved++;
                index--;
            }
            else
            {
                int useful = Math.Min(freeSlots[value], unserved);
                key = ((key + 1) << useful) - 1;
                unserved -= useful;
            }
        }

        return key;
    }
}
