namespace HeapLang.Algorithms.Tests.Graphs;

public class GraphFamiliesTests
{
    [Fact]
    public void Small_members_have_the_documented_edges()
    {
        Assert.Equal([(0, 1), (0, 3), (1, 2), (1, 4), (2, 5), (3, 4), (4, 5)], GraphFamilies.Grid(2, 3).Edges);
        Assert.Equal([(0, 1), (1, 2)], GraphFamilies.Path(3).Edges);
        Assert.Equal([(0, 1), (0, 3), (1, 2), (2, 3)], GraphFamilies.Cycle(4).Edges);
        Assert.Equal([(0, 1), (0, 2), (1, 2)], GraphFamilies.Complete(3).Edges);
        Assert.Equal([(0, 2), (0, 3), (1, 2), (1, 3)], GraphFamilies.CompleteBipartite(2, 2).Edges);
        Assert.Equal([(0, 1), (0, 2), (0, 3)], GraphFamilies.Star(3).Edges);
        Assert.Equal([(0, 1), (0, 2), (0, 3), (0, 4), (1, 2), (1, 4), (2, 3), (3, 4)], GraphFamilies.Wheel(5).Edges);
        Assert.Equal([(0, 1), (0, 2), (1, 3), (2, 3)], GraphFamilies.Hypercube(2).Edges);
    }

    [Fact]
    public void The_Petersen_graph_is_cubic_and_reaches_every_vertex_in_two_steps()
    {
        Graph graph = GraphFamilies.Petersen();
        Assert.All(Enumerable.Range(0, 10), vertex =>
        {
            int[] near = graph.Neighbours(vertex).ToArray();
            Assert.Equal(3, near.Length);
            Assert.Equal(10, near.SelectMany(next => graph.Neighbours(next).ToArray()).Union(near).Count());
        });
    }

    [Fact]
    public void Degenerate_sizes_give_graphs_without_edges()
    {
        Graph[] graphs =
        [
            GraphFamilies.Grid(0, 5), GraphFamilies.Grid(5, 0), GraphFamilies.Path(0), GraphFamilies.Complete(0),
            GraphFamilies.Star(0), GraphFamilies.Hypercube(0), GraphFamilies.CompleteBipartite(0, 3),
        ];
        Assert.Equal([0, 0, 0, 0, 1, 1, 3], graphs.Select(graph => graph.VertexCount));
        Assert.All(graphs, graph => Assert.Equal(0, graph.EdgeCount));
    }

    [Fact]
    public void Sizes_that_name_no_graph_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("columns", () => GraphFamilies.Grid(2, -1));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => GraphFamilies.Cycle(2));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => GraphFamilies.Wheel(3));
        Assert.Throws<ArgumentOutOfRangeException>("leaves", () => GraphFamilies.Star(-1));
    }

    [Fact]
    public void A_graph_that_is_too_large_is_a_limit_error()
    {
        Func<Graph>[] builds =
        [
            () => GraphFamilies.Grid(int.MaxValue, int.MaxValue),
            () => GraphFamilies.Complete(int.MaxValue),
            () => GraphFamilies.Star(int.MaxValue),
            () => GraphFamilies.Hypercube(64),
            () => GraphFamilies.Path(100_000, new SolveOptions { MaxMemory = 1 << 20 }),
        ];
        Assert.All(builds, build =>
            Assert.Equal(StopReason.Memory, Assert.Throws<LimitExceededException>(build).Reason));
    }
}
