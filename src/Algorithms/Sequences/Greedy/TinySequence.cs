using System.Numerics;
using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.Sequences.Greedy;

/// <summary>Best fit on at most 64 elements, with the free slots as bits of a word. Allocates nothing.</summary>
internal static class TinySequence
{
    public const int MaxLength = 64;

    /// <summary>The fewest heaps that hold the sequence, or <paramref name="limit"/> if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountHeapsUpTo(int limit, ReadOnlySpan<int> sequence, int arity)
    {
        int heaps = arity == 2 ? CountBinaryHeaps(limit, sequence) : -1;
        return heaps >= 0 ? heaps : CountAnyHeaps(limit, sequence, arity);
    }

    /// <summary>Ranks from 0, all distinct. Breaking ties by position keeps who may be whose parent.</summary>
    public static void RankApart(ReadOnlySpan<int> sequence, Span<int> ranks)
    {
        ulong present = 0;
        int spread = 0;
        foreach (int value in sequence)
        {
            present |= 1UL << value;
            spread |= value;
        }

        bool distinctAndSmall = (uint)spread < 64 && BitOperations.PopCount(present) == sequence.Length;
        for (int position = 0; position < sequence.Length; position++)
        {
            ranks[position] = distinctAndSmall
                ? BitOperations.PopCount(present & ((1UL << sequence[position]) - 1))
                : RankByCounting(sequence, position);
        }
    }

    private static int RankByCounting(ReadOnlySpan<int> sequence, int position)
    {
        int rank = 0;
        for (int other = 0; other < sequence.Length; other++)
        {
            rank += (long)sequence[other] - sequence[position] < (other < position ? 1 : 0) ? 1 : 0;
        }

        return rank;
    }

    /// <summary>Gives -1 at a value outside 0..63, or at one that would get a third free slot.</summary>
    private static int CountBinaryHeaps(int limit, ReadOnlySpan<int> sequence)
    {
        ulong oneFree = 0;
        ulong twoFree = 0;
        int heaps = 0;
        foreach (int value in sequence)
        {
            if ((uint)value > 63)
            {
                return -1;
            }

            ulong fitting = oneFree << (63 - value);
            ulong own = 1UL << value;
            if (fitting != 0)
            {
                ulong parent = own >> BitOperations.LeadingZeroCount(fitting);
                oneFree ^= parent & ~twoFree;
                twoFree &= ~parent;
            }
            else if (++heaps == limit)
            {
                break;
            }

            if ((oneFree & own) != 0)
            {
                return -1;
            }

            oneFree |= own;
            twoFree |= own;
        }

        return heaps;
    }

    private static int CountAnyHeaps(int limit, ReadOnlySpan<int> sequence, int arity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        Span<int> ranks = stackalloc int[sequence.Length];
        Span<int> children = stackalloc int[sequence.Length];
        RankApart(sequence, ranks);
        ulong open = 0;
        int heaps = 0;
        foreach (int rank in ranks)
        {
            ulong fitting = open & ((1UL << rank) - 1);
            if (fitting == 0 && ++heaps == limit)
            {
                break;
            }

            if (fitting != 0 && ++children[BitOperations.Log2(fitting)] == arity)
            {
                open ^= 1UL << BitOperations.Log2(fitting);
            }

            open |= 1UL << rank;
        }

        return heaps;
    }
}
