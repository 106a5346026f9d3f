using System.Globalization;

namespace HeapLang.Algorithms.Tests.Decompositions;

public class TreewidthTests
{
    [Theory]
    [InlineData(0, -1)]
    [InlineData(1, 0)]
    [InlineData(3, 0)]
    [InlineData(40, 0)]
    public void Graphs_without_edges(int vertices, int width) => AssertWidth(width, new Graph(vertices, []));

    [Fact]
    public void Separate_edges_and_an_isolated_vertex_share_one_tree() => AssertWidth(1, new Graph(5, [(0, 1), (2, 3)]));

    [Fact]
    public void Loops_and_repeated_edges_add_no_width() => AssertWidth(1, new Graph(2, [(0, 0), (0, 1), (1, 0)]));

    [Fact]
    public void Named_graphs_have_their_known_widths()
    {
        AssertWidth(4, GraphFamilies.Petersen());
        AssertWidth(2, GraphFamilies.Cycle(50));
        AssertWidth(3, GraphFamilies.Wheel(500));
        AssertWidth(69, GraphFamilies.Complete(70));
        AssertWidth(20, GraphFamilies.CompleteBipartite(20, 30));
        AssertWidth(6, GraphFamilies.Hypercube(4));
        AssertWidth(12, GraphFamilies.Hypercube(5));
        AssertWidth(6, GraphFamilies.Grid(6, 7));
    }

    [Fact]
    public void Seeded_graphs_agree_with_the_subset_recurrence()
    {
        var random = new Random(3);
        for (int round = 0; round < 400; round++)
        {
            Graph graph = TreewidthInputs.Dense(random, round % 8 == 0 ? 16 : random.Next(8, 14), random.NextDouble());
            AssertWidth(BruteForceTreewidth.Of(graph), graph);
        }
    }

    [Fact]
    public void The_block_search_alone_agrees_with_the_subset_recurrence()
    {
        var random = new Random(4);
        for (int round = 0; round < 1500; round++)
        {
            int count = random.Next(2, 13);
            IEnumerable<(int, int)> tree = Enumerable.Range(1, count - 1).Select(vertex => (vertex, random.Next(vertex)));
            IEnumerable<(int, int)> more = TreewidthInputs.Sparse(random, count, random.Next(4 * count)).Edges;
            Graph graph = TreewidthInputs.Shuffled(random, new Graph(count, tree.Concat(more)));
            int width = BruteForceTreewidth.Of(graph);

            Assert.Equal(Verdict.TooWide, SearchBlocks(graph, width - 1, new BagSequence()));
            var bags = new BagSequence();
            Assert.Equal(Verdict.Fits, SearchBlocks(graph, width, bags));
            AssertAttains(width, graph, bags.ToDecomposition(count));
        }
    }

    [Theory]
    [InlineData("n_upto_8.graph6", 2753)]
    [InlineData("tw-solver-bugs.graph6", 9)]
    public void The_lists_of_td_validate_are_matched(string file, int count)
    {
        string[][] rows = [.. File.ReadLines(SharedData.Find($"td-validate/{file}")).Select(line => line.Split(' '))];
        Assert.Equal(count, rows.Length);
        Assert.All(rows, row => AssertWidth(int.Parse(row[1], CultureInfo.InvariantCulture), FromGraph6(row[0])));
    }

    internal static void AssertAttains(int width, Graph graph, TreeDecomposition decomposition)
    {
        Assert.Null(DecompositionValidator.FindFault(graph, decomposition));
        Assert.Equal(width, decomposition.Width);
    }

    private static void AssertWidth(int width, Graph graph)
    {
        Assert.Equal(width, Treewidth.Width(graph));
        AssertAttains(width, graph, Treewidth.Find(graph));
        Bounds<TreeDecomposition> bounds = Treewidth.Bound(graph);
        Assert.Equal((width, width, StopReason.Finished), (bounds.Lower, bounds.Upper, bounds.StopReason));
        AssertAttains(width, graph, bounds.Witness);
        Assert.Null(DecompositionValidator.FindFault(graph, Treewidth.Decompose(graph)));
        Assert.Null(DecompositionValidator.FindFault(graph, Treewidth.DecomposeQuickly(graph, new Budget(null))));
    }

    private static Verdict SearchBlocks(Graph graph, int width, BagSequence bags)
    {
        int[] names = [.. Enumerable.Range(0, graph.VertexCount)];
        var effort = new Effort(new Budget(null));
        using var search = new BlockSearch<WordSet>(new SetGraph<WordSet>(graph, names, names), width, effort);
        return search.Run(long.MaxValue, bags);
    }

    private static Graph FromGraph6(string text)
    {
        int count = text[0] - 63;
        IEnumerable<(int, int)> pairs = Enumerable.Range(0, count).SelectMany(v => Enumerable.Range(0, v), (v, u) => (u, v));
        return new Graph(count, pairs.Where((_, bit) => ((text[1 + (bit / 6)] - 63) >> (5 - (bit % 6)) & 1) != 0));
    }
}
