using System.Globalization;
using Google.OrTools.Sat;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Solvers;

public sealed partial class OrToolsBackend
{
    // CP-SAT counts its work in "deterministic seconds". One takes about as long as this many steps of ours.
    private const double StepsInDeterministicSecond = 2e7;

    // The model as objects and as a message, and the solver's copies of it. What its search learns is not counted:
    // max_memory_in_mb measures the whole process, and only the pure SAT solver looks at it.
    private const int BytesForArc = 2048;

    internal override ParentChoice ChooseParents(ParentProblem problem, int toBeat, long work, Budget budget)
    {
        using var lease = new MemoryLease(budget, $"a CP-SAT model of {problem.Arcs.Length} arcs");
        lease.Grow((long)BytesForArc * problem.Arcs.Length);
        var model = new ParentModel(problem, toBeat, new Effort(budget));
        var solver = new CpSolver { StringParameters = Parameters(work) };
        return NativeSolve.Run(solver, () => Solve(solver, model, toBeat), solver.StopSearch, budget)
            ?? new ParentChoice(int.MaxValue, -1, [], IsFinished: false, work);
    }

    internal override ILinearSolver SolverOf(LinearProgram program, Budget budget) => new GlopSolver(program, budget);

    // One worker and a limit in counted work make a run repeatable. Ctrl-C is the host's to handle. Presolve is
    // off, as that of version 9.15 can lose solutions and so give a false OPTIMAL or INFEASIBLE: see
    // github.com/google/or-tools/issues/5293 and 5274. Both reports get the right answer without it.
    private static string Parameters(long work) => string.Create(
        CultureInfo.InvariantCulture,
        $"num_workers:1 linearization_level:2 catch_sigint_signal:false cp_model_presolve:false " +
        $"max_deterministic_time:{work / StepsInDeterministicSecond:F3}");

    private static ParentChoice Solve(CpSolver solver, ParentModel model, int toBeat)
    {
        CpSolverStatus status = solver.Solve(model.Model);
        long spent = (long)(solver.Response!.DeterministicTime * StepsInDeterministicSecond) + (100L * model.Size);
        int upper = (int)Math.Floor(solver.BestObjectiveBound + 0.25);
        return status switch
        {
            CpSolverStatus.Infeasible => new(toBeat, -1, [], IsFinished: true, spent),

            // A stop in presolve leaves the bound at zero. One that was proved is above the weight to beat.
            CpSolverStatus.Unknown => new(upper > toBeat ? upper : int.MaxValue, -1, [], IsFinished: false, spent),
            CpSolverStatus.Optimal or CpSolverStatus.Feasible =>
                new(upper, model.RootIn(solver), model.ArcsIn(solver), status == CpSolverStatus.Optimal, spent),
            _ => throw new InvalidOperationException($"CP-SAT refused the model: {solver.Response.SolutionInfo}"),
        };
    }
}
