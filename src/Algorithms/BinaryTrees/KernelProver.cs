using HeapLang.Algorithms.BinaryTrees.Linear;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Sat;
using HeapLang.Algorithms.BinaryTrees.Tables;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// Solves one connected graph exactly by the requested method, in turns of limited work. Left to choose, it uses the
/// dynamic program where that promises to be quick. Otherwise it starts with branch and cut, and the tables get the
/// kernel of what that has not ruled out.
/// </summary>
internal sealed class KernelProver(
    CapacityGraph graph, KernelBounds bounds, MbtMethod method, TreeBounds progress, Effort effort) : IDisposable
{
    private const long WorkWorthBackend = 1 << 22;

    // Branch and cut seldom ends in less than so many times the cost of its first solve.
    private const int UsualSolves = 16;

    // Local search gets its turns up to this one, even when the tables are known not to fit.
    private const long WorkBeforeGivingUp = 1 << 26;

    // Tables that are expected to take no more than so many turns get the time to finish.
    private const int TurnsWorthFinishing = 16;

    private Remnant _forTables = Remnant.Whole(graph);
    private PlanChooser _plans = new(graph, effort);
    private string? _whyTooLarge;
    private CutRounds? _rounds;
    private KernelProgram? _program;
    private bool _isProgramTooLarge;

    /// <summary>The steps that the tables are expected to take; infinite when they cannot be used.</summary>
    public double Cost =>
        method == MbtMethod.Sat || _whyTooLarge is not null ? double.PositiveInfinity : _plans.Cost;

    /// <summary>Whether its turns have branch and cut. The backend is asked last, since that loads it.</summary>
    public bool UsesProgram => method == MbtMethod.Automatic && !_isProgramTooLarge
        && Cost > Math.Max(ProgramCost, WorkWorthBackend) && Budget.Options.Backend is { Unavailability: null };

    private Budget Budget => effort.Budget;

    private long ModelCost => (long)StepRates.TableStepsForModelEdge * graph.EdgeCount;

    private long ProgramCost =>
        Math.Max(ModelCost, UsualSolves * TreeRelaxation.FirstCost(graph) / StepRates.SearchStepsInTableStep);

    /// <summary>The effort that <see cref="TakeTurn"/> is expected to take.</summary>
    public long PriceOfTurn(long work)
    {
        if (graph.EdgeCount == 0)
        {
            return 0;
        }

        long forTables = double.IsFinite(Cost) ? (long)Math.Min(Cost, AllowedForTables(work)) : 0;
        long forBackend = method == MbtMethod.Sat || UsesProgram ? ModelCost + AllowedForBackend(work) : 0;
        return StepRates.SearchStepsInTableStep * (forTables + forBackend);
    }

    /// <summary>Works for about <paramref name="work"/> steps in each method that applies.</summary>
    /// <exception cref="LimitExceededException">The tables are too large, and there is no other way.</exception>
    public void TakeTurn(long work)
    {
        bounds.Offer(Subtree.HeaviestVertex(graph));
        bounds.Limit(graph.TotalWeight);
        if (bounds.IsSettled)
        {
            return;
        }

        if (method == MbtMethod.Sat)
        {
            progress.Enter("CP-SAT");
            _rounds ??= new CutRounds(graph, bounds.ToBeat, Budget.Options.Backend!, effort);
            _rounds.Run(bounds, AllowedForBackend(work));
            return;
        }

        if (UsesProgram)
        {
            RunProgram(StepRates.SearchStepsInTableStep * AllowedForBackend(work));
        }

        if (!bounds.IsSettled && _whyTooLarge is null && !(UsesProgram && _plans.SeemsHopeless))
        {
            RunTables(work);
        }

        if (!bounds.IsSettled && _whyTooLarge is not null && !UsesProgram && work >= WorkBeforeGivingUp)
        {
            throw Budget.TooLarge(_whyTooLarge);
        }
    }

    public void Dispose() => _program?.Dispose();

    private static long AllowedForBackend(long work) => Math.Max(work, WorkWorthBackend);

    // The estimate can be several times too low. Past that, another plan is the better bet, if the choice is ours.
    private long AllowedForTables(long work) =>
        Cost / TurnsWorthFinishing <= work ? (long)Math.Max(work, 8 * Cost) : work;

    private void RunProgram(long work)
    {
        try
        {
            progress.Enter("branch and cut");
            _program ??= new KernelProgram(graph, bounds, Budget.Options.Backend!, effort);
            _program.Run(work);
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
        {
            _isProgramTooLarge = true;
            Dispose();
            return;
        }

        // A new plan costs as much as the search for the old one did, so it must be for a clearly smaller graph.
        Remnant left = _program.Left;
        if (!bounds.IsSettled && left.Graph.EdgeCount < 0.9 * _forTables.Graph.EdgeCount)
        {
            (_forTables, _plans, _whyTooLarge) = (left, new PlanChooser(left.Graph, effort), null);
        }
    }

    private void RunTables(long work)
    {
        try
        {
            _plans.Improve((double)TurnsWorthFinishing * work);
            JoinPlan plan = _plans.Best;
            if (!plan.Fits)
            {
                throw Budget.TooLarge($"a table of width {plan.Width} would pass the memory limit");
            }

            // Pruning may let the tables finish far sooner than expected, but branch and cut is the better bet.
            long allowed = AllowedForTables(work);
            if (allowed < Cost && UsesProgram)
            {
                return;
            }

            progress.Enter($"tables of width {plan.Width}");
            allowed = allowed > work && graph.Ranks is not null ? long.MaxValue : allowed;
            if (TableRun.Solve(_forTables.Graph, plan, bounds.ToBeat, allowed, effort) is { } best)
            {
                bounds.Offer(_forTables.Lift(best));
                bounds.Limit(best.Weight);
            }
            else
            {
                _plans.NoteUnfinished(allowed);
            }
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
        {
            _whyTooLarge = limit.Message;
        }
    }
}
