namespace HeapLang.Algorithms.Tests.Graphs;

public class GraphTests
{
    [Fact]
    public void Loops_and_repeated_edges_are_ignored()
    {
        var graph = new Graph(4, [(2, 0), (1, 1), (0, 2), (0, 1), (2, 0)]);
        Assert.Equal([(0, 1), (0, 2)], graph.Edges);
        Assert.Equal([2, 1, 1, 0], Enumerable.Range(0, 4).Select(graph.Degree));
        Assert.True(graph.HasEdge(2, 0));
        Assert.False(graph.HasEdge(1, 1));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(-1, 0)]
    public void An_end_out_of_range_is_refused(int u, int v) =>
        Assert.Contains($"({u}, {v})", Assert.Throws<ArgumentException>(() => new Graph(2, [(u, v)])).Message);
}
