using HeapLang.Algorithms.BinaryTrees.Reduction;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// The one step of the dynamic program, which does the work of the paper's introduce, drop and join nodes: combines the
/// tables of two disjoint sets of edges, and forgets the vertices that have no edges left. Holds the scratch space of
/// one thread.
/// </summary>
internal sealed class TableJoiner
{
    private const int StepsForState = 8;

    private readonly CapacityGraph _graph;
    private readonly TableQuota _quota;
    private readonly StateLayout _layout;
    private readonly StatePairing _pairing;
    private readonly DominanceFilter _filter;
    private long[] _order = [];

    public TableJoiner(CapacityGraph graph, TableQuota quota)
    {
        (_graph, _quota, _layout) = (graph, quota, new StateLayout(graph));
        _pairing = new StatePairing(_layout, quota);
        _filter = new DominanceFilter(_layout, quota);
    }

    /// <summary>The union's states that lose no more than allowed, or null once the quota of work is used up.</summary>
    public ForestTable? Join(ForestTable left, ForestTable right, int mostLoss)
    {
        // The right side is scanned over and over, so it is the smaller one, to stay in the cache.
        (left, right) = left.States.Length >= right.States.Length ? (left, right) : (right, left);
        Span<Terminal> united = stackalloc Terminal[left.Terminals.Length + right.Terminals.Length];
        (int open, int all) = Boundary.Unite(_graph, left.Terminals, right.Terminals, united);
        _layout.Arrange(united[..all], open);
        int innerWeight = left.InnerWeight + right.InnerWeight + _layout.WeightOf(_layout.Closing);
        FinishedTree best = right.Best.Weight > left.Best.Weight ? right.Best : left.Best;
        if (!_pairing.TryPair(left, right, mostLoss, innerWeight, best.Weight, out Span<Candidate> candidates))
        {
            return null;
        }

        if (_pairing.BestTree is (int weight, >= 0 and int inLeft, int inRight))
        {
            best = new FinishedTree(weight, EdgeTrace.Unite(left.EdgesOf(inLeft), right.EdgesOf(inRight)));
        }

        _quota.Spend(StepsForState * (2L + candidates.Length));
        candidates = _filter.Filter(candidates);
        SortIntoRuns(candidates);
        _quota.Hold(candidates.Length);
        var sources = new EdgeTrace?[left.States.Length + right.States.Length];
        ForestState[] states = Keep(candidates, left, right, sources);
        _quota.Drop(left.States.Length);
        _quota.Drop(right.States.Length);
        return new ForestTable([.. united[..open]], states, sources, innerWeight, best);
    }

    private void SortIntoRuns(Span<Candidate> candidates)
    {
        _quota.Fit(ref _order, candidates.Length);
        for (int index = 0; index < candidates.Length; index++)
        {
            _order[index] = ((long)Partitions.Links(candidates[index].Blocks) << 32) + candidates[index].Loss;
        }

        for (int first = 0, length; first < candidates.Length; first += length)
        {
            length = Candidate.LengthOfClass(candidates[first..]);
            _order.AsSpan(first, length).Sort(candidates.Slice(first, length));
        }
    }

    private static ForestState[] Keep(
        ReadOnlySpan<Candidate> candidates, ForestTable left, ForestTable right, EdgeTrace?[] sources)
    {
        ForestState[] states = GC.AllocateUninitializedArray<ForestState>(candidates.Length);
        for (int index = 0; index < states.Length; index++)
        {
            (ulong blocks, ulong degrees, int loss, int inLeft, int inRight, _) = candidates[index];
            sources[inLeft] ??= left.EdgesOf(inLeft);
            sources[left.States.Length + inRight] ??= right.EdgesOf(inRight);
            states[index] = new ForestState(blocks, degrees, loss, inLeft, left.States.Length + inRight);
        }

        return states;
    }
}
