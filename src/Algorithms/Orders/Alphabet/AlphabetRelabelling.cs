using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders.Dags;

namespace HeapLang.Algorithms.Orders.Alphabet;

/// <summary>Rewrites a sequence over the smallest alphabet, for solvers that see only its permutation DAG.</summary>
internal static class AlphabetRelabelling
{
    /// <summary>
    /// A sequence over 1..α with an isomorphic permutation DAG, and the original position of each of its elements.
    /// O(n log n).
    /// </summary>
    public static (int[] Sequence, int[] Source) Smallest(ReadOnlySpan<int> sequence, Budget budget)
    {
        var given = new ImpliedArcs(Permutation.RanksOf(sequence), isReversed: false);
        Realiser best = SubstitutionDecomposition.BestRealiser(given.Realiser, budget);
        return (GreedyAssign.Values(Permutation.Inverse(best.Ranks)), best.Order);
    }
}
