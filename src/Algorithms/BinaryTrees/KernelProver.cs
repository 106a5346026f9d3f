namespace HeapLang.Algorithms;

/// <summary>
/// Solves one connected graph exactly by the requested method, in turns of limited work. Left to choose, it starts with
/// the dynamic program, and calls on CP-SAT only when that proves slow or too large.
/// </summary>
internal sealed class KernelProver(CapacityGraph graph, MbtMethod method, TreeBounds progress, Budget budget)
{
    public const long FirstTurn = 1 << 20;

    private const long WorkWorthBetterDecomposition = 1 << 22;
    private const long WorkWorthBackend = 1 << 24;

    private JoinPlan? _plan;
    private CutRounds? _rounds;
    private bool _hasGoodDecomposition = graph.Ranks is not null;
    private LimitExceededException? _tooLarge;

    /// <summary>Works for about <paramref name="work"/> steps in each method that applies.</summary>
    /// <exception cref="LimitExceededException">The tables are too large, and there is no other way.</exception>
    public void TakeTurn(KernelBounds bounds, long work)
    {
        bounds.Offer(Subtree.HeaviestVertex(graph));
        bounds.Limit(graph.TotalWeight);
        if (!bounds.IsSettled && method != MbtMethod.Sat && _tooLarge is null)
        {
            RunTables(bounds, work);
        }

        if (bounds.IsSettled || (method != MbtMethod.Sat && work < WorkWorthBackend))
        {
            return;
        }

        if (method != MbtMethod.Treewidth && budget.Options.Backend is { Unavailability: null } backend)
        {
            progress.Enter("CP-SAT");
            (_rounds ??= new CutRounds(graph, bounds.ToBeat, backend, budget)).Run(bounds, work);
        }
        else if (_tooLarge is not null)
        {
            throw budget.TooLarge(_tooLarge.Message);
        }
    }

    private void RunTables(KernelBounds bounds, long work)
    {
        try
        {
            _plan ??= graph.Ranks is { } given ? PlanAlong(given) : PlanOn(Treewidth.DecomposeQuickly(graph.ToGraph(), budget));
            if (!_hasGoodDecomposition && work >= WorkWorthBetterDecomposition)
            {
                _hasGoodDecomposition = true;
                JoinPlan other = PlanOn(Treewidth.Decompose(graph.ToGraph(), budget));
                _plan = !_plan.Fits || (other.Fits && other.Cost < _plan.Cost) ? other : _plan;
            }

            if (!_plan.Fits)
            {
                throw budget.TooLarge($"a table of width {_plan.Width} would pass the memory limit");
            }

            progress.Enter($"tables of width {_plan.Width}");
            if (new TableRun(graph, _plan, budget).Solve(bounds.ToBeat, work) is { } best)
            {
                bounds.Offer(best);
                bounds.Limit(best.Weight);
            }
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
        {
            _tooLarge = _hasGoodDecomposition ? limit : null;
        }
    }

    private JoinPlan PlanOn(TreeDecomposition decomposition) =>
        PlanAlong(EliminationRanks.Of(decomposition, graph.VertexCount, new Effort(budget)));

    private JoinPlan PlanAlong(int[] ranks) => new(graph, ranks, new Effort(budget));
}
