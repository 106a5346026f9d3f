using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders;
using HeapLang.Algorithms.Orders.Alphabet;
using HeapLang.Algorithms.Orders.Recognition;

namespace HeapLang.Algorithms;

/// <summary>The fewest distinct values in a sequence whose permutation DAG is a given one.</summary>
public static class AlphabetSize
{
    /// <summary>
    /// α(G): the least size under any order, with an order that attains it. Takes O(V) for the DAG of a sequence, and
    /// the time of <see cref="PermutationDags.FindObstruction(Dag, SolveOptions?)"/> for any other.
    /// </summary>
    public static AlphabetResult Minimum(Dag dag, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        var budget = new Budget(options);
        Recognition recognition = Recognition.Of(dag, budget);
        return recognition.Realiser is { } realiser
            ? new AlphabetResult(GreedyAssign.Label(SubstitutionDecomposition.BestRealiser(realiser, budget)))
            : new AlphabetResult(recognition.FindObstruction()!);
    }

    /// <summary>
    /// α(G, γ): the least size along an order, which lists parents first. The labelling is the least in every
    /// coordinate. By default it takes O(V + A), the check of the order included; for the DAG of a sequence,
    /// O(V log V).
    /// </summary>
    /// <exception cref="ArgumentException">The order does not list every vertex once.</exception>
    /// <exception cref="NotSupportedException">The method needs a backend that is missing.</exception>
    public static AlphabetResult Under(
        Dag dag, ReadOnlySpan<int> order, AlphaMethod method = AlphaMethod.Automatic, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dag);
        if (method is < AlphaMethod.Automatic or > AlphaMethod.LinearProgram)
        {
            throw new ArgumentOutOfRangeException(nameof(method), method, "there is no such method");
        }

        SolverBackend? backend = method == AlphaMethod.LinearProgram ? Polyhedron.RequireBackend(options) : null;
        var budget = new Budget(options);
        if (OrderCheck.Run(dag, order, budget, out Realiser realiser) is { } obstruction)
        {
            return new AlphabetResult(obstruction);
        }

        return new AlphabetResult(method switch
        {
            AlphaMethod.MinMax => HeaviestPath.Label(realiser, budget),
            AlphaMethod.LinearProgram => Polyhedron.Label(realiser, backend!, budget),
            _ => GreedyAssign.Label(realiser),
        });
    }

    /// <summary>
    /// α of the permutation DAG of a sequence, without a witness. A short sequence allocates nothing.
    /// </summary>
    internal static int OfSequence(ReadOnlySpan<int> sequence)
    {
        Span<int> ranks = sequence.Length <= Permutation.LongestOnStack
            ? stackalloc int[sequence.Length]
            : new int[sequence.Length];
        Permutation.Rank(sequence, ranks);
        return SubstitutionDecomposition.AlphabetSize(ranks);
    }
}
