using System.Numerics;

namespace HeapLang.Algorithms;

/// <summary>
/// The length of a longest heapable subsequence of at most 20 elements, by branch and bound on the stack. A state is one
/// word with a bit for each free slot, in the order of the values. Allocates nothing.
/// </summary>
internal static class TinySearch
{
    public const int MaxLength = 20;

    /// <summary>Gives false when the sequence is too long, or its slots do not fit 128 bits.</summary>
    public static bool TryLength(ReadOnlySpan<int> sequence, int arity, out int length)
    {
        length = 0;
        if (sequence.Length > MaxLength)
        {
            return false;
        }

        Span<int> places = stackalloc int[MaxLength];
        places = places[..sequence.Length];
        TinySequence.RankApart(sequence, places);

        // A node with room for all the others never fills up: one slot that is never used up does the same.
        bool unlimited = arity >= sequence.Length - 1;
        int width = unlimited ? 1 : arity;
        if (width * sequence.Length > 128)
        {
            return false;
        }

        length = unlimited ? LargestQuadrant(places)
            : width * sequence.Length <= 64 ? Search<ulong>.Run(places, width)
            : Search<UInt128>.Run(places, width);
        return true;
    }

    private static int LargestQuadrant(ReadOnlySpan<int> ranks)
    {
        int best = 0;
        uint future = (1u << ranks.Length) - 1;
        foreach (int rank in ranks)
        {
            best = Math.Max(best, BitOperations.PopCount(future >> rank));
            future ^= 1u << rank;
        }

        return best;
    }

    private ref struct Search<TBits>(ReadOnlySpan<int> places, TBits nodeSlots)
        where TBits : unmanaged, IBinaryInteger<TBits>
    {
        private readonly ReadOnlySpan<int> _places = places;
        private int _best;

        public static int Run(Span<int> places, int arity)
        {
            TBits future = TBits.Zero;
            foreach (ref int place in places)
            {
                place *= arity;
                future |= TBits.One << place;
            }

            var search = new Search<TBits>(places, (TBits.One << arity) - TBits.One);
            search.TryRoots(future);
            return search._best;
        }

        private void TryRoots(TBits future)
        {
            // An earlier, smaller element could stand above any other root.
            int lowest = int.MaxValue;
            for (int position = 0; position < _places.Length - _best; position++)
            {
                int place = _places[position];
                future ^= TBits.One << place;
                if (place < lowest)
                {
                    lowest = place;
                    Extend(position + 1, nodeSlots << place, future, 1);
                }
            }
        }

        /// <summary>Keeps in the recursive call and skips in the loop, so the depth is at most the length.</summary>
        private void Extend(int position, TBits slots, TBits future, int kept)
        {
            // Only elements above the lowest slot can still be kept.
            while (kept + int.CreateTruncating(TBits.PopCount(future & -(slots & -slots))) > _best)
            {
                if (position == _places.Length)
                {
                    _best = kept;
                    return;
                }

                int place = _places[position++];
                TBits own = TBits.One << place;
                TBits fitting = slots & (own - TBits.One);
                future ^= own;
                if (fitting == TBits.Zero)
                {
                    continue;
                }

                TBits taken = TBits.One << int.CreateTruncating(TBits.Log2(fitting));
                TBits after = (slots ^ taken) | (nodeSlots << place);

                // If no later element lies between the slot and this element, the slot is of no better use.
                if ((future & (own - taken)) == TBits.Zero)
                {
                    (slots, kept) = (after, kept + 1);
                }
                else
                {
                    Extend(position, after, future, kept + 1);
                }
            }
        }
    }
}
