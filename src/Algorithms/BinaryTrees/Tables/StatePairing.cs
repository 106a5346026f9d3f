using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// The inner loops of a join: pairs the states of two tables by group, then by run, then one by one, and at each level
/// skips what cannot get under the bars of its class. Cycles are let through, since a connected graph has a spanning
/// tree of no larger degrees.
/// </summary>
internal sealed class StatePairing(StateLayout layout, TableQuota quota)
{
    private readonly PlacedTable _left = new(layout, quota);
    private readonly PlacedTable _right = new(layout, quota);
    private readonly StateClasses _classes = new(quota, layout.SeeksPath);
    private readonly PairSieve _sieve = new(layout, quota);
    private bool _sifts;
    private int _innerWeight;
    private int _mostLoss;

    /// <summary>
    /// The pair that makes the heaviest whole tree. Its positions are -1 if none beat the weight given.
    /// </summary>
    public (int Weight, int Left, int Right) BestTree { get; private set; }

    /// <summary>Makes the states of the union, class by class. False once the quota of work is used up.</summary>
    public bool TryPair(
        ForestTable left, ForestTable right, int mostLoss, int innerWeight, int toBeat, out Span<Candidate> candidates)
    {
        (_mostLoss, _innerWeight, BestTree) = (mostLoss, innerWeight, (toBeat, -1, -1));
        _left.Place(left);
        _right.Place(right);
        _classes.Clear(mostLoss);
        _sifts = _sieve.TryPrepare(_left, _right);
        for (int group = 0; group < _left.Degrees.Length && !quota.IsUsedUp; group++)
        {
            PairWithAll(group);
        }

        candidates = quota.IsUsedUp ? [] : _classes.Collect();
        NoteTrees(candidates);
        return !quota.IsUsedUp;
    }

    private void PairWithAll(int left)
    {
        ReadOnlySpan<ulong> others = _right.Degrees;
        ReadOnlySpan<StateRun> runs = _left.RunsOf(_left.Groups[left]);
        ulong degrees = _left.Degrees[left];
        for (int first = 0; first < others.Length; first += 64)
        {
            ulong fitting = layout.Fitting(degrees, others.Slice(first, Math.Min(64, others.Length - first)));
            quota.Spend(2 + BitOperations.PopCount(fitting));
            fitting = _sifts && fitting != 0 ? _sieve.Sift(left, runs, first, fitting) : fitting;
            for (; fitting != 0; fitting &= fitting - 1)
            {
                int right = first + BitOperations.TrailingZeroCount(fitting);
                Vector256<int> room = PairGroups(_left.Groups[left], _right.Groups[right], degrees + others[right]);
                if (_sifts)
                {
                    _sieve.Note(left, right, room);
                }
            }
        }
    }

    // All pairs from two groups fall in one class, and lose the same closing vertices. Gives the room that is
    // left for such pairs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> PairGroups(in StateGroup left, in StateGroup right, ulong degrees)
    {
        (ulong members, ulong touched) = (left.Members | right.Members, left.Touched | right.Touched);
        ulong leaving = members & (layout.Closing | layout.Full(degrees));
        int lost = layout.LossBeside(touched);
        if (lost > _mostLoss)
        {
            return default;
        }

        if (leaving == members && members != 0)
        {
            Finish(left, right, _innerWeight - lost + layout.WeightOf(touched & ~layout.Closing));
            return Vector256.Create(int.MaxValue);
        }

        var target = new Target(_classes.Find(layout.Normalise(degrees), members & ~leaving), leaving, lost);
        if (PairSieve.MayPass(_left.RunsOf(left), right.LeastLosses, leaving, RoomOf(target)))
        {
            PairRuns(_left.RunsOf(left), _right.RunsOf(right), target);
        }

        return RoomOf(target);
    }

    // For each number of links, the sum of two losses from which a pair is of no use.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> RoomOf(Target target) =>
        Vector256.Create(_classes.BarsOf(target.Class)) - Vector256.Create(target.Lost);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PairRuns(ReadOnlySpan<StateRun> leftRuns, ReadOnlySpan<StateRun> rightRuns, Target target)
    {
        ReadOnlySpan<int> bars = _classes.BarsOf(target.Class);
        int leavingCount = BitOperations.PopCount(target.Leaving);
        foreach (ref readonly StateRun left in leftRuns)
        {
            foreach (ref readonly StateRun right in rightRuns)
            {
                // Each member that leaves takes a link with it. With too few links, some block leaves whole.
                int links = Math.Min(left.Links + right.Links - leavingCount, bars.Length - 1);
                if (links >= 0 && left.LeastLoss + right.LeastLoss + target.Lost < bars[links])
                {
                    PairStates(left, right, target, in bars[links]);
                }
            }
        }
    }

    // The bar is read anew for each pair, as it falls while the class fills.
    private void PairStates(StateRun leftRun, StateRun rightRun, Target target, ref readonly int bar)
    {
        (ulong Blocks, int Loss)[] others = _right.States;
        for (int left = leftRun.First; left < leftRun.End; left++)
        {
            (ulong blocks, int loss) = (_left.States[left].Blocks, _left.States[left].Loss + target.Lost);
            int right = rightRun.First;
            for (; right < rightRun.End && loss + others[right].Loss < bar; right++)
            {
                ulong fused = Partitions.Fuse(others[right].Blocks, blocks);
                if (Partitions.TryRemove(fused, target.Leaving, out ulong staying))
                {
                    _classes.Offer(target.Class, staying, loss + others[right].Loss, left, right);
                }
            }

            quota.Spend(3 * (right - rightRun.First));
        }
    }

    // No member stays, so a pair is a whole tree or nothing.
    private void Finish(in StateGroup leftGroup, in StateGroup rightGroup, int mostWeight)
    {
        ulong connected = Partitions.Of(leftGroup.Members | rightGroup.Members);
        (int first, int end) = (_right.RunsOf(rightGroup)[0].First, _right.RunsOf(rightGroup)[^1].End);
        for (int left = _left.RunsOf(leftGroup)[0].First; left < _left.RunsOf(leftGroup)[^1].End; left++)
        {
            quota.Spend(end - first);
            (ulong blocks, int loss) = _left.States[left];
            for (int right = first; right < end; right++)
            {
                int weight = mostWeight - loss - _right.States[right].Loss;
                if (weight > BestTree.Weight && Partitions.Fuse(_right.States[right].Blocks, blocks) == connected)
                {
                    BestTree = (weight, left, right);
                }
            }
        }
    }

    // A state with one block may be the whole tree, which dominance does not allow for.
    private void NoteTrees(ReadOnlySpan<Candidate> candidates)
    {
        foreach ((ulong blocks, ulong degrees, int loss, int left, int right, _) in candidates)
        {
            ulong members = Partitions.Members(blocks);
            if (members != 0 && blocks == Partitions.Of(members))
            {
                int weight = _innerWeight - loss + layout.WeightOf(members | layout.Full(degrees));
                BestTree = weight > BestTree.Weight ? (weight, left, right) : BestTree;
            }
        }
    }

    /// <summary>
    /// Where the pairs of two groups go, which members leave their blocks, and the weight that they lose.
    /// </summary>
    private readonly record struct Target(int Class, ulong Leaving, int Lost);
}
