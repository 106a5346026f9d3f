using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class LhsLimitTests
{
    private static readonly int[] Sequence = SequenceFamilies.Permutation(2000, seed: 5);
    private static readonly int Longest = LongestHeapable.Length(Sequence);

    [Fact]
    public void Progress_closes_the_gap_from_both_sides()
    {
        var log = new ProgressLog();
        LongestHeapable.Find(Sequence, options: new SolveOptions { Progress = log });

        Assert.All(log.Reports.Zip(log.Reports.Skip(1)), pair =>
            Assert.True(pair.First.Lower <= pair.Second.Lower && pair.First.Upper >= pair.Second.Upper));
        Assert.Equal((1, Sequence.Length), (log.Reports[0].Lower, log.Reports[0].Upper));
        Assert.Equal((Longest, Longest), (log.Reports[^1].Lower, log.Reports[^1].Upper));
    }

    [Fact]
    public void Bounds_are_honest_wherever_the_search_is_canceled()
    {
        HashSet<(int, int)> gaps = [];
        for (int reports = 1; reports < 16; reports++)
        {
            using var source = new CancellationTokenSource();
            var log = new ProgressLog(count => CancelIf(count == reports, source));

            Bounds<Heap> bounds = LongestHeapable.Bound(
                Sequence, options: new SolveOptions { Progress = log, CancellationToken = source.Token });

            AssertHonest(bounds, StopReason.Canceled);
            gaps.Add((bounds.Lower, bounds.Upper));
        }

        Assert.True(gaps.Count > 4);
    }

    [Theory]
    [InlineData(LhsMethod.Automatic)]
    [InlineData(LhsMethod.Shapes)]
    public void Bounds_are_honest_under_any_memory_limit(LhsMethod method)
    {
        for (long bytes = 1; bytes < 3_000_000; bytes *= 3)
        {
            AssertHonest(
                LongestHeapable.Bound(Sequence, 2, method, new SolveOptions { MaxMemory = bytes }), StopReason.Memory);
        }
    }

    [Fact]
    public void Bounds_are_honest_with_no_time_at_all()
    {
        Bounds<Heap> bounds = LongestHeapable.Bound(Sequence, options: new SolveOptions { TimeLimit = TimeSpan.Zero });

        Assert.False(bounds.IsExact);
        AssertHonest(bounds, StopReason.Time);
    }

    [Fact]
    public void The_first_heap_is_kept_as_far_as_it_has_grown()
    {
        int[] sequence = SequenceFamilies.Permutation(100_000, seed: 1);
        using var source = new CancellationTokenSource();
        var log = new ProgressLog(count => CancelIf(count == 3, source));

        Bounds<Heap> bounds = LongestHeapable.Bound(
            sequence, options: new SolveOptions { Progress = log, CancellationToken = source.Token });

        Assert.Null(HeapValidator.FindFault(sequence, bounds.Witness));
        Assert.InRange(bounds.Lower, 1000, BudgetPolling.Interval);
        Assert.InRange(bounds.Upper, LongestHeapable.Length(sequence), sequence.Length - 1);
    }

    [Fact]
    public void An_exact_query_throws_with_the_bounds_reached()
    {
        var little = new SolveOptions { MaxMemory = 1_000_000 };
        var canceled = new SolveOptions { CancellationToken = new CancellationToken(canceled: true) };

        var limit = Assert.Throws<LimitExceededException>(
            () => LongestHeapable.Length(Sequence, 2, LhsMethod.Shapes, little));
        var cancellation = Assert.Throws<SolveCanceledException>(
            () => LongestHeapable.Find(Sequence, options: canceled));

        Assert.Equal(StopReason.Memory, limit.Reason);
        Assert.InRange(limit.Reached.Value.Lower, 2, Longest);
        Assert.InRange(limit.Reached.Value.Upper, Longest, Sequence.Length);
        Assert.InRange(Longest, cancellation.Reached.Value.Lower, cancellation.Reached.Value.Upper);
    }

    [Fact]
    public void The_length_of_a_word_needs_no_memory_for_its_elements()
    {
        int[] word = SequenceFamilies.Drift(300_000, 8, seed: 1);

        int length = LongestHeapable.Length(word, options: new SolveOptions { MaxMemory = 50_000 });

        Assert.Equal(LongestHeapable.Find(word).Size, length);
    }

    private static void CancelIf(bool condition, CancellationTokenSource source)
    {
        if (condition)
        {
            source.Cancel();
        }
    }

    private static void AssertHonest(Bounds<Heap> bounds, StopReason reason)
    {
        Assert.Null(HeapValidator.FindFault(Sequence, bounds.Witness));
        Assert.Equal(bounds.Lower, bounds.Witness.Size);
        Assert.InRange(Longest, bounds.Lower, bounds.Upper);
        Assert.Equal(bounds.IsExact ? StopReason.Finished : reason, bounds.StopReason);
    }
}
