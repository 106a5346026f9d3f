using System.Globalization;
using Google.OrTools.Sat;
using HeapLang.Algorithms;

namespace HeapLang.Solvers;

public sealed partial class OrToolsBackend
{
    // CP-SAT counts its work in "deterministic seconds". One takes about as long as this many steps of ours.
    private const double StepsInDeterministicSecond = 2e7;

    // The model as objects and as a message, and the solver's copies of it.
    private const int BytesForArc = 2048;

    private static readonly TimeSpan PollingPeriod = TimeSpan.FromMilliseconds(10);

    internal override ParentChoice ChooseParents(ParentProblem problem, int toBeat, long work, Budget budget)
    {
        using var lease = new MemoryLease(budget, $"a CP-SAT model of {problem.Arcs.Length} arcs");
        lease.Grow((long)BytesForArc * problem.Arcs.Length);
        var model = new ParentModel(problem, toBeat, new Effort(budget));
        var solver = new CpSolver { StringParameters = Parameters(work) };
        Task<ParentChoice> solving = Task.Factory.StartNew(
            () => Solve(solver, model, toBeat),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        return Await(solving, solver, budget) ?? new ParentChoice(int.MaxValue, -1, [], IsFinished: false, work);
    }

    // One worker and a limit in counted work make a run repeatable. Ctrl-C is the host's to handle.
    private static string Parameters(long work) => string.Create(
        CultureInfo.InvariantCulture,
        $"num_workers:1 linearization_level:2 catch_sigint_signal:false " +
        $"max_deterministic_time:{work / StepsInDeterministicSecond:F3}");

    private static ParentChoice Solve(CpSolver solver, ParentModel model, int toBeat)
    {
        CpSolverStatus status = solver.Solve(model.Model);
        long spent = (long)(solver.Response!.DeterministicTime * StepsInDeterministicSecond) + (100L * model.Size);
        return status switch
        {
            CpSolverStatus.Infeasible => new(toBeat, -1, [], IsFinished: true, spent),

            // With no solution, the bound in the response may be an unset zero.
            CpSolverStatus.Unknown => new(int.MaxValue, -1, [], IsFinished: false, spent),
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new(
                (int)Math.Floor(solver.BestObjectiveBound + 0.25),
                model.RootIn(solver),
                model.ArcsIn(solver),
                status == CpSolverStatus.Optimal,
                spent),
            _ => throw new InvalidOperationException($"CP-SAT refused the model: {solver.Response.SolutionInfo}"),
        };
    }

    // CP-SAT's own time limit is not used, as a stop by the clock must not pass for one by counted work. It can be slow
    // to heed a stop while it loads a large model; the caller is then let go, and null is returned.
    private static ParentChoice? Await(Task<ParentChoice> solving, CpSolver solver, Budget budget)
    {
        while (!budget.IsSpent && !solving.IsCompleted)
        {
            Task.WaitAny([solving], PollingPeriod);
        }

        Task.WaitAny([solving, StopAndDispose(solving, solver)], 10 * PollingPeriod);
        return solving.IsCompleted ? solving.GetAwaiter().GetResult() : null;
    }

    // A stop that comes before the search has begun is lost, so it is repeated.
    private static async Task StopAndDispose(Task solving, CpSolver solver)
    {
        while (!solving.IsCompleted)
        {
            solver.StopSearch();
            await Task.WhenAny(solving, Task.Delay(PollingPeriod)).ConfigureAwait(false);
        }

        solver.Dispose();
    }
}
