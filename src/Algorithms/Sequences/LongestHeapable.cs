namespace HeapLang.Algorithms;

/// <summary>The longest heapable subsequence of a sequence.</summary>
public static class LongestHeapable
{
    /// <summary>The length of a longest heapable subsequence.</summary>
    public static int Length(
        ReadOnlySpan<int> sequence, int arity = 2, LhsMethod method = LhsMethod.Automatic, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        return method == LhsMethod.Automatic && TinySearch.TryLength(sequence, arity, out int length)
            ? length
            : Find(sequence, arity, method, options).Size;
    }

    /// <summary>A longest heapable subsequence, arranged as a heap.</summary>
    public static Heap Find(
        ReadOnlySpan<int> sequence, int arity = 2, LhsMethod method = LhsMethod.Automatic, SolveOptions? options = null) =>
        Solve(Ranks.Of(sequence), arity, new Budget(options));

    /// <summary>The best heap and upper bound found within the limits.</summary>
    public static Bounds<Heap> Bound(
        ReadOnlySpan<int> sequence, int arity = 2, LhsMethod method = LhsMethod.Automatic, SolveOptions? options = null) =>
        Bound(sequence, arity, method, new Budget(options));

    internal static Bounds<Heap> Bound(ReadOnlySpan<int> sequence, int arity, LhsMethod method, Budget budget)
    {
        int[] ranks = Ranks.Of(sequence);
        Heap heap = Heapability.GreedyHeap(ranks, arity);
        StopReason reason = Budget.RunUntilStopped(() => heap = Solve(ranks, arity, budget));
        return new(heap.Size, reason == StopReason.Finished ? heap.Size : ranks.Length, heap, reason);
    }

    private static Heap Solve(int[] ranks, int arity, Budget budget)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        budget.Report("shapes", Math.Min(1, ranks.Length), ranks.Length);
        var table = new ShapeTable(ranks.DefaultIfEmpty().Max() + 1, arity, budget);
        for (int position = 0; position < ranks.Length; position++)
        {
            table.Add(ranks[position], position);
        }

        Stack<int> kept = [];
        for (ShapeTable.Step? step = table.Best.Last; step is not null; step = step.Previous)
        {
            kept.Push(step.Position);
        }

        return BestFit.Arrange(ranks, [.. kept], arity);
    }
}
