using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Pruning;

namespace HeapLang.Algorithms.Sequences.Shapes;

/// <summary>
/// The paper's dynamic program (Algorithm 1): the most elements kept for each shape, updated one element at a time.
/// Shapes are <see cref="ShapeBits"/>, elements go in by best fit, and dominated shapes are dropped whenever the table
/// has doubled. So it holds O(2^k) shapes for k ranks, and an element costs at most O(4^k k), within the paper's
/// (k + 1)! k. A limit leaves the table as it was before the element.
/// </summary>
internal sealed class ShapeTable
{
    // Pruning a shape costs about as much as reading this many elements does for it.
    private const int ElementsBetweenPrunings = 256;

    private readonly int _rankCount;
    private readonly int _arity;
    private readonly PruningRules _rules;
    private readonly Workspace _workspace;
    private readonly DecisionLog? _log;
    private readonly SlotDominance _filter;
    private readonly ulong[] _alphabet;
    private ulong[] _shapes = [];
    private State[] _states = [];
    private int[] _histories = [];
    private int _countAfterPruning;
    private int _elementsSincePruning;
    private int _least = int.MaxValue;

    /// <summary>Without a <paramref name="log"/>, it keeps no history and ignores positions.</summary>
    public ShapeTable(int rankCount, int arity, PruningRules rules, Workspace workspace, DecisionLog? log)
    {
        (_rankCount, _arity, _rules, _workspace, _log) = (rankCount, arity, rules, workspace, log);
        _filter = new SlotDominance(rankCount, workspace);
        _alphabet = workspace.Allocate<ulong>(ShapeBits.WordsFor(rankCount));
        Array.Fill(_alphabet, ulong.MaxValue);
        _alphabet[^1] = (1UL << rankCount) - 1;
    }

    public int Count { get; private set; }

    /// <summary>The ranks that may still come, as the bits of a shape.</summary>
    public ReadOnlySpan<ulong> Alphabet => _alphabet;

    /// <summary>The size of the largest heap so far.</summary>
    public long MostKept => Count == 0 ? 0 : _states[Leader()].Kept;

    /// <summary>
    /// A rank from which elements change nothing but the count, so that <see cref="AddRun"/> may take them.
    /// </summary>
    public int SaturatedFrom =>
        Count == 1 && _rules.HasFlag(PruningRules.SaturatedRuns) ? _states[0].SaturatedFrom : _rankCount;

    /// <summary>The entry of the largest heap in the log.</summary>
    public int LeadingHistory => _histories[Leader()];

    /// <summary>Replaces the table by one shape, which has a slot at every rank from the least so far.</summary>
    public void Saturate(int least, long kept)
    {
        Shape(0).Clear();
        Offer(0, least, _rankCount, kept);
        (Count, _countAfterPruning, _least) = (1, 1, least);
    }

    public void AddRun(long length) => _states[0].Kept += length;

    public void Add(int rank, int position)
    {
        MakeRoom();
        for (int index = 0, count = Count; index < count; index++)
        {
            ref State state = ref _states[index];
            if (rank >= state.SaturatedFrom)
            {
                state.Kept++;
            }
            else if (rank >= state.Lowest)
            {
                Move(index, rank, position);
            }
        }

        if (rank < _least || !_rules.HasFlag(PruningRules.RootMinima))
        {
            _least = rank;
            Shape(Count).Clear();
            _histories[Count] = _log?.Append(DecisionLog.Start, position) ?? DecisionLog.Start;
            Offer(Count++, rank, _arity, kept: 1);
        }
    }

    /// <summary>Notes that a rank will not come again, and rounds its slots up.</summary>
    public void Retire(int rank)
    {
        if (!_rules.HasFlag(PruningRules.Rounding))
        {
            return;
        }

        ShapeBits.Flip(_alphabet, rank);
        for (int index = 0; index < Count; index++)
        {
            bool hasSlot = ShapeBits.Has(Shape(index), rank);
            if (hasSlot)
            {
                ShapeBits.Flip(Shape(index), rank);
            }

            Offer(index, rank, hasSlot ? 1 : 0, _states[index].Kept);
        }
    }

    private Span<ulong> Shape(int index) => _shapes.AsSpan(index * _alphabet.Length, _alphabet.Length);

    private int Leader()
    {
        int leader = 0;
        for (int index = 1; index < Count; index++)
        {
            leader = _states[index].Kept > _states[leader].Kept ? index : leader;
        }

        return leader;
    }

    private void Move(int index, int rank, int position)
    {
        int keeping = index;
        if (!ShapeBits.Has(Shape(index), rank) || !_rules.HasFlag(PruningRules.ForcedKeep))
        {
            keeping = Count++;
            Shape(index).CopyTo(Shape(keeping));
            _histories[keeping] = _histories[index];
            _histories[index] = _log?.Append(_histories[index], position) ?? DecisionLog.Start;
        }

        ShapeBits.Take(Shape(keeping), rank);
        Offer(keeping, rank, _arity, _states[index].Kept + 1);
    }

    private void Offer(int index, int rank, int slots, long kept)
    {
        Span<ulong> shape = Shape(index);
        ShapeBits.Park(shape, _alphabet, rank, slots);
        _states[index] = new State(kept, ShapeBits.Lowest(shape), ShapeBits.SaturatedFrom(shape, _alphabet));
    }

    private void MakeRoom()
    {
        if (Count > (2 * _countAfterPruning) + 8 || ++_elementsSincePruning > ElementsBetweenPrunings)
        {
            Prune();
        }

        long most = (2L * Count) + 1;
        _workspace.Budget.CheckBefore(most * _alphabet.Length);
        _workspace.Ensure(ref _states, most);
        _workspace.Ensure(ref _histories, most);
        _workspace.Ensure(ref _shapes, most * _alphabet.Length);
    }

    private void Prune()
    {
        _workspace.Budget.Check();
        ReadOnlySpan<int> dominators = FindDominators();
        int kept = 0;
        for (int index = 0; index < dominators.Length; index++)
        {
            if (dominators[index] == SlotDominance.Undominated)
            {
                Shape(index).CopyTo(Shape(kept));
                (_states[kept], _histories[kept]) = (_states[index], _histories[index]);
                kept++;
            }
        }

        (Count, _countAfterPruning, _elementsSincePruning) = (kept, kept, 0);
        if (_log is { IsWorthCompacting: true })
        {
            _log.Compact(_histories.AsSpan(0, Count));
        }
    }

    private ReadOnlySpan<int> FindDominators()
    {
        int mostSlots = 1;
        for (int index = 0; index < Count; index++)
        {
            mostSlots = Math.Max(mostSlots, ShapeBits.CountSlots(Shape(index)));
        }

        _filter.Start(mostSlots);
        for (int index = 0; index < Count; index++)
        {
            ShapeBits.List(Shape(index), _filter.Add(-_states[index].Kept), _rankCount);
        }

        return _filter.FindDominators(_rules);
    }

    private record struct State(long Kept, int Lowest, int SaturatedFrom);
}
