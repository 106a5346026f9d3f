namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class HeapShapeTests
{
    private static readonly Heap Pair = new([0, 1], [-1, 0]);

    [Fact]
    public void Gives_the_shapes_of_the_paper()
    {
        Assert.Equal([0, 1, 0, 2, 0], HeapShape.Of([1, 3], Pair, 4));
        Assert.Equal([1, 0, 0], HeapShape.Of([], new Heap([], []), 2));
    }

    [Fact]
    public void Counts_slots_by_the_arity() => Assert.Equal([0, 0, 5], HeapShape.Of([2, 2], Pair, 2, arity: 3));

    [Fact]
    public void Refuses_a_broken_heap_and_a_value_outside_the_alphabet()
    {
        Assert.Throws<ArgumentException>("heap", () => HeapShape.Of([3, 1], Pair, 4));
        Assert.Throws<ArgumentException>("sequence", () => HeapShape.Of([1, 3], Pair, 2));
        Assert.Throws<ArgumentException>("sequence", () => HeapShape.Of([0, 1], Pair, 2));
    }
}
