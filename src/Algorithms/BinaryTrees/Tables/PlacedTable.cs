using System.Numerics;
using System.Runtime.Intrinsics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>States that have the same degrees and members: its runs are First..End-1.</summary>
/// <param name="Members">The terminals in its blocks.</param>
/// <param name="Touched">Those, and the hubs that it fills.</param>
/// <param name="First">Its first run.</param>
/// <param name="End">The run after its last.</param>
/// <param name="LeastLosses">The least loss for each number of links up to 7. Negative if it has more links.</param>
internal record struct StateGroup(ulong Members, ulong Touched, int First, int End, Vector256<int> LeastLosses);

/// <summary>The states First..End-1 of a group, which make the same number of links, by rising loss.</summary>
internal record struct StateRun(int Links, int LeastLoss, int First, int End);

/// <summary>One side of a join: a table rewritten for the join's layout, and cut into groups and runs.</summary>
internal sealed class PlacedTable(StateLayout layout, TableQuota quota)
{
    private const int NoRun = int.MaxValue / 2;

    private ulong[] _degrees = [];
    private StateGroup[] _groups = [];
    private StateRun[] _runs = [];
    private (ulong Blocks, int Loss)[] _states = [];
    private int _groupCount;
    private int _runCount;

    /// <summary>The degrees of each group, apart from the rest so that they can be scanned in vectors.</summary>
    public ReadOnlySpan<ulong> Degrees => _degrees.AsSpan(0, _groupCount);

    public StateGroup[] Groups => _groups;

    public (ulong Blocks, int Loss)[] States => _states;

    public ReadOnlySpan<StateRun> RunsOf(in StateGroup group) => _runs.AsSpan(group.First, group.End - group.First);

    public void Place(ForestTable table)
    {
        ForestState[] states = table.States;
        quota.Fit(ref _degrees, states.Length);
        quota.Fit(ref _groups, states.Length);
        quota.Fit(ref _runs, states.Length);
        quota.Fit(ref _states, states.Length);
        Span<int> slots = stackalloc int[table.Terminals.Length];
        for (int index = 0; index < slots.Length; index++)
        {
            slots[index] = layout.SlotOf(table.Terminals[index].Vertex);
        }

        _groupCount = _runCount = 0;
        for (int index = 0; index < states.Length; index++)
        {
            (ulong blocks, ulong degrees, int loss, _, _) = states[index];
            _states[index] = (PlaceBlocks(blocks, slots), loss);
            bool opensGroup = index == 0 || degrees != states[index - 1].Degrees
                || Partitions.Members(blocks) != Partitions.Members(states[index - 1].Blocks);
            if (opensGroup)
            {
                OpenGroup(Partitions.Members(_states[index].Blocks), PlaceDegrees(degrees, slots));
            }

            if (opensGroup || Partitions.Links(blocks) != _runs[_runCount - 1].Links)
            {
                OpenRun(new StateRun(Partitions.Links(blocks), loss, index, index));
            }

            _runs[_runCount - 1].End++;
        }
    }

    private void OpenGroup(ulong members, ulong degrees)
    {
        _degrees[_groupCount] = degrees;
        _groups[_groupCount++] =
            new StateGroup(members, members | layout.Full(degrees), _runCount, _runCount, Vector256.Create(NoRun));
    }

    private void OpenRun(StateRun run)
    {
        ref StateGroup group = ref _groups[_groupCount - 1];
        _runs[_runCount++] = run;
        group.End = _runCount;
        var lane = Vector256.Equals(Vector256<int>.Indices, Vector256.Create(run.Links));
        group.LeastLosses = run.Links < Vector256<int>.Count
            ? Vector256.ConditionalSelect(lane, Vector256.Create(run.LeastLoss), group.LeastLosses)
            : Vector256.Create(-NoRun);
    }

    private static ulong PlaceBlocks(ulong blocks, ReadOnlySpan<int> slots)
    {
        ulong placed = 0;
        for (ulong rest = Partitions.Members(blocks); rest != 0;)
        {
            (ulong block, ulong moved) = (Partitions.BlockOfFirst(blocks, rest), 0);
            for (rest &= ~block; block != 0; block &= block - 1)
            {
                moved |= Partitions.Only(slots[Partitions.First(block)]);
            }

            placed |= Partitions.Of(moved);
        }

        return placed;
    }

    private ulong PlaceDegrees(ulong degrees, ReadOnlySpan<int> slots)
    {
        ulong placed = 0;
        foreach (int slot in slots)
        {
            placed |= (degrees & layout[slot].Mask) << layout[slot].Shift;
            degrees >>= BitOperations.PopCount(layout[slot].Mask);
        }

        return placed;
    }
}
