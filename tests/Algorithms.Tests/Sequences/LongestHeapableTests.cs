namespace HeapLang.Algorithms.Tests.Sequences;

/// <summary>What every method must do.</summary>
public abstract class LongestHeapableTests(LhsMethod method)
{
    private static readonly int[] Arities = [1, 2, 2, 2, 3, 5, int.MaxValue];

    [Theory]
    [InlineData(new int[0], 0)]
    [InlineData(new[] { 7 }, 1)]
    [InlineData(new[] { 4, 4, 4 }, 3)]
    [InlineData(new[] { 1, 2, 1, 2 }, 4)]
    [InlineData(new[] { 1, 5, 3, 2, 4 }, 4)]
    [InlineData(new[] { int.MaxValue, int.MinValue, 0, -1, int.MinValue, int.MaxValue }, 4)]
    public void Gives_the_known_length(int[] sequence, int expected) => Assert.Equal(expected, Solve(sequence, 2));

    [Fact]
    public void Gives_the_chain_itself_at_arity_one()
    {
        Heap heap = LongestHeapable.Find([7, 8, 1, 2, 3], 1, method);

        Assert.Equal([2, 3, 4], heap.Indices);
        Assert.Equal([-1, 2, 3], heap.Parents);
    }

    [Fact]
    public void Agrees_with_brute_force()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            int[] sequence = SequenceFamilies.Mixed(seed % 11, 1 + (seed % 13), seed);
            int arity = Arities[seed % Arities.Length];

            Assert.Equal(BruteForceHeaps.Longest(sequence, arity), Solve(sequence, arity));
        }
    }

    [Fact]
    public void Agrees_with_the_algorithm_as_printed()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            int alphabetSize = 2 + (seed % 5);
            int[] sequence = seed % 2 == 0
                ? SequenceFamilies.Word(12 + (seed % 29), alphabetSize, seed)
                : SequenceFamilies.Drift(12 + (seed % 59), alphabetSize, seed);
            int arity = 1 + (seed % 3);

            Assert.Equal(PrintedAlgorithm.Length(sequence, alphabetSize, arity), Solve(sequence, arity));
        }
    }

    [Fact]
    public void Handles_long_sorted_and_reversed_sequences()
    {
        int[] rising = [.. Enumerable.Range(-2000, 4000)];

        Assert.Equal(4000, Solve(rising, 2));
        Assert.Equal(1, Solve([.. rising.Reverse()], 2));
        Assert.Equal(201, Solve([.. rising[..100], .. rising[100..400].Reverse()], 2));
    }

    [Fact]
    public void Gives_the_listed_answers_for_small_alphabets()
    {
        foreach (KnownSequence known in KnownSequences.All().Where(known => known.Distinct <= 30))
        {
            Assert.Equal(known.Longest, LongestHeapable.Length(known.Read(), 2, method));
        }
    }

    [Fact]
    public void Refuses_an_arity_below_one()
    {
        Assert.Throws<ArgumentOutOfRangeException>("arity", () => LongestHeapable.Length([1, 2], 0, method));
        Assert.Throws<ArgumentOutOfRangeException>("arity", () => LongestHeapable.Find([], -1, method));
        Assert.Throws<ArgumentOutOfRangeException>("arity", () => LongestHeapable.Bound([1], 0, method));
    }

    private int Solve(int[] sequence, int arity)
    {
        Heap heap = LongestHeapable.Find(sequence, arity, method);
        Bounds<Heap> bounds = LongestHeapable.Bound(sequence, arity, method);

        Assert.Null(HeapValidator.FindFault(sequence, heap, arity));
        Assert.Equal(heap.Size, LongestHeapable.Length(sequence, arity, method));
        Assert.Equal((heap.Size, heap.Size, StopReason.Finished), (bounds.Lower, bounds.Upper, bounds.StopReason));
        Assert.Equal(heap.Indices, bounds.Witness.Indices);
        return heap.Size;
    }

    public sealed class Automatic() : LongestHeapableTests(LhsMethod.Automatic);

    public sealed class ByShapes() : LongestHeapableTests(LhsMethod.Shapes);

    public sealed class BySearch() : LongestHeapableTests(LhsMethod.Search);
}
