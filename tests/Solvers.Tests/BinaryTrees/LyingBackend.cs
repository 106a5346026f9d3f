using System.Collections.Immutable;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Solvers.Tests.BinaryTrees;

/// <summary>GLOP, with some of its solutions spoilt: a little, wildly, or to all zeros as after a failure.</summary>
internal sealed class LyingBackend(Random random) : SolverBackend
{
    private static readonly double[] Nonsense = [double.NaN, double.PositiveInfinity, -1e300, 1e300, -1, 0];

    internal override string Unavailability => null;

    internal override double[] MinimiseOverDifferences(
        double[] weights, ImmutableArray<DifferenceConstraint> constraints, Budget budget) =>
        throw new NotSupportedException();

    internal override ParentChoice ChooseParents(ParentProblem problem, int toBeat, long work, Budget budget) =>
        throw new NotSupportedException();

    internal override ILinearSolver SolverOf(LinearProgram program, Budget budget) =>
        new Liar(new GlopSolver(program, budget), random);

    private sealed class Liar(GlopSolver honest, Random random) : ILinearSolver
    {
        public LinearSolution Solve()
        {
            (double[] values, double[] prices, long pivots) = honest.Solve();
            return random.Next(4) switch
            {
                0 => new(values, [.. prices.Select(price => price + random.NextDouble() - 0.5)], pivots),
                1 => new(values, [.. prices.Select(price => random.Next(3) > 0 ? price : Pick(Nonsense))], pivots),
                2 => new([.. values.Select(_ => Pick([0, 0.5, 1]))], prices, pivots),
                _ => new(new double[values.Length], new double[prices.Length], pivots),
            };
        }

        public void Dispose() => honest.Dispose();

        private double Pick(double[] choices) => choices[random.Next(choices.Length)];
    }
}
