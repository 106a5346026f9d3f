namespace HeapLang.Algorithms;

/// <summary>Shares counted steps among the heuristics and searches that bound the width of a kernel.</summary>
internal sealed class KernelSolver(Graph graph, WidthBounds bounds, Effort effort) : IDisposable
{
    private const long Turn = 1_000_000;
    private const int FirstVariants = 6;

    // For each phase of the heuristics: little for a small graph, and linear in the size of a large one.
    private readonly long _allowance = Math.Min(100 * Turn, 100_000 * Size(graph)) + (500 * Size(graph));

    private WindowSearch? _leader;
    private WindowSearch? _rival;
    private long _rivalCredit;
    private int _variant;

    /// <summary>Looks for a narrow decomposition, in a number of steps linear in the size of the graph.</summary>
    public void RunHeuristics()
    {
        if (bounds.HaveMet)
        {
            return;
        }

        MinDegree.Decompose(graph, 3 * _allowance, effort, bounds.Offer);
        bounds.Offer(Sweep.Decompose(graph, bounds.Upper - 1, effort));

        long stop = effort.Spent + _allowance;
        while (!bounds.HaveMet && effort.Spent < stop && _variant < FirstVariants)
        {
            bounds.Offer(MinFill.Decompose(graph, bounds.Upper - 1, _variant++, _allowance, effort));
        }

        stop = effort.Spent + _allowance;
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
        using var minors = new MinorSearch(graph, bounds, effort);
        minors.Advance(2 * Turn);
        RunHeuristics();
        bool canGoOn = true;
        while (!bounds.HaveMet && canGoOn)
        {
            canGoOn = AdvanceWindows();
            canGoOn |= minors.Advance(Turn / 2);
        }
    }

    public void Dispose()
    {
        _leader?.Dispose();
        _rival?.Dispose();
    }

    private static long Size(Graph graph) => (long)graph.VertexCount + graph.EdgeCount;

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
