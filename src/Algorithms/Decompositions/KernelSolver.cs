using HeapLang.Algorithms.Decompositions.Exact;
using HeapLang.Algorithms.Decompositions.Heuristics;
using HeapLang.Algorithms.Decompositions.Separators;
using HeapLang.Algorithms.Decompositions.Windows;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>Shares counted steps among the heuristics and searches that bound the width of a kernel.</summary>
internal sealed class KernelSolver(Graph graph, WidthBounds bounds, Effort effort) : IDisposable
{
    private const long Turn = 1_000_000;
    private const int FirstVariants = 6;

    // Shortening takes a pass for each path, and helps only where the graph is many times longer than wide.
    private const int WidestBand = 24;
    private const int ShortestBand = 32;

    // For each phase of the heuristics: little for a small graph, and linear in the size of a large one.
    private readonly long _allowance = Math.Min(100 * Turn, 100_000 * graph.Size) + (500 * graph.Size);

    private readonly MinorSearch _minors = new(graph, bounds, effort);
    private readonly Lazy<MinorSearch?> _shortMinors = new(() => StartShortening(graph, bounds, effort));

    private WindowSearch? _leader;
    private WindowSearch? _rival;
    private long _rivalCredit;
    private long _windowSteps;
    private int _variant;

    /// <summary>Looks for a narrow decomposition, in a number of steps linear in the size of the graph.</summary>
    public void RunHeuristics()
    {
        RunGreedy();
        long stop = effort.Spent + _allowance;
        bool canGoOn = true;
        while (!bounds.HaveMet && effort.Spent < stop && canGoOn)
        {
            canGoOn = AdvanceWindows();
        }
    }

    /// <summary>Goes on until the bounds meet, or no search can get further.</summary>
    public void RunToOptimum()
    {
        // Small minors go first, so that an early limit finds a fair lower bound.
        if (!bounds.HaveMet)
        {
            _minors.Advance((2 * Turn) + (30 * graph.Size));
        }

        RunGreedy();
        if (!bounds.HaveMet && Split() is { Pays: true } parts)
        {
            _minors.Dispose();
            parts.RunToOptimum();
            return;
        }

        bool canGoOn = true;
        while (!bounds.HaveMet && canGoOn)
        {
            canGoOn = Advance();
        }
    }

    /// <summary>Gives each exact search a turn. Returns false when none can get further.</summary>
    public bool Advance()
    {
        long before = effort.Spent;
        bool canGoOn = AdvanceWindows();
        _windowSteps += effort.Spent - before;

        // Windows alone settle most graphs, so they get a start.
        if (!bounds.HaveMet && (!canGoOn || _windowSteps > _allowance))
        {
            canGoOn |= _minors.Advance(Turn / 2);
        }

        if (!bounds.HaveMet && (!canGoOn || _leader!.StepsWithoutGain > 8 * Turn))
        {
            canGoOn |= _shortMinors.Value?.Advance(Turn / 2) == true;
        }

        return canGoOn;
    }

    public void Dispose()
    {
        _leader?.Dispose();
        _rival?.Dispose();
        _minors.Dispose();
        if (_shortMinors.IsValueCreated)
        {
            _shortMinors.Value?.Dispose();
        }
    }

    private static MinorSearch? StartShortening(Graph graph, WidthBounds bounds, Effort effort) =>
        bounds.Upper <= WidestBand
        && graph.VertexCount >= ShortestBand * bounds.Upper
        && Shortening.IsThin(graph, bounds.Upper + 1, effort)
            ? new MinorSearch(graph, bounds, effort, shortens: true)
            : null;

    private PartSolver Split() =>
        new(graph, SafeSeparators.Split(graph, bounds.Best(), bounds.Lower, effort), bounds, effort);

    private void RunGreedy()
    {
        if (bounds.HaveMet)
        {
            return;
        }

        MinDegree.Decompose(graph, 3 * _allowance, effort, bounds.Offer);
        bounds.Offer(BreadthFirstSweep.Decompose(graph, bounds.Upper - 1, effort));

        long stop = effort.Spent + _allowance;
        while (!bounds.HaveMet && effort.Spent < stop && _variant < FirstVariants)
        {
            bounds.Offer(MinFill.Decompose(graph, bounds.Upper - 1, _variant++, _allowance, effort));
        }
    }

    // How hard a window is depends on the decomposition around it, so fresh starts race a leader that is stuck.
    private bool AdvanceWindows()
    {
        _leader ??= new WindowSearch(graph, bounds.Best(), bounds, effort);
        bool canGoOn = _leader.Advance(Turn);
        _rivalCredit += !canGoOn || _leader.StepsWithoutGain > Turn ? Turn / 2 : 0;
        if (_rivalCredit > 0 && !bounds.HaveMet)
        {
            long before = effort.Spent;
            AdvanceRival();
            _rivalCredit -= effort.Spent - before;
        }

        if (_rival?.Width < _leader.Width)
        {
            _leader.Dispose();
            (_leader, _rival) = (_rival, null);
            return true;
        }

        return canGoOn;
    }

    private void AdvanceRival()
    {
        long patience = _variant * Turn / 2;
        if (_rival is null)
        {
            BagSequence? start = MinFill.Decompose(graph, 2 * bounds.Upper, _variant++, _allowance + patience, effort);
            bounds.Offer(start);
            _rival = start is null ? null : new WindowSearch(graph, start, bounds, effort);
        }
        else if (_rival.StepsWithoutGain > patience || !_rival.Advance(_rivalCredit))
        {
            _rival.Dispose();
            _rival = null;
        }
    }
}
