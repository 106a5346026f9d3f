using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HeapLang.Algorithms;

/// <summary>
/// Drops the states that another can stand in for. A stands in for B when it takes no more capacity, connects all
/// that B connects, has no block that B's completion might miss, and loses no more. Kept states are indexed by one
/// bit column for each such feature, so a candidate is compared with 256 of them in a few vector operations.
/// </summary>
internal sealed class DominanceFilter(StateLayout layout, TableQuota quota)
{
    private const int WordsInChunk = 4;
    private const int StatesInChunk = 64 * WordsInChunk;
    private const int DegreesIndexed = 4;
    private const int FewestIndexed = 16;
    private const int FewestSampled = 256;
    private const int Samples = 16;
    private const int Dropped = -1;

    private readonly List<Kept> _kept = [];
    private Kept[] _all = [];
    private ulong[] _columns = [];
    private long[] _order = [];
    private int _indexed;

    // For each slot: "is not a block by itself", "has degree at most d" for each d, and "shares a block with slot s".
    private int ColumnsForSlot => 1 + DegreesIndexed + layout.OpenCount;

    private int ChunkLength => layout.OpenCount * ColumnsForSlot * WordsInChunk;

    /// <summary>Moves the candidates to keep to the front, in their order, and returns them.</summary>
    public Span<Candidate> Filter(Span<Candidate> candidates)
    {
        quota.Fit(ref _all, candidates.Length);
        for (int index = 0; index < candidates.Length; index++)
        {
            (ulong blocks, ulong degrees, int loss, _, _, _) = candidates[index];
            _all[index] = new Kept(blocks, degrees, Blocks.Members(blocks), layout.Full(degrees), loss);
        }

        if (candidates.Length >= FewestSampled && !PaysOnSample(_all.AsSpan(0, candidates.Length)))
        {
            return candidates;
        }

        _kept.Clear();
        _indexed = 0;
        foreach (long key in StrongestFirst(candidates))
        {
            int position = (int)(key & int.MaxValue);
            quota.Spend(4 + (_kept.Count / StatesInChunk / 4));
            if (_kept.Count < FewestIndexed ? IsDominatedByScan(_all[position]) : IsDominatedByIndex(_all[position]))
            {
                candidates[position].Class = Dropped;
            }
            else
            {
                _kept.Add(_all[position]);
            }
        }

        int count = 0;
        foreach (Candidate candidate in candidates)
        {
            candidates[count] = candidate;
            count += candidate.Class == Dropped ? 0 : 1;
        }

        return candidates[..count];
    }

    // Where capacity is scarce, every unit of it buys something, and hardly a state is dominated.
    private bool PaysOnSample(ReadOnlySpan<Kept> states)
    {
        (int dominated, int needed) = (0, states.Length < 4096 ? 2 : 5);
        for (int sample = 0; sample < Samples; sample++)
        {
            int weak = (int)(((2L * sample) + 1) * states.Length / (2 * Samples));
            quota.Spend(states.Length / 16);
            for (int strong = 0; strong < states.Length; strong++)
            {
                if (Dominates(states[strong], states[weak]) && strong != weak)
                {
                    if (++dominated == needed)
                    {
                        return true;
                    }

                    break;
                }
            }
        }

        return false;
    }

    // Sorts by loss, and within one loss so that a state comes before those that it stands in for.
    private Span<long> StrongestFirst(ReadOnlySpan<Candidate> candidates)
    {
        quota.Fit(ref _order, candidates.Length);
        int mostLoss = 0;
        foreach (ref readonly Candidate candidate in candidates)
        {
            mostLoss = Math.Max(mostLoss, candidate.Loss);
        }

        int spareBits = Math.Min(12, BitOperations.LeadingZeroCount((uint)mostLoss));
        for (int position = 0; position < candidates.Length; position++)
        {
            long weakness = Math.Min(Weakness(candidates[position]), (1 << spareBits) - 1);
            _order[position] = ((((long)candidates[position].Loss << spareBits) + weakness) << 31) + position;
        }

        Span<long> order = _order.AsSpan(0, candidates.Length);
        order.Sort();
        return order;
    }

    private int Weakness(in Candidate candidate)
    {
        int weakness = 2 * StateLayout.MostTerminals;
        for (int slot = 0; slot < layout.OpenCount; slot++)
        {
            int label = Blocks.LabelOf(candidate.Blocks, slot);
            weakness += (32 * layout[slot].DegreeIn(candidate.Degrees)) + (label == 0 ? 0 : label == slot + 1 ? 1 : -1);
        }

        return weakness;
    }

