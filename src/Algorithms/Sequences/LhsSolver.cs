using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Greedy;
using HeapLang.Algorithms.Sequences.Pruning;
using HeapLang.Algorithms.Sequences.Ranking;
using HeapLang.Algorithms.Sequences.Search;
using HeapLang.Algorithms.Sequences.Shapes;

namespace HeapLang.Algorithms.Sequences;

/// <summary>One longest heapable subsequence query: picks the algorithm, and holds the bounds while it runs.</summary>
internal sealed class LhsSolver
{
    // Shapes are quick on any sequence over a small alphabet. Over a larger one they are tried first if its values
    // repeat often, and given up for the search if their table grows large.
    private const int SmallAlphabet = 16;
    private const int MostRanksForShapes = 64;
    private const int FewestRepeatsForShapes = 16;
    private const int MostShapesWorthFollowing = 1024;

    private readonly int _arity;
    private readonly LhsMethod _method;
    private readonly Budget _budget;
    private readonly Incumbent _incumbent;
    private readonly ShapeSolver _shapes;

    public LhsSolver(int length, int arity, LhsMethod method, Budget budget)
    {
        (_arity, _method, _budget) = (arity, method, budget);
        _incumbent = new Incumbent(length, budget);
        _shapes = new ShapeSolver(arity, PruningRules.All, _incumbent, budget);
    }

    private int MostShapes => _method == LhsMethod.Shapes ? int.MaxValue : MostShapesWorthFollowing;

    public int Length(ReadOnlySpan<int> sequence)
    {
        if (_incumbent.IsOptimal)
        {
            return _incumbent.Lower;
        }

        // Values that lie close together serve as their own ranks, so a long word is not even copied.
        ValueRange range = ValueRange.Of(sequence, _budget);
        bool isWord = _method != LhsMethod.Search && SuitsShapes(sequence.Length, range);
        if (isWord && _shapes.Length(sequence, range, MostShapes) is { } length)
        {
            _incumbent.Reach(length);
        }
        else
        {
            Solve(Ranks.Of(sequence, range, _budget), wantsHeap: false, triesShapes: !isWord);
        }

        return _incumbent.Lower;
    }

    public Heap Find(ReadOnlySpan<int> sequence)
    {
        if (!_incumbent.IsOptimal)
        {
            Solve(Ranks.Of(sequence, _budget), wantsHeap: true, triesShapes: true);
        }

        return _incumbent.Heap;
    }

    public Bounds<Heap> Bound(ReadOnlySpan<int> sequence)
    {
        // Not Budget.RunUntilStopped, whose lambda could hold only a copy of the sequence.
        StopReason reason = StopReason.Finished;
        try
        {
            Find(sequence);
        }
        catch (LimitExceededException limit)
        {
            reason = limit.Reason;
        }
        catch (OperationCanceledException)
        {
            reason = StopReason.Canceled;
        }

        return new Bounds<Heap>(_incumbent.Lower, _incumbent.Upper, _incumbent.Heap, reason);
    }

    private void Solve(RankedSequence sequence, bool wantsHeap, bool triesShapes)
    {
        if (_arity == 1 && _method != LhsMethod.Shapes)
        {
            _incumbent.Offer(Chains.Longest(sequence, _budget));
            _incumbent.Limit(_incumbent.Lower);
            return;
        }

        FitGreedily(sequence);
        if (!_incumbent.IsOptimal && triesShapes && _method != LhsMethod.Search)
        {
            TryShapes(sequence, wantsHeap);
        }

        if (!_incumbent.IsOptimal)
        {
            HorizonSearch.Solve(sequence, _arity, PruningRules.All, _incumbent, _budget);
        }
    }

    /// <summary>
    /// Gives a limit that strikes early some bounds to show, and settles a sequence that is heapable.
    /// </summary>
    private void FitGreedily(RankedSequence sequence)
    {
        _incumbent.Enter("fitting greedily");
        Root widest = Roots.Widest(sequence, _budget);
        _incumbent.Limit(widest.Reach);
        BestFit.Replay(sequence, _arity, [widest.Position], _budget, _incumbent.Offer);
        if (!_incumbent.IsOptimal && _method != LhsMethod.Shapes && widest.Reach > sequence.Length / 2)
        {
            // A heap, with each element left out as a heap of its own, is a partition into heaps. That bound is
            // seldom below half of the length.
            using var workspace = new Workspace(_budget);
            int fewestHeaps = new BestFit(sequence, _arity, workspace).CountRootsUpTo(int.MaxValue);
            _incumbent.Limit(sequence.Length - fewestHeaps + 1);
        }
    }

    private void TryShapes(RankedSequence sequence, bool wantsHeap)
    {
        Relabelled? relabelled = IsWorthRelabelling(sequence) ? Relabelled.Of(sequence, _budget) : null;
        if (relabelled?.Sequence.RankCount >= sequence.RankCount)
        {
            relabelled = null;
        }

        sequence = relabelled?.Sequence ?? sequence;
        if (_method == LhsMethod.Automatic && !SuitsShapes(sequence.Length, sequence.Range))
        {
            return;
        }

        if (wantsHeap && _shapes.Find(sequence, MostShapes) is { } heap)
        {
            _incumbent.Offer(relabelled?.Restore(heap) ?? heap);
        }
        else if (!wantsHeap && _shapes.Length(sequence.Ranks, sequence.Range, MostShapes) is { } length)
        {
            _incumbent.Reach(length);
        }
    }

    private bool IsWorthRelabelling(RankedSequence sequence) => _method == LhsMethod.Shapes
        ? sequence.RankCount > SmallAlphabet
        : sequence.RankCount > MostRanksForShapes && Relabelled.EasyAlphabetSize(sequence, _budget) <= SmallAlphabet;

    private static bool SuitsShapes(int length, ValueRange range) =>
        range.Spread < (ulong)Math.Clamp(length / FewestRepeatsForShapes, SmallAlphabet, MostRanksForShapes);
}
