namespace HeapLang.Algorithms;

/// <summary>
/// The exact search for any alphabet. Elements are lost for want of low slots, so a <see cref="HorizonPass"/> that
/// follows only the few lowest is nearly exact, and has few states. Each round runs such a pass for an upper bound,
/// then a narrow beam that the pass guides for a heap, and lengthens the horizon until the two meet. At the longest
/// horizon the pass is exact, so the worst case is exponential in the number of ranks.
/// </summary>
internal sealed class HorizonSearch : IDisposable
{
    private const int ShortestHorizon = 2;

    private readonly RankedSequence _sequence;
    private readonly int _arity;
    private readonly PruningRules _rules;
    private readonly Incumbent _incumbent;
    private readonly Budget _budget;
    private readonly Workspace _workspace;
    private LossTables? _known;
    private LossTables? _learned;

    // How many more slots a beam follows than the pass before it.
    private int _beamMargin = 4;

    private HorizonSearch(RankedSequence sequence, int arity, PruningRules rules, Incumbent incumbent, Budget budget)
    {
        (_sequence, _arity, _rules, _incumbent, _budget) = (sequence, arity, rules, incumbent, budget);
        _workspace = new Workspace(budget);
    }

    private int ExactHorizon => Math.Max(ShortestHorizon, _sequence.RankCount);

    /// <summary>The most elements that a better heap than the incumbent can leave out.</summary>
    private int MaxLoss => _sequence.Length - _incumbent.Lower - 1;

    /// <summary>
    /// Improves the incumbent until it is optimal, and gives the <see cref="HorizonPass.Work"/> done.
    /// </summary>
    public static long Solve(RankedSequence sequence, int arity, PruningRules rules, Incumbent incumbent, Budget budget)
    {
        using var search = new HorizonSearch(sequence, arity, rules, incumbent, budget);
        return search.Run();
    }

    public void Dispose()
    {
        _known?.Dispose();
        _learned?.Dispose();
        _workspace.Dispose();
    }

    private long Run()
    {
        var pass = new HorizonPass(_sequence, _arity, _rules, _workspace);
        int horizon = _rules.HasFlag(PruningRules.Horizon) ? ShortestHorizon : ExactHorizon;
        for (int step = 1, previousPeak = 0; !_incumbent.IsOptimal;)
        {
            _incumbent.Enter($"searching {horizon} slots deep");
            LowerTheBound(pass, horizon);
            int peak = pass.PeakStates;
            FindBetterHeap(pass, horizon, peak);

            // Long falling runs need hundreds of slots but few states, so stride out while the states do not multiply.
            step = 2L * peak <= 3L * previousPeak ? Math.Min(horizon, 2 * step) : Math.Max(1 + (horizon / 8), step / 2);
            (horizon, previousPeak) = (Lengthen(horizon, step), peak);
        }

        return pass.Work;
    }

    private int Lengthen(int horizon, int slots) => (int)Math.Min(ExactHorizon, (long)horizon + slots);

    private void LowerTheBound(HorizonPass pass, int horizon)
    {
        _learned = _rules.HasFlag(PruningRules.LearnedBounds) ? new LossTables(horizon, _budget) : null;
        (int Loss, int[] Decisions)? best = pass.Run(new PassPlan(horizon, MaxLoss, _known, _learned));
        _known?.Dispose();
        (_known, _learned) = (_learned, null);
        _incumbent.Limit(_sequence.Length - best?.Loss ?? _incumbent.Lower);
        if (best is { Decisions: var decisions })
        {
            _incumbent.Offer(BestFit.Replay(_sequence, _arity, decisions, _budget));
        }
    }

    private void FindBetterHeap(HorizonPass pass, int horizon, int peakStates)
    {
        // A beam of about this width takes as long as the pass before it.
        int width = Math.Clamp(_sequence.Length / 256, 4, 48) + (peakStates / 4);
        while (!_incumbent.IsOptimal)
        {
            var beam = new PassPlan(Lengthen(horizon, _beamMargin), MaxLoss, _known, Learned: null, width);
            if (pass.Run(beam) is not var (loss, decisions))
            {
                return;
            }

            _incumbent.Offer(BestFit.Replay(_sequence, _arity, decisions, _budget));
            if (MaxLoss < loss)
            {
                return;
            }

            // The heap fell short of what the beam promised, so the beam relied on its endless slot.
            _beamMargin = Lengthen(_beamMargin, _beamMargin);
        }
    }
}
