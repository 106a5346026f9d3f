using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Sat;
using HeapLang.Algorithms.BinaryTrees.Tables;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// Solves one connected graph exactly by the requested method, in turns of limited work. Left to choose, it starts with
/// the dynamic program, and calls on CP-SAT only when that promises to be slow or too large.
/// </summary>
internal sealed class KernelProver(CapacityGraph graph, MbtMethod method, TreeBounds progress, Effort effort)
{
    private const long WorkWorthBackend = 1 << 22;

    // Local search gets its turns up to this one, even when the tables are known not to fit.
    private const long WorkBeforeGivingUp = 1 << 26;

    // Tables that are expected to take no more than so many turns get the time to finish.
    private const int TurnsWorthFinishing = 16;

    private readonly PlanChooser _plans = new(graph, effort);
    private CutRounds? _rounds;
    private string? _whyTooLarge;

    /// <summary>The steps that the tables are expected to take; infinite when they cannot be used.</summary>
    public double Cost =>
        method == MbtMethod.Sat || _whyTooLarge is not null ? double.PositiveInfinity : _plans.Best.Cost;

    private Budget Budget => effort.Budget;

    private long ModelCost => (long)StepRates.TableStepsForModelEdge * graph.EdgeCount;

    /// <summary>The effort that <see cref="TakeTurn"/> is expected to take.</summary>
    public long PriceOfTurn(long work)
    {
        if (graph.EdgeCount == 0)
        {
            return 0;
        }

        long forTables = double.IsFinite(Cost) ? (long)Math.Min(Cost, AllowedForTables(work)) : 0;
        bool hasBackend = WantsBackend(work) && Budget.Options.Backend is not null;
        long forBackend = hasBackend ? ModelCost + AllowedForBackend(work) : 0;
        return StepRates.SearchStepsInTableStep * (forTables + forBackend);
    }

    /// <summary>Works for about <paramref name="work"/> steps in each method that applies.</summary>
    /// <exception cref="LimitExceededException">The tables are too large, and there is no other way.</exception>
    public void TakeTurn(KernelBounds bounds, long work)
    {
        bounds.Offer(Subtree.HeaviestVertex(graph));
        bounds.Limit(graph.TotalWeight);
        if (bounds.IsSettled)
        {
            return;
        }

        bool usesSat = WantsBackend(work) && TryBackend(bounds, AllowedForBackend(work));
        if (!bounds.IsSettled && method != MbtMethod.Sat && _whyTooLarge is null)
        {
            RunTables(bounds, work, usesSat);
        }

        if (!bounds.IsSettled && !usesSat && _whyTooLarge is not null && work >= WorkBeforeGivingUp)
        {
            throw Budget.TooLarge(_whyTooLarge);
        }
    }

    private static long AllowedForBackend(long work) => Math.Max(work, WorkWorthBackend);

    private bool WantsBackend(long work) => method switch
    {
        MbtMethod.Automatic => Cost > ModelCost && Math.Min(Cost, AllowedForTables(work)) >= WorkWorthBackend,
        _ => method == MbtMethod.Sat,
    };

    // The estimate can be several times too low.
    private long AllowedForTables(long work) =>
        Cost / TurnsWorthFinishing <= work ? (long)Math.Max(work, 8 * Cost) : work;

    private bool TryBackend(KernelBounds bounds, long work)
    {
        if (Budget.Options.Backend is not { Unavailability: null } backend)
        {
            return false;
        }

        try
        {
            progress.Enter("CP-SAT");
            (_rounds ??= new CutRounds(graph, bounds.ToBeat, backend, effort)).Run(bounds, work);
            return true;
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory && method != MbtMethod.Sat)
        {
            return false;
        }
    }

    private void RunTables(KernelBounds bounds, long work, bool hasRival)
    {
        try
        {
            _plans.Improve((double)TurnsWorthFinishing * work);
            JoinPlan plan = _plans.Best;
            if (!plan.Fits)
            {
                throw Budget.TooLarge($"a table of width {plan.Width} would pass the memory limit");
            }

            progress.Enter($"tables of width {plan.Width}");
            long allowed = AllowedForTables(work);
            bool mustFinish = allowed > work && !hasRival;
            if (TableRun.Solve(graph, plan, bounds.ToBeat, mustFinish ? long.MaxValue : allowed, effort) is { } best)
            {
                bounds.Offer(best);
                bounds.Limit(best.Weight);
            }
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
        {
            _whyTooLarge = limit.Message;
        }
    }
}
