using System.Collections.Immutable;
using Google.OrTools.LinearSolver;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Solvers;

public sealed partial class OrToolsBackend
{
    private const int StepsForNativeCall = 64;

    internal override double[] MinimiseOverDifferences(
        double[] weights, ImmutableArray<DifferenceConstraint> constraints, Budget budget)
    {
        budget.Check();
        Solver solver = Solver.CreateSolver("GLOP");
        double[]? corner = NativeSolve.Run(
            solver, () => Minimise(solver, weights, constraints, budget), () => solver.InterruptSolve(), budget);
        budget.Check();
        return corner!;
    }

    private static double[] Minimise(
        Solver solver, double[] weights, ImmutableArray<DifferenceConstraint> constraints, Budget budget)
    {
        var effort = new Effort(budget);
        Variable[] variables = AddVariables(solver, weights, effort);
        foreach ((int upper, int lower, int gap) in constraints)
        {
            effort.Spend(StepsForNativeCall);
            Constraint row = solver.MakeConstraint(gap, double.PositiveInfinity);
            row.SetCoefficient(variables[upper], 1);
            row.SetCoefficient(variables[lower], -1);
        }

        // GLOP has no limit of its own and is stopped only once the budget is spent, so any other status is a failure.
        Solver.ResultStatus status = solver.Solve();
        budget.Check();
        return status == Solver.ResultStatus.OPTIMAL
            ? Array.ConvertAll(variables, variable => variable.SolutionValue())
            : throw new InvalidOperationException($"GLOP gave the status {status} for a program with an optimum");
    }

    // GLOP refuses huge coefficients, and scaling the objective leaves the optimal corner as it is.
    private static Variable[] AddVariables(Solver solver, double[] weights, Effort effort)
    {
        double heaviest = weights.Append(double.Epsilon).Max();
        Objective objective = solver.Objective();
        objective.SetMinimization();
        var variables = new Variable[weights.Length];
        for (int index = 0; index < variables.Length; index++)
        {
            effort.Spend(StepsForNativeCall);
            variables[index] = solver.MakeNumVar(1, double.PositiveInfinity, "");
            objective.SetCoefficient(variables[index], weights[index] / heaviest);
        }

        return variables;
    }
}
