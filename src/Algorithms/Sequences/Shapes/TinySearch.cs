using System.Numerics;
using HeapLang.Algorithms.Sequences.Greedy;

namespace HeapLang.Algorithms.Sequences.Shapes;

/// <summary>
/// The length of a longest heapable subsequence of a few elements, by branch and bound. A state is a shape in one word,
/// as in <see cref="ShapeBits"/>, with its slots on the elements still to come. Allocates nothing.
/// </summary>
internal ref struct TinySearch
{
    public const int MaxLength = 24;

    private readonly ReadOnlySpan<int> _ranks;
    private readonly int _arity;
    private int _best;

    private TinySearch(ReadOnlySpan<int> ranks, int arity)
    {
        _ranks = ranks;
        _arity = arity;
    }

    public static int Length(ReadOnlySpan<int> sequence, int arity)
    {
        Span<int> ranks = stackalloc int[MaxLength];
        ranks = ranks[..sequence.Length];
        TinySequence.RankApart(sequence, ranks);
        var search = new TinySearch(ranks, arity);
        search.TryRoots();
        return search._best;
    }

    private void TryRoots()
    {
        uint future = (1u << _ranks.Length) - 1;
        int least = int.MaxValue;
        for (int position = 0; position < _ranks.Length - _best; position++)
        {
            int rank = _ranks[position];
            future ^= 1u << rank;
            if (rank < least)
            {
                least = rank;
                Extend(position + 1, Park(0, future, rank), future, 1);
            }
        }
    }

    /// <summary>Keeps in the recursive call and skips in the loop, so the depth is at most the length.</summary>
    private void Extend(int position, uint slots, uint future, int kept)
    {
        // Only the elements from the lowest slot up can still be kept.
        for (uint reachable; kept + BitOperations.PopCount(reachable = future & (slots | (0 - slots))) > _best;)
        {
            if (reachable == slots)
            {
                _best = kept + BitOperations.PopCount(slots);
                return;
            }

            int rank = _ranks[position++];
            uint own = 1u << rank;
            future ^= own;
            if ((slots & own) != 0)
            {
                (slots, kept) = (Park(slots ^ own, future, rank), kept + 1);
            }
            else if ((slots & (own - 1)) is not 0 and uint fitting)
            {
                Extend(position, Park(slots ^ (1u << BitOperations.Log2(fitting)), future, rank), future, kept + 1);
            }
        }
    }

    private readonly uint Park(uint slots, uint future, int rank)
    {
        uint vacant = future & ~slots & (uint.MaxValue << rank);
        uint left = vacant & (vacant - 1);
        for (int parked = 1; parked < _arity && left != 0; parked++)
        {
            left &= left - 1;
        }

        return slots | (vacant ^ left);
    }
}
