using System.Numerics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// The states of a join that have too many members for a <see cref="CutPolynomial"/>. The least loss is kept for each
/// partition, and each class is cut down to a basis once, at the end, with rows of several words.
/// </summary>
internal sealed class WideStates(TableQuota quota)
{
    // Beyond this a basis is so large that a class would hardly ever pass it.
    private const int MostMembersReduced = 11;
    private const int FewestStatesReduced = 16;

    private readonly PairIndex _index = new(quota);
    private Candidate[] _states = [];
    private long[] _order = [];
    private ulong[] _rows = [];

    public void Clear() => _index.Clear();

    public void Offer(Candidate candidate)
    {
        int known = _index.Count;
        int number = _index.NumberOf(candidate.Blocks, candidate.Degrees);
        quota.Fit(ref _states, number + 1);
        if (number == known || candidate.Loss < _states[number].Loss)
        {
            _states[number] = candidate;
        }
    }

    /// <summary>The states that are needed, class by class.</summary>
    public ReadOnlySpan<Candidate> Reduce()
    {
        Span<Candidate> states = _states.AsSpan(0, _index.Count);
        quota.Fit(ref _order, states.Length);
        for (int index = 0; index < states.Length; index++)
        {
            _order[index] = ((long)states[index].Class << 32) + states[index].Loss;
        }

        _order.AsSpan(0, states.Length).Sort(states);
        int count = 0;
        for (int first = 0, length; first < states.Length; first += length)
        {
            length = Candidate.LengthOfClass(states[first..]);
            Span<Candidate> kept = Basis(states.Slice(first, length));
            kept.CopyTo(states[count..]);
            count += kept.Length;
        }

        return states[..count];
    }

    // Gaussian elimination by rising loss. The row with pivot p is kept at place p, and the last place is for work.
    private Span<Candidate> Basis(Span<Candidate> states)
    {
        int members = BitOperations.PopCount(Partitions.Members(states[0].Blocks));
        if (members > MostMembersReduced || states.Length < FewestStatesReduced)
        {
            return states;
        }

        (int cuts, int count) = (CutPolynomial.Dimension(members), 0);
        int words = cuts / 64;
        quota.Fit(ref _rows, (cuts + 1) * words);
        Span<bool> isPivot = stackalloc bool[cuts];
        Span<ulong> row = _rows.AsSpan(cuts * words, words);
        for (int index = 0; index < states.Length && count < cuts; index++)
        {
            quota.Spend(8 + (count / 8));
            WriteCuts(states[index].Blocks, row);
            if (Eliminate(row, isPivot) is { } pivot)
            {
                isPivot[pivot] = true;
                row.CopyTo(_rows.AsSpan(pivot * words));
                states[count++] = states[index];
            }
        }

        return states[..count];
    }

    // Returns the first cut that no kept row can clear.
    private int? Eliminate(Span<ulong> row, ReadOnlySpan<bool> isPivot)
    {
        for (int word = 0; word < row.Length; word++)
        {
            while (row[word] != 0)
            {
                int pivot = (64 * word) + BitOperations.TrailingZeroCount(row[word]);
                if (!isPivot[pivot])
                {
                    return pivot;
                }

                for (int later = word; later < row.Length; later++)
                {
                    row[later] ^= _rows[(pivot * row.Length) + later];
                }
            }
        }

        return null;
    }

    // A cut is the set of members on the far side from the first: any union of the other blocks, here in Gray order.
    private static void WriteCuts(ulong blocks, Span<ulong> row)
    {
        Span<int> sides = stackalloc int[MostMembersReduced];
        ulong members = Partitions.Members(blocks);
        int count = 0;
        for (ulong rest = members & ~Partitions.BlockOfFirst(blocks, members); rest != 0; count++)
        {
            ulong block = Partitions.BlockOfFirst(blocks, rest);
            for (rest &= ~block; block != 0; block &= block - 1)
            {
                sides[count] |= 1 << (Partitions.LabelOf(Partitions.CountsUpTo(members), Partitions.First(block)) - 2);
            }
        }

        row.Clear();
        row[0] = 1;
        for (int step = 1, cut = 0; step < 1 << count; step++)
        {
            cut ^= sides[BitOperations.TrailingZeroCount(step)];
            row[cut / 64] |= 1UL << (cut % 64);
        }
    }
}
