using System.Collections.Immutable;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders;
using HeapLang.Algorithms.Orders.Alphabet;
using HeapLang.Algorithms.Orders.Dags;
using HeapLang.Algorithms.Orders.Recognition;

namespace HeapLang.Algorithms;

/// <summary>
/// Recognises the DAGs that come from a sequence, with a certificate either way. An order lists every vertex once,
/// parents first.
/// </summary>
public static class PermutationDags
{
    /// <summary>Whether some sequence has this DAG, in O((V + A) log V) time and linear memory.</summary>
    public static bool IsPermutationDag(Dag dag, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        return dag.Store is ImpliedArcs || Recognition.Of(dag, new Budget(options)).Realiser is not null;
    }

    /// <summary>An order along which some sequence has this DAG, or null when it is no permutation DAG.</summary>
    public static ImmutableArray<int>? UmbrellaFreeOrder(Dag dag, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        return Recognition.Of(dag, new Budget(options)).Realiser is { } realiser ? [.. realiser.Order] : null;
    }

    /// <summary>
    /// Null for a permutation DAG. Otherwise a missing transitive arc if there is one, and else a forcing cycle.
    /// </summary>
    public static Obstruction? FindObstruction(Dag dag, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        return Recognition.Of(dag, new Budget(options)).FindObstruction();
    }

    /// <summary>
    /// Null when some sequence along the order has this DAG. Otherwise a forward arc if there is one, and else a
    /// missing transitive arc or an umbrella.
    /// </summary>
    /// <exception cref="ArgumentException">The order does not list every vertex once.</exception>
    public static Obstruction? FindObstruction(Dag dag, ReadOnlySpan<int> order, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        return OrderCheck.Run(dag, order, new Budget(options), out _);
    }

    /// <summary>
    /// A sequence that has this DAG, and the vertex at each of its positions; null when there is none.
    /// </summary>
    internal static (int[] Sequence, int[] Source)? Realise(Dag dag, Budget budget) =>
        Recognition.Of(dag, budget).Realiser is { } realiser
            ? (GreedyAssign.Values(Permutation.Inverse(realiser.Ranks)), realiser.Order)
            : null;
}
