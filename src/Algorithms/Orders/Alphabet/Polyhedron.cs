using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders;
using HeapLang.Algorithms.Orders.Alphabet;
using HeapLang.Algorithms.Orders.Recognition;

namespace HeapLang.Algorithms;

/// <summary>
/// The convex hull of the sequences that have a given DAG along a given order: one variable for each position, each at
/// least 1. The paper has an inequality for every pair of positions. Those between neighbours in value imply all the
/// others, so only these n - 1 are kept.
/// </summary>
public sealed class Polyhedron
{
    /// <summary>
    /// The most vertices that the LP solver is given. Building and writing a polyhedron have no such limit.
    /// </summary>
    internal const int MaxSolvedVertices = 100_000;

    private const int SolverBytesPerVertex = 2048;

    private Polyhedron(
        ImmutableArray<int> order, ImmutableArray<DifferenceConstraint> constraints, Obstruction? obstruction)
    {
        Order = order;
        Constraints = constraints;
        Obstruction = obstruction;
    }

    /// <summary>The vertex at each position.</summary>
    public ImmutableArray<int> Order { get; }

    /// <summary>
    /// The inequalities, from the lowest value up. An empty polyhedron has three that add up to a contradiction or,
    /// for a forward arc, which no values can mend, the single x ≥ x + 1 at the child.
    /// </summary>
    public ImmutableArray<DifferenceConstraint> Constraints { get; }

    /// <summary>Why the polyhedron is empty, or null when it is not.</summary>
    public Obstruction? Obstruction { get; }

    /// <summary>Whether no sequence fits.</summary>
    [MemberNotNullWhen(true, nameof(Obstruction))]
    public bool IsEmpty => Obstruction is not null;

    /// <summary>The polyhedron of a DAG along an order, which lists parents first.</summary>
    /// <exception cref="ArgumentException">The order does not list every vertex once.</exception>
    public static Polyhedron Of(Dag dag, ReadOnlySpan<int> order, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        return OrderCheck.Run(dag, order, new Budget(options), out Realiser realiser) is { } obstruction
            ? new Polyhedron([.. order], Contradiction(obstruction, order), obstruction)
            : Of(realiser);
    }

    /// <summary>
    /// The linear program in CPLEX LP format, which GLPK and most other solvers read. Its optimum is the alphabet size,
    /// and it is infeasible when that is infinite. The variable x1 is the value at the first position.
    /// </summary>
    public string ToLpFormat() => LpFormat.Write(this);

    /// <summary>
    /// The integer sequence of least total weight, by the LP solver, or null when the polyhedron is empty. Both the
    /// weights and the sequence run along the order.
    /// </summary>
    /// <exception cref="ArgumentException">There is not one finite, non-negative weight for each vertex.</exception>
    /// <exception cref="NotSupportedException"><see cref="SolveOptions.Backend"/> is missing.</exception>
    /// <exception cref="LimitExceededException">A limit was reached, or there are over 100,000 vertices.</exception>
    public ImmutableArray<int>? MinimumWeight(ReadOnlySpan<double> weights, SolveOptions? options = null)
    {
        if (weights.Length != Order.Length)
        {
            throw new ArgumentException(
                $"there are {weights.Length} weights for {Order.Length} vertices", nameof(weights));
        }

        foreach (double weight in weights)
        {
            if (!double.IsFinite(weight) || weight < 0)
            {
                throw new ArgumentException("every weight must be finite and not negative", nameof(weights));
            }
        }

        SolverBackend backend = RequireBackend(options);
        return IsEmpty ? null : [.. Minimise([.. weights], backend, new Budget(options))];
    }

    internal static SolverBackend RequireBackend(SolveOptions? options) =>
        SolverBackend.Require(options, "linear programming");

    /// <summary>The sequence of least sum is the least in every coordinate, so it has the fewest values too.</summary>
    internal static Labelling Label(Realiser realiser, SolverBackend backend, Budget budget)
    {
        int[] values = Of(realiser).Minimise([.. Enumerable.Repeat(1.0, realiser.Order.Length)], backend, budget);
        return GreedyAssign.AlongAllRanks(realiser.Order, Permutation.Inverse(realiser.Ranks), values);
    }

    private static Polyhedron Of(Realiser realiser)
    {
        int[] byRank = Permutation.Inverse(realiser.Ranks);
        return new Polyhedron([.. realiser.Order], [.. byRank.Skip(1).Zip(byRank, Above)], null);
    }

    private static DifferenceConstraint Above(int upper, int lower) => new(upper, lower, upper > lower ? 0 : 1);

    private static ImmutableArray<DifferenceConstraint> Contradiction(Obstruction obstruction, ReadOnlySpan<int> order)
    {
        // Each kind lists its vertices along a cycle of the tournament, but for a forward arc.
        int[] positionOf = Permutation.Inverse(order);
        int[] cycle = [.. obstruction.Vertices.Select(vertex => positionOf[vertex])];
        return obstruction.Kind == ObstructionKind.ForwardArc
            ? [Above(cycle[0], cycle[0])]
            : [Above(cycle[0], cycle[1]), Above(cycle[1], cycle[2]), Above(cycle[2], cycle[0])];
    }

    private int[] Minimise(double[] weights, SolverBackend backend, Budget budget)
    {
        if (Order.Length > MaxSolvedVertices)
        {
            throw budget.TooLarge(
                $"linear programming takes at most {MaxSolvedVertices} vertices, and this DAG has {Order.Length}");
        }

        budget.Reserve((long)SolverBytesPerVertex * Order.Length, "the linear program");
        double[] point = backend.MinimiseOverDifferences(weights, Constraints, budget);

        // Every corner is integral, so rounding only removes the solver's floating-point error.
        int[] values = Array.ConvertAll(point, value => (int)Math.Round(value));
        bool isInside = values.All(value => value >= 1)
            && Constraints.All(row => values[row.Upper] >= values[row.Lower] + row.Gap);
        return isInside ? values : throw new InvalidOperationException("the LP solver gave an infeasible point");
    }
}
