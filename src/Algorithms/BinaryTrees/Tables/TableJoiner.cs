using System.Numerics;
using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms;

/// <summary>
/// The one step of the dynamic program, which does the work of the paper's introduce, drop and join nodes: combines the
/// tables of two disjoint sets of edges, and forgets the vertices that have no edges left. Cycles are let through,
/// since a connected graph has a spanning tree of no larger degrees. Holds the scratch space of one thread.
/// </summary>
internal sealed class TableJoiner
{
    private readonly CapacityGraph _graph;
    private readonly int _mostLoss;
    private readonly Effort _effort;
    private readonly TableQuota _quota;
    private readonly StateLayout _layout;
    private readonly CandidateSet _candidates;
    private readonly DominanceFilter _filter;
    private Placed[] _outer = [];
    private Placed[] _inner = [];
    private (int Weight, int Left, int Right) _best;
    private int _innerWeight;
    private int _weightInSight;

    /// <summary>States that lose more than <paramref name="mostLoss"/> are dropped.</summary>
    public TableJoiner(CapacityGraph graph, int mostLoss, TableQuota quota)
    {
        (_graph, _mostLoss, _quota, _effort) = (graph, mostLoss, quota, new Effort(quota.Budget));
        _layout = new StateLayout(graph);
        _candidates = new CandidateSet(quota.Reserve);
        _filter = new DominanceFilter(_layout, _effort);
    }

    /// <summary>The table of the union, or null once the quota of work is used up.</summary>
    public ForestTable? Join(ForestTable left, ForestTable right)
    {
        (left, right) = left.States.Length <= right.States.Length ? (left, right) : (right, left);
        Span<Terminal> united = stackalloc Terminal[left.Terminals.Length + right.Terminals.Length];
        (int open, int all) = Boundary.Unite(_graph, left.Terminals, right.Terminals, united);
        _layout.Arrange(united[..all], open);
        _innerWeight = left.InnerWeight + right.InnerWeight + _layout.WeightOf(_layout.Closing);
        _weightInSight = _innerWeight + _layout.WeightOf(Blocks.Below(open));
        FinishedTree best = right.Best.Weight > left.Best.Weight ? right.Best : left.Best;
        _best = (best.Weight, -1, -1);
        _candidates.Clear(left.States.Length + right.States.Length);
        if (!CombineAll(Place(left, ref _outer), Place(right, ref _inner)))
        {
            return null;
        }

        if (_best.Left >= 0)
        {
            best = new(_best.Weight, EdgeTrace.Unite(left.States[_best.Left].Edges, right.States[_best.Right].Edges));
        }

        return new ForestTable([.. united[..open]], Survivors(left, right), _innerWeight, best);
    }

    // Rewrites the states of a table for the layout of the join.
    private ReadOnlySpan<Placed> Place(ForestTable table, ref Placed[] placed)
    {
        if (placed.Length < table.States.Length)
        {
            placed = new Placed[2 * table.States.Length];
        }

        Span<int> slots = stackalloc int[table.Terminals.Length];
        for (int index = 0; index < slots.Length; index++)
        {
            slots[index] = _layout.SlotOf(table.Terminals[index].Vertex);
        }

        for (int index = 0; index < table.States.Length; index++)
        {
            placed[index] = Place(table.States[index], slots);
        }

        return placed.AsSpan(0, table.States.Length);
    }

    private Placed Place(in ForestState state, ReadOnlySpan<int> slots)
    {
        Span<ulong> byLabel = stackalloc ulong[StateLayout.MostTerminals + 1];
        (ulong blocks, ulong degrees, ulong unread) = (0, 0, state.Degrees);
        for (int index = 0; index < slots.Length; index++)
        {
            ref readonly StateLayout.Slot slot = ref _layout[slots[index]];
            degrees |= (unread & slot.Mask) << slot.Shift;
            unread >>= BitOperations.PopCount(slot.Mask);
            byLabel[Blocks.LabelOf(state.Blocks, index)] |= Blocks.Only(slots[index]);
        }

        foreach (ulong block in byLabel.Slice(1, slots.Length))
        {
            blocks |= Blocks.Of(block);
        }

        return new Placed(blocks, degrees, Blocks.Members(blocks) | _layout.Full(degrees), state.Loss);
    }

