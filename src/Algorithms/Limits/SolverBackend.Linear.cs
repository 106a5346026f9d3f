using System.Collections.Immutable;

namespace HeapLang.Algorithms;

public abstract partial class SolverBackend
{
    /// <summary>
    /// A corner that minimises a weighted sum of variables, each at least 1, under feasible constraints. The weights
    /// are finite and not negative. Throws as <see cref="Budget.Check"/> does.
    /// </summary>
    internal abstract double[] MinimiseOverDifferences(
        double[] weights, ImmutableArray<DifferenceConstraint> constraints, Budget budget);
}
