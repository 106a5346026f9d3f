using HeapLang.Algorithms.Limits;
using static HeapLang.Algorithms.NiceNodeKind;

namespace HeapLang.Algorithms.Tests.Decompositions;

public class NiceDecompositionTests
{
    private static readonly Graph Edge = GraphFamilies.Path(2);

    private static readonly NiceNode[] NiceEdge =
    [
        new(Leaf, [], [], []),
        new(IntroduceVertex, [0], [0], [0]),
        new(IntroduceVertex, [0, 1], [1], [1]),
        new(IntroduceEdge, [0, 1], [2], [0, 1]),
        new(Drop, [1], [3], [0]),
        new(Drop, [], [4], [1]),
    ];

    [Fact]
    public void One_edge_takes_six_nodes() =>
        Assert.Equivalent(NiceEdge, Checked(Edge, new TreeDecomposition([[0, 1]], [])).Nodes, strict: true);

    [Fact]
    public void The_graph_with_no_vertices_is_one_leaf() =>
        Assert.Equal(Leaf, Assert.Single(Checked(new Graph(0, []), new TreeDecomposition([], [])).Nodes).Kind);

    [Fact]
    public void K4_as_one_bag_keeps_its_width() =>
        Assert.Equal(3, Checked(GraphFamilies.Complete(4), new TreeDecomposition([[0, 1, 2, 3]], [])).Width);

    [Fact]
    public void A_bag_with_four_children_becomes_three_joins()
    {
        var star = new TreeDecomposition([[0, 1], [0, 2], [0, 3], [0, 4], [0]], [(0, 4), (1, 4), (2, 4), (3, 4)]);
        Assert.Equal(3, Checked(GraphFamilies.Star(4), star).Nodes.Count(node => node.Kind == Join));
    }

    [Fact]
    public void Repeated_and_empty_bags_add_no_nodes()
    {
        var padded = new TreeDecomposition([[0, 1], [], [1], [0, 1], [0, 1]], [(0, 4), (1, 2), (2, 4), (3, 4)]);
        Assert.Equal(6, Checked(Edge, padded).Nodes.Length);
    }

    [Fact]
    public void Seeded_graphs_get_a_valid_nice_form_which_can_be_made_nice_again()
    {
        var random = new Random(2);
        for (int round = 0; round < 200; round++)
        {
            Graph graph = TreewidthInputs.Sparse(random, random.Next(1, 25), random.Next(50));
            NiceDecomposition nice = Checked(graph, Treewidth.DecomposeQuickly(graph, new Budget(null)));
            Assert.InRange(Checked(graph, nice.ToDecomposition()).Nodes.Length, 1, nice.Nodes.Length);
        }
    }

    [Fact]
    public void An_invalid_decomposition_is_refused_with_its_fault()
    {
        var partial = new TreeDecomposition([[0]], []);
        var error = Assert.Throws<ArgumentException>(() => NiceDecomposition.Of(partial, Edge));
        Assert.Contains("vertex 1 is in no bag", error.Message);
    }

    [Fact]
    public void A_nice_form_that_is_too_large_is_a_limit_error()
    {
        var oneBag = new TreeDecomposition([Enumerable.Range(0, 5000)], []);
        var options = new SolveOptions { MaxMemory = 1 << 20 };
        Assert.Throws<LimitExceededException>(() => NiceDecomposition.Of(oneBag, GraphFamilies.Path(5000), options));
    }

    [Fact]
    public void The_validator_refuses_a_wrong_tree_or_node()
    {
        Assert.Contains("no nodes", NiceValidator.FindFault(Edge, []));
        Assert.Contains("node 5 has", NiceValidator.FindFault(Edge, [.. NiceEdge, NiceEdge[0]]));
        Assert.Contains("node 5 has", FaultWith(5, new(Drop, [], [3], [1])));
        Assert.Contains("root is not empty", NiceValidator.FindFault(Edge, NiceEdge[..5]));
        Assert.Contains("node 0 do not fit", FaultWith(0, new(Leaf, [0], [], [])));
        Assert.Contains("node 2 do not fit", FaultWith(2, new(IntroduceVertex, [0, 1], [1], [0])));
        Assert.Contains("node 3 do not fit", FaultWith(3, new(IntroduceEdge, [0, 1], [2], [0, 2])));
        Assert.Contains("node 3 do not fit", FaultWith(3, new(Join, [0, 1], [2], [])));
        Assert.Contains("node 4 do not fit", FaultWith(4, new(Drop, [1], [3], [1])));
    }

    [Fact]
    public void The_validator_refuses_wrong_edges()
    {
        NiceNode again = new(IntroduceEdge, [0, 1], [3], [1, 0]);
        NiceNode[] twice = [.. NiceEdge[..4], again, new(Drop, [1], [4], [0]), new(Drop, [], [5], [1])];
        NiceNode[] edgeless = [.. NiceEdge[..3], new(Drop, [1], [2], [0]), new(Drop, [], [3], [1])];
        NiceNode[] early =
        [
            .. NiceEdge[..4], new(IntroduceVertex, [0, 1, 2], [3], [2]),
            new(Drop, [1, 2], [4], [0]), new(Drop, [2], [5], [1]), new(Drop, [], [6], [2]),
        ];

        Assert.Contains("vertex 2 is in no bag", NiceValidator.FindFault(new(3, [(0, 1)]), NiceEdge));
        Assert.Contains("node 3 introduces a pair", NiceValidator.FindFault(new Graph(2, []), NiceEdge));
        Assert.Contains("node 3 introduces a pair", NiceValidator.FindFault(Edge, twice));
        Assert.Contains("never introduced", NiceValidator.FindFault(Edge, edgeless));
        Assert.Contains("node 3 introduces an edge", NiceValidator.FindFault(new Graph(3, [(0, 1)]), early));
    }

    private static string FaultWith(int position, NiceNode node) =>
        NiceValidator.FindFault(Edge, [.. NiceEdge[..position], node, .. NiceEdge[(position + 1)..]]);

    private static NiceDecomposition Checked(Graph graph, TreeDecomposition decomposition)
    {
        var nice = NiceDecomposition.Of(decomposition, graph);
        Assert.Null(NiceValidator.FindFault(graph, nice.Nodes));
        Assert.Null(DecompositionValidator.FindFault(graph, nice.ToDecomposition()));
        Assert.Equal(decomposition.Width, nice.ToDecomposition().Width);
        return nice;
    }
}
