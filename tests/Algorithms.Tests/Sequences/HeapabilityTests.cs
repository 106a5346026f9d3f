namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class HeapabilityTests
{
    [Theory]
    [InlineData(new int[0], 0)]
    [InlineData(new[] { 1, 2, 3, 4 }, 1)]
    [InlineData(new[] { 2, 4, 3, 1 }, 2)]
    [InlineData(new[] { 3, 2, 1, 4, 1 }, 3)]
    [InlineData(new[] { int.MaxValue, int.MinValue, 63, 64, -1 }, 2)]
    public void Counts_the_known_heaps(int[] sequence, int expected) => Assert.Equal(expected, CountHeaps(sequence, 2));

    [Fact]
    public void Agrees_with_brute_force()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            int[] sequence = SequenceFamilies.Mixed(seed % 11, 1 + (seed % 13), seed);
            int arity = new[] { 1, 2, 2, 2, 3, 5, int.MaxValue }[seed % 7];

            Assert.Equal(BruteForceHeaps.FewestHeaps(sequence, arity), CountHeaps(sequence, arity));
        }
    }

    [Fact]
    public void Short_and_long_sequences_agree_around_the_size_of_a_word()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            int[] sequence = SequenceFamilies.Mixed(60 + (seed % 9), 70, seed);

            Assert.InRange(CountHeaps([.. sequence.Select(value => value - 1)], 1 + (seed % 3)), 1, sequence.Length);
        }
    }

    [Fact]
    public void Chains_number_as_many_as_the_longest_fall()
    {
        int[] sequence = SequenceFamilies.Permutation(300_000, seed: 1);

        Assert.Equal(LongestHeapable.Length([.. sequence.Reverse()], arity: 1), CountHeaps(sequence, 1));
    }

    [Fact]
    public void A_long_sequence_fails_at_its_last_element()
    {
        int[] rising = [.. Enumerable.Range(0, 200_000)];

        Assert.Equal(1, CountHeaps(rising, 2));
        Assert.Equal(2, CountHeaps([.. rising, -1], 2));
        Assert.Equal(rising.Length, Heapability.GreedyHeap([.. rising, -1]).Size);
    }

    [Fact]
    public void Limits_and_arguments_are_checked()
    {
        int[] sequence = SequenceFamilies.Permutation(100_000, seed: 1);
        var canceled = new SolveOptions { CancellationToken = new CancellationToken(canceled: true) };

        Assert.Throws<SolveCanceledException>(() => Heapability.CountHeaps(sequence, 2, canceled));
        Assert.Throws<LimitExceededException>(
            () => Heapability.Partition(sequence, 2, new() { MaxMemory = 1_000_000 }));
        Assert.Throws<ArgumentOutOfRangeException>("arity", () => Heapability.IsHeapable([], 0));
        Assert.Throws<ArgumentOutOfRangeException>("arity", () => Heapability.GreedyHeap(sequence, 0));
    }

    /// <summary>The count, after checking that the other three queries bear it out.</summary>
    private static int CountHeaps(int[] sequence, int arity)
    {
        int count = Heapability.CountHeaps(sequence, arity);
        var heaps = Heapability.Partition(sequence, arity);
        Heap prefix = Heapability.GreedyHeap(sequence, arity);

        Assert.Null(HeapValidator.FindFault(sequence, heaps, arity));
        Assert.Null(HeapValidator.FindFault(sequence, prefix, arity));
        Assert.Equal(count, heaps.Length);
        Assert.Equal(count <= 1, Heapability.IsHeapable(sequence, arity));
        Assert.Equal(Enumerable.Range(0, count <= 1 ? sequence.Length : heaps[1].Indices[0]), prefix.Indices);
        return count;
    }
}
