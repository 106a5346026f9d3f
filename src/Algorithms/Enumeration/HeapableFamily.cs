using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>The heapable permutations. Their chunks hold equal numbers of prefixes, and so vary in size.</summary>
internal sealed class HeapableFamily(int length, int arity) : SequenceFamily(length)
{
    // The counts rise with the length, and from here on they are all the same to a plan.
    private const int LongestCountedForPlan = 13;

    // Listing the next longer prefixes costs up to length² for each present one.
    private const long MostPlanningSteps = 1 << 26;

    private int[][] _firstPrefixes = [];

    internal override BigInteger Count(SolveOptions? options = null) =>
        HeapableCount.Permutations(Length, arity, options);

    private protected override ChunkPlan PlanChunks()
    {
        var unlimited = new SolveOptions { Threads = 1 };
        long size = (long)HeapableCount.Permutations(Math.Min(Length, LongestCountedForPlan), arity, unlimited);
        ChunkPlan plan = ChunkPlan.Deepen(size, Length, (depth, prefixCount) =>
            prefixCount * Length * Length > MostPlanningSteps ? null : FirstOfEachPrefix(depth + 1).LongCount());

        HashSet<long> starts = [.. Enumerable.Range(0, plan.ChunkCount).Select(plan.FirstPrefix)];
        _firstPrefixes = [.. FirstOfEachPrefix(plan.Depth)
            .Where((_, index) => starts.Contains(index))
            .Select(permutation => permutation[..plan.Depth])];
        return plan;
    }

    private protected override SequenceCursor CursorAt(ChunkPlan plan, int chunk) =>
        new HeapableCursor(Length, arity, _firstPrefixes[chunk]);

    private protected override int[]? Unrank(BigInteger rank, Budget budget) =>
        HeapableUnranking.Find(Length, arity, rank, budget);

    private IEnumerable<int[]> FirstOfEachPrefix(int depth)
    {
        var cursor = new HeapableCursor(Length, arity, []);
        do
        {
            yield return cursor.Current;
        }
        while (cursor.AdvancePrefix(depth) >= 0);
    }
}
