using System.Numerics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>Drops the states that one of another class, or of their own, can stand in for.</summary>
internal sealed class DominanceFilter(StateLayout layout, TableQuota quota)
{
    private const int FewestSampled = 256;
    private const int LargeTable = 4096;
    private const int HugeTable = 32_768;
    private const int Samples = 16;
    private const int Dropped = -1;

    private readonly UndominatedStates _kept = new(layout, quota);
    private StateSummary[] _all = [];
    private long[] _order = [];

    /// <summary>Moves the candidates to keep to the front, in their order, and returns them.</summary>
    public Span<Candidate> Filter(Span<Candidate> candidates)
    {
        quota.Fit(ref _all, candidates.Length);
        for (int index = 0; index < candidates.Length; index++)
        {
            (ulong blocks, ulong degrees, int loss, _, _, _) = candidates[index];
            _all[index] = new StateSummary(blocks, degrees, Partitions.Members(blocks), layout.Full(degrees), loss);
        }

        if (candidates.Length >= FewestSampled && !PaysOnSample(_all.AsSpan(0, candidates.Length)))
        {
            return candidates;
        }

        _kept.Clear();
        foreach (long key in StrongestFirst(candidates))
        {
            int position = (int)(key & int.MaxValue);
            if (!_kept.TryAdd(_all[position]))
            {
                candidates[position].Class = Dropped;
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
    private bool PaysOnSample(ReadOnlySpan<StateSummary> states)
    {
        // Filtering is quadratic, so a large table must promise more.
        (int dominated, int needed) = (0, states.Length switch { < LargeTable => 2, < HugeTable => 5, _ => 13 });
        for (int sample = 0; sample < Samples; sample++)
        {
            int weak = (int)(((2L * sample) + 1) * states.Length / (2 * Samples));
            quota.Spend(states.Length / 16);
            for (int strong = 0; strong < states.Length; strong++)
            {
                if (states[strong].Dominates(states[weak], layout) && strong != weak)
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
            int label = Partitions.LabelOf(candidate.Blocks, slot);
            int looseness = label == 0 ? 0 : label == slot + 1 ? 1 : -1;
            weakness += (32 * layout[slot].DegreeIn(candidate.Degrees)) + looseness;
        }

        return weakness;
    }
}
