using System.Collections.Immutable;
using Google.OrTools.LinearSolver;
using HeapLang.Algorithms;

namespace HeapLang.Solvers;

public sealed partial class OrToolsBackend
{
    internal override double[] MinimiseOverDifferences(
        double[] weights, ImmutableArray<DifferenceConstraint> constraints, Budget budget)
    {
        budget.Check();
        using Solver solver = Solver.CreateSolver("GLOP");
        Variable[] variables = Array.ConvertAll(weights, _ => solver.MakeNumVar(1, double.PositiveInfinity, ""));
        foreach ((int upper, int lower, int gap) in constraints)
        {
            Constraint row = solver.MakeConstraint(gap, double.PositiveInfinity);
            row.SetCoefficient(variables[upper], 1);
            row.SetCoefficient(variables[lower], -1);
        }

        SetObjective(solver.Objective(), variables, weights);
        Solver.ResultStatus status = SolveLinear(solver, budget);
        return status == Solver.ResultStatus.OPTIMAL
            ? Array.ConvertAll(variables, variable => variable.SolutionValue())
            : throw new InvalidOperationException($"GLOP gave the status {status} for a program with an optimum");
    }

    // GLOP refuses huge coefficients, and scaling the objective leaves the optimal corner as it is.
    private static void SetObjective(Objective objective, Variable[] variables, double[] weights)
    {
        double heaviest = weights.Append(double.Epsilon).Max();
        for (int index = 0; index < variables.Length; index++)
        {
            objective.SetCoefficient(variables[index], weights[index] / heaviest);
        }

        objective.SetMinimization();
    }

    private static Solver.ResultStatus SolveLinear(Solver solver, Budget budget)
    {
        budget.Check();
        if (budget.TimeLeft is { } timeLeft)
        {
            // To GLOP, a limit of zero is no limit.
            solver.SetTimeLimit((long)timeLeft.TotalMilliseconds + 1);
        }

        using CancellationTokenRegistration interrupt =
            budget.Options.CancellationToken.Register(() => solver.InterruptSolve());
        Solver.ResultStatus status = solver.Solve();
        budget.Check();

        // GLOP gives up early when it expects its next step to pass the limit.
        return status != Solver.ResultStatus.OPTIMAL && budget.TimeLeft is not null
            ? throw new LimitExceededException(StopReason.Time, "the time limit was reached", reached: null)
            : status;
    }
}
