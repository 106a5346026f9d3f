using System.Numerics;

namespace HeapLang.Algorithms.Sequences.Shapes;

/// <summary>
/// A shape packed as one bit for each rank. One slot serves all later elements of its rank, as a chain, so a second
/// slot there is worth exactly a slot of the next rank. Moving spare slots up like this leaves 2^k shapes of the
/// paper's (k + 1)!, and a shape that the paper refines to infinity from some rank has all its bits set from there.
/// </summary>
internal static class ShapeBits
{
    public static int WordsFor(int rankCount) => (rankCount >> 6) + 1;

    public static bool Has(ReadOnlySpan<ulong> shape, int rank) => (shape[rank >> 6] & (1UL << rank)) != 0;

    public static void Flip(Span<ulong> shape, int rank) => shape[rank >> 6] ^= 1UL << rank;

    /// <summary>Uses up the highest slot that is not above <paramref name="rank"/>. There must be one.</summary>
    public static void Take(Span<ulong> shape, int rank)
    {
        int word = rank >> 6;
        ulong fitting = shape[word] & (ulong.MaxValue >> (63 - (rank & 63)));
        while (fitting == 0)
        {
            fitting = shape[--word];
        }

        shape[word] ^= 1UL << BitOperations.Log2(fitting);
    }

    /// <summary>
    /// Adds slots at the least ranks of the alphabet, from <paramref name="rank"/> up, that have none.
    /// </summary>
    public static void Park(Span<ulong> shape, ReadOnlySpan<ulong> alphabet, int rank, int slots)
    {
        ulong allowed = ulong.MaxValue << rank;
        for (int word = rank >> 6; word < shape.Length && slots > 0; word++, allowed = ulong.MaxValue)
        {
            for (ulong vacant = alphabet[word] & ~shape[word] & allowed; vacant != 0 && slots > 0; slots--)
            {
                shape[word] |= vacant & (0 - vacant);
                vacant &= vacant - 1;
            }
        }
    }

    /// <summary>The lowest rank with a slot, or <see cref="int.MaxValue"/>.</summary>
    public static int Lowest(ReadOnlySpan<ulong> shape)
    {
        int word = shape.IndexOfAnyExcept(0UL);
        return word < 0 ? int.MaxValue : (word << 6) + BitOperations.TrailingZeroCount(shape[word]);
    }

    /// <summary>The least rank from which every rank of the alphabet has a slot.</summary>
    public static int SaturatedFrom(ReadOnlySpan<ulong> shape, ReadOnlySpan<ulong> alphabet)
    {
        for (int word = shape.Length - 1; word >= 0; word--)
        {
            if ((alphabet[word] & ~shape[word]) is not 0 and ulong vacant)
            {
                return (word << 6) + BitOperations.Log2(vacant) + 1;
            }
        }

        return 0;
    }

    public static int CountSlots(ReadOnlySpan<ulong> shape)
    {
        int count = 0;
        foreach (ulong word in shape)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>Writes the ranks of the slots, rising, and fills the rest with <paramref name="none"/>.</summary>
    public static void List(ReadOnlySpan<ulong> shape, Span<int> slots, int none)
    {
        int count = 0;
        for (int word = 0; word < shape.Length; word++)
        {
            for (ulong rest = shape[word]; rest != 0; rest &= rest - 1)
            {
                slots[count++] = (word << 6) + BitOperations.TrailingZeroCount(rest);
            }
        }

        slots[count..].Fill(none);
    }
}