    private bool IsDominatedByScan(in Kept state)
    {
        foreach (ref readonly Kept other in CollectionsMarshal.AsSpan(_kept))
        {
            if (Dominates(other, state))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsDominatedByIndex(in Kept state)
    {
        for (; _indexed < _kept.Count; _indexed++)
        {
            Index(_kept[_indexed]);
        }

        Span<int> required = stackalloc int[2 * StateLayout.MostTerminals];
        required = required[..RequiredColumns(state, required)];
        for (int first = 0, offset = 0; first < _kept.Count; first += StatesInChunk, offset += ChunkLength)
        {
            var matches = Vector256<ulong>.AllBitsSet;
            foreach (int column in required)
            {
                matches &= Vector256.Create(_columns, offset + column);
            }

            if (matches != Vector256<ulong>.Zero && AnyDominates(first, matches, state))
            {
                return true;
            }
        }

        return false;
    }

    private bool AnyDominates(int first, Vector256<ulong> matches, in Kept state)
    {
        ReadOnlySpan<Kept> kept = CollectionsMarshal.AsSpan(_kept);
        for (int word = 0; word < WordsInChunk; word++)
        {
            for (ulong bits = matches[word]; bits != 0; bits &= bits - 1)
            {
                int position = first + (64 * word) + BitOperations.TrailingZeroCount(bits);
                if (position < kept.Length && Dominates(kept[position], state))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private int RequiredColumns(in Kept state, Span<int> required)
    {
        int count = 0;
        for (int slot = 0; slot < layout.OpenCount; slot++)
        {
            int label = Blocks.LabelOf(state.Blocks, slot);
            int degree = layout[slot].DegreeIn(state.Degrees);
            if (label != slot + 1)
            {
                required[count++] = Column(slot, label == 0 ? 0 : DegreesIndexed + label);
            }

            if ((layout.Hubs & ~state.Full & Blocks.Only(slot)) != 0 && degree < DegreesIndexed)
            {
                required[count++] = Column(slot, 1 + degree);
            }
        }

        return count;
    }

    private void Index(in Kept state)
    {
        int offset = _indexed / StatesInChunk * ChunkLength;
        if (_indexed % StatesInChunk == 0)
        {
            quota.Fit(ref _columns, offset + ChunkLength);
            Array.Clear(_columns, offset, ChunkLength);
        }

        Span<ulong> columns = _columns.AsSpan(offset + (_indexed % StatesInChunk / 64));
        ulong bit = 1UL << (_indexed % 64);
        for (int slot = 0; slot < layout.OpenCount; slot++)
        {
            ulong only = Blocks.Only(slot);
            ulong block = (state.Members & only) == 0 ? 0 : Blocks.BlockOfFirst(state.Blocks, only);
            columns[Column(slot, 0)] |= block == only ? 0 : bit;
            for (int degree = layout[slot].DegreeIn(state.Degrees); degree < DegreesIndexed; degree++)
            {
                columns[Column(slot, 1 + degree)] |= bit;
            }

            for (ulong earlier = block & (only - 1); earlier != 0; earlier &= earlier - 1)
            {
                columns[Column(slot, 1 + DegreesIndexed + Blocks.First(earlier))] |= bit;
            }
        }
    }

    private int Column(int slot, int feature) => ((slot * ColumnsForSlot) + feature) * WordsInChunk;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Dominates(in Kept strong, in Kept weak) =>
        ((((weak.Degrees | layout.Guards) - strong.Degrees) & layout.Guards) == layout.Guards & strong.Loss <= weak.Loss)
        && ConnectsAsWell(strong, weak)
        && strong.Loss + layout.WeightOf(weak.Full & ~strong.Full & ~strong.Members) <= weak.Loss;

    private static bool ConnectsAsWell(in Kept strong, in Kept weak)
    {
        ulong reached = 0;
        for (ulong rest = weak.Members; rest != 0;)
        {
            ulong block = Blocks.BlockOfFirst(weak.Blocks, rest);
            ulong first = rest & (0 - rest);
            ulong cover = (strong.Members & first) == 0 ? first : Blocks.BlockOfFirst(strong.Blocks, first);
            if ((block & ~cover) != 0)
            {
                return false;
            }

            reached |= cover;
            rest &= ~block;
        }

        return (strong.Members & ~reached) == 0;
    }

    private readonly record struct Kept(ulong Blocks, ulong Degrees, ulong Members, ulong Full, int Loss);
}
