namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class HeapValidatorTests
{
    private static readonly int[] Sequence = [2, 5, 3, 2, 1];

    [Theory]
    [InlineData(new int[0], new int[0], null)]
    [InlineData(new[] { 0, 2, 3 }, new[] { -1, 0, 0 }, null)]
    [InlineData(new[] { 0, 1 }, new[] { -1 }, "there is not one parent for each position")]
    [InlineData(new[] { 0, 5 }, new[] { -1, 0 }, "position 5 is outside the sequence")]
    [InlineData(new[] { -1 }, new[] { -1 }, "position -1 is outside the sequence")]
    [InlineData(new[] { 0, 2, 1 }, new[] { -1, 0, 0 }, "the positions do not rise at 1")]
    [InlineData(new[] { 0, 0 }, new[] { -1, 0 }, "the positions do not rise at 0")]
    [InlineData(new[] { 1 }, new[] { 0 }, "the first position, 1, is not the root")]
    [InlineData(new[] { 0, 1 }, new[] { -1, -1 }, "position 1 is a second root")]
    [InlineData(
        new[] { 0, 1, 2 }, new[] { -1, 2, 0 }, "the parent of position 1 is not an earlier element of the heap")]
    [InlineData(new[] { 2, 3 }, new[] { -1, 0 }, "the parent of position 3 is not an earlier element of the heap")]
    [InlineData(new[] { 0, 4 }, new[] { -1, 0 }, "position 4 is smaller than its parent")]
    [InlineData(new[] { 0, 1, 2, 3 }, new[] { -1, 0, 0, 0 }, "position 0 has more than 2 children")]
    public void Names_the_fault_of_a_heap(int[] indices, int[] parents, string? expected) =>
        Assert.Equal(expected, HeapValidator.FindFault(Sequence, new Heap([.. indices], [.. parents])));

    [Fact]
    public void Names_the_fault_of_a_partition()
    {
        var first = new Heap([0, 1, 2], [-1, 0, 0]);

        Assert.Null(HeapValidator.FindFault(Sequence, [first, Single(3), Single(4)]));
        Assert.Equal("position 3 is in no heap", HeapValidator.FindFault(Sequence, [first, Single(4)]));
        Assert.Equal("heap 1: it is empty", HeapValidator.FindFault(Sequence, [first, new Heap([], [])]));
        Assert.Equal(
            "heap 1: position 2 is in an earlier heap too", HeapValidator.FindFault(Sequence, [first, Single(2)]));
        Assert.Equal(
            "heap 1: the parent of position 2 is not an earlier element of the heap",
            HeapValidator.FindFault(Sequence, [Single(0), new Heap([1, 2], [-1, 0])]));

        static Heap Single(int position) => new([position], [-1]);
    }
}
