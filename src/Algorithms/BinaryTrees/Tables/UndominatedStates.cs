using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// A set of states that tells whether one of them dominates another. It has a column of bits for each feature that
/// dominance may require, so a state is compared with 256 others in a few vector operations.
/// </summary>
internal sealed class UndominatedStates(StateLayout layout, TableQuota quota)
{
    private const int WordsInChunk = 4;
    private const int StatesInChunk = 64 * WordsInChunk;
    private const int DegreesIndexed = 4;
    private const int FewestIndexed = 16;

    private readonly List<StateSummary> _kept = [];
    private ulong[] _columns = [];
    private int _indexed;

    // For each slot: "is not a block by itself", "has degree at most d" for each d, and "shares a block with slot s".
    private int ColumnsForSlot => 1 + DegreesIndexed + layout.OpenCount;

    private int ChunkLength => layout.OpenCount * ColumnsForSlot * WordsInChunk;

    public void Clear()
    {
        _kept.Clear();
        _indexed = 0;
    }

    /// <summary>Adds a state, unless one in the set dominates it.</summary>
    public bool TryAdd(in StateSummary state)
    {
        quota.Spend(4 + (_kept.Count / StatesInChunk / 4));
        if (_kept.Count < FewestIndexed ? IsDominatedByScan(state) : IsDominatedByIndex(state))
        {
            return false;
        }

        _kept.Add(state);
        return true;
    }

    private bool IsDominatedByScan(in StateSummary state)
    {
        foreach (ref readonly StateSummary other in CollectionsMarshal.AsSpan(_kept))
        {
            if (other.Dominates(state, layout))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsDominatedByIndex(in StateSummary state)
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

    private bool AnyDominates(int first, Vector256<ulong> matches, in StateSummary state)
    {
        ReadOnlySpan<StateSummary> kept = CollectionsMarshal.AsSpan(_kept);
        for (int word = 0; word < WordsInChunk; word++)
        {
            for (ulong bits = matches[word]; bits != 0; bits &= bits - 1)
            {
                int position = first + (64 * word) + BitOperations.TrailingZeroCount(bits);
                if (position < kept.Length && kept[position].Dominates(state, layout))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private int RequiredColumns(in StateSummary state, Span<int> required)
    {
        int count = 0;
        for (int slot = 0; slot < layout.OpenCount; slot++)
        {
            int label = Partitions.LabelOf(state.Partition, slot);
            int degree = layout[slot].DegreeIn(state.Degrees);
            if (label != slot + 1)
            {
                required[count++] = Column(slot, label == 0 ? 0 : DegreesIndexed + label);
            }

            if ((layout.Hubs & ~state.Full & Partitions.Only(slot)) != 0 && degree < DegreesIndexed)
            {
                required[count++] = Column(slot, 1 + degree);
            }
        }

        return count;
    }

    private void Index(in StateSummary state)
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
            ulong only = Partitions.Only(slot);
            ulong block = (state.Members & only) == 0 ? 0 : Partitions.BlockOfFirst(state.Partition, only);
            columns[Column(slot, 0)] |= block == only ? 0 : bit;
            for (int degree = layout[slot].DegreeIn(state.Degrees); degree < DegreesIndexed; degree++)
            {
                columns[Column(slot, 1 + degree)] |= bit;
            }

            for (ulong earlier = block & (only - 1); earlier != 0; earlier &= earlier - 1)
            {
                columns[Column(slot, 1 + DegreesIndexed + Partitions.First(earlier))] |= bit;
            }
        }
    }

    private int Column(int slot, int feature) => ((slot * ColumnsForSlot) + feature) * WordsInChunk;
}
