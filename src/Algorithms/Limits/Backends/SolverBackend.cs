using System.Collections.Immutable;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms;

/// <summary>Outside solvers that some methods need. The package HeapLang.Solvers has the implementation.</summary>
public abstract class SolverBackend
{
    private protected SolverBackend()
    {
    }

    /// <summary>Why the backend cannot run on this machine, or null when it can.</summary>
    internal abstract string? Unavailability { get; }

    /// <summary>The backend of <paramref name="options"/>, for a method that cannot do without one.</summary>
    /// <exception cref="NotSupportedException">There is none, or it cannot run here.</exception>
    internal static SolverBackend Require(SolveOptions? options, string method)
    {
        SolverBackend backend = options?.Backend ?? throw new NotSupportedException(
            $"{method} needs the package HeapLang.Solvers: reference it, and set the option Backend to an "
                + "OrToolsBackend");
        return backend.Unavailability is { } cause
            ? throw new NotSupportedException($"{method} is not available here: {cause}")
            : backend;
    }

    /// <summary>
    /// A corner that minimises a weighted sum of variables, each at least 1, under feasible constraints. The weights
    /// are finite and not negative. Throws as <see cref="Budget.Check"/> does.
    /// </summary>
    internal abstract double[] MinimiseOverDifferences(
        double[] weights, ImmutableArray<DifferenceConstraint> constraints, Budget budget);

    /// <summary>
    /// Looks for the heaviest choice of parents that outweighs <paramref name="toBeat"/>, for about
    /// <paramref name="work"/> steps of the dynamic program. Returns what it has when the budget is spent.
    /// </summary>
    internal abstract ParentChoice ChooseParents(ParentProblem problem, int toBeat, long work, Budget budget);

    /// <summary>A solver that follows the changes of <paramref name="program"/>.</summary>
    internal abstract ILinearSolver SolverOf(LinearProgram program, Budget budget);
}