    private bool CombineAll(ReadOnlySpan<Placed> outer, ReadOnlySpan<Placed> inner)
    {
        Span<ulong> blocks = stackalloc ulong[StateLayout.MostTerminals];
        for (int left = 0; left < outer.Length; left++)
        {
            int count = 0;
            for (ulong rest = Blocks.Members(outer[left].Blocks); rest != 0; rest &= ~blocks[count++])
            {
                blocks[count] = Blocks.BlockOfFirst(outer[left].Blocks, rest);
            }

            while (!inner.IsEmpty && outer[left].Loss + inner[^1].Loss > _mostLoss)
            {
                inner = inner[..^1];
            }

            int steps = 1 + (inner.Length / 16) + Combine(outer[left], left, blocks[..count], inner);
            _effort.Spend(steps);
            if (!_quota.TrySpend(steps))
            {
                return false;
            }
        }

        return _quota.TrySpend(4L * _candidates.Items.Length * (1 + (_candidates.Items.Length >> 13)));
    }

    // Combines one state with every state that fits beside it, and returns how many did.
    private int Combine(Placed state, int left, ReadOnlySpan<ulong> blocksOfState, ReadOnlySpan<Placed> inner)
    {
        (ulong headroom, ulong guards, int fitting) = (_layout.Headroom(state.Degrees), _layout.Guards, 0);
        for (int right = 0; right < inner.Length; right++)
        {
            ref readonly Placed other = ref inner[right];
            if (((headroom + other.Degrees) & guards) != 0)
            {
                continue;
            }

            fitting++;
            ulong touched = state.Touched | other.Touched;
            int loss = state.Loss + other.Loss + _layout.WeightOf(_layout.Closing & ~touched);
            if (loss > _mostLoss)
            {
                continue;
            }

            ulong blocks = other.Blocks;
            foreach (ulong block in blocksOfState)
            {
                blocks = Blocks.Add(blocks, block);
            }

            Settle(new Candidate(blocks, state.Degrees + other.Degrees, loss, left, right), touched);
        }

        return fitting;
    }

    // Notes a forest that is one tree, then takes the full and the closing vertices out of their blocks.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle(Candidate united, ulong touched)
    {
        ulong members = Blocks.Members(united.Blocks);
        if (_weightInSight - united.Loss > _best.Weight && members != 0 && united.Blocks == Blocks.Of(members))
        {
            int weight = _innerWeight - united.Loss + _layout.WeightOf(touched & ~_layout.Closing);
            _best = weight > _best.Weight ? (weight, united.Left, united.Right) : _best;
        }

        ulong blocks = united.Blocks;
        for (ulong leaving = members & (_layout.Closing | _layout.Full(united.Degrees)); leaving != 0;)
        {
            ulong block = Blocks.BlockOfFirst(blocks, leaving);
            ulong staying = block & ~leaving;
            if (staying == 0)
            {
                return;
            }

            blocks = (blocks & ~(block * 15)) | Blocks.Of(staying);
            leaving &= ~block;
        }

        _candidates.Offer(united with { Blocks = blocks, Degrees = _layout.Normalise(united.Degrees) });
    }

    private ForestState[] Survivors(ForestTable left, ForestTable right)
    {
        ReadOnlySpan<Candidate> candidates = _candidates.Items;
        ReadOnlySpan<int> kept = _filter.Filter(candidates);
        _quota.Hold(kept.Length);
        var states = new ForestState[kept.Length];
        for (int index = 0; index < states.Length; index++)
        {
            ref readonly Candidate candidate = ref candidates[kept[index]];
            var edges = EdgeTrace.Unite(left.States[candidate.Left].Edges, right.States[candidate.Right].Edges);
            states[index] = new ForestState(candidate.Blocks, candidate.Degrees, candidate.Loss, edges);
        }

        _quota.Drop(left.States.Length);
        _quota.Drop(right.States.Length);
        return states;
    }

    /// <summary>A state in the layout of the join. Touched are the terminals that have an edge in the forest.</summary>
    private readonly record struct Placed(ulong Blocks, ulong Degrees, ulong Touched, int Loss);
}
