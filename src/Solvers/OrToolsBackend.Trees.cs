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

    internal override ParentChoice ChooseParents(ParentProblem problem, int toBeat, long work, Budget budget)
    {
        using var lease = new MemoryLease(budget, $"a CP-SAT model of {problem.Arcs.Length} arcs");
        lease.Grow((long)BytesForArc * problem.Arcs.Length);
        var model = new ParentModel(problem, toBeat, new Effort(budget));
        using var solver = new CpSolver { StringParameters = Parameters(work) };
        CpSolverStatus status = SolveWithin(solver, model.Model, budget);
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

    // One worker and a limit in counted work make a run repeatable. Ctrl-C is the host's to handle.
    private static string Parameters(long work) => string.Create(
        CultureInfo.InvariantCulture,
        $"num_workers:1 linearization_level:2 catch_sigint_signal:false max_deterministic_time:{work / StepsInDeterministicSecond:F3}");

    // A stop that comes before the search has begun is lost, so it is repeated. The solver's own time limit is not
    // used: it may end a search early, which could not be told from running out of counted work.
    private static CpSolverStatus SolveWithin(CpSolver solver, CpModel model, Budget budget)
    {
        var period = TimeSpan.FromMilliseconds(10);
        Task<CpSolverStatus> solving = Task.Factory.StartNew(
            () => solver.Solve(model), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([solving], period) < 0)
        {
            if (budget.IsSpent)
            {
                solver.StopSearch();
            }
        }

        return solving.GetAwaiter().GetResult();
    }
}
