namespace HeapLang.Algorithms.Tests.Decompositions;

public class DecompositionValidatorTests
{
    private static readonly Graph Square = GraphFamilies.Cycle(4);

    [Fact]
    public void Valid_decompositions_have_no_fault()
    {
        Assert.Null(Fault([[0, 1, 2], [0, 2, 3]], (0, 1)));
        Assert.Null(Fault([[], [0, 1, 2, 3], [2]], (2, 1), (0, 2)));
        Assert.Null(DecompositionValidator.FindFault(new Graph(0, []), new TreeDecomposition([], [])));
    }

    [Fact]
    public void Each_broken_condition_is_named_with_its_place()
    {
        Assert.Equal("bag 1 holds 4, which is not a vertex of the graph", Fault([[0, 1, 2, 3], [4]], (0, 1)));
        Assert.Equal("bag 0 holds -1, which is not a vertex of the graph", Fault([[-1, 0, 1, 2, 3]]));
        Assert.Equal("the edge from bag 0 to bag 1 ends at no bag", Fault([[0, 1, 2, 3]], (0, 1)));
        Assert.Equal("the edge from bag 0 to bag 0 closes a cycle", Fault([[0, 1, 2, 3]], (0, 0)));
        Assert.Equal("the edge from bag 1 to bag 0 closes a cycle", Fault([[0, 1, 2, 3], []], (0, 1), (1, 0)));
        Assert.Equal("the edge from bag 2 to bag 0 closes a cycle", Fault([[0], [1], [2]], (0, 1), (1, 2), (2, 0)));
        Assert.Equal("no path leads from bag 0 to bag 2", Fault([[0, 1, 2, 3], [], []], (0, 1)));
        Assert.Equal("vertex 3 is in no bag", Fault([[0, 1, 2]]));
        Assert.Equal("vertex 0 is in no bag", Fault([]));
        Assert.Equal("no bag holds both ends of the edge from 0 to 3", Fault([[0, 1, 2], [2, 3]], (0, 1)));
        Assert.Equal(
            "vertex 0 is in bags 0 and 3, but not in bag 2 between them",
            Fault([[0, 1], [1, 2], [2, 3], [3, 0]], (0, 1), (1, 2), (2, 3)));
    }

    [Fact]
    public void It_agrees_with_the_definition_on_random_bags()
    {
        var random = new Random(1);
        int valid = 0;
        for (int round = 0; round < 3000; round++)
        {
            Graph graph = TreewidthInputs.Sparse(random, 4, 3);
            int[][] bags = [.. Enumerable.Range(0, 4).Select(_ => random.GetItems([0, 1, 2, 3], 3))];
            (int A, int B)[] edges = [.. Enumerable.Range(1, 3).Select(bag => (bag, random.Next(bag)))];
            bool IsSubtree(int vertex) => bags.Count(bag => bag.Contains(vertex))
                == 1 + edges.Count(edge => bags[edge.A].Contains(vertex) && bags[edge.B].Contains(vertex));
            bool expected = Enumerable.Range(0, 4).All(IsSubtree)
                && graph.Edges.All(edge => bags.Any(bag => bag.Contains(edge.U) && bag.Contains(edge.V)));

            Assert.Equal(expected, DecompositionValidator.FindFault(graph, new TreeDecomposition(bags, edges)) is null);
            valid += expected ? 1 : 0;
        }

        Assert.InRange(valid, 100, 2900);
    }

    [Fact]
    public void The_decompositions_that_came_with_the_outside_graphs_are_valid()
    {
        var given = SharedGraphs.All().Select(row => (Row: row, Tree: row.LoadDecomposition())).ToList();
        given.RemoveAll(pair => pair.Tree is null);
        Assert.NotEmpty(given);
        Assert.All(given, pair => Assert.Null(DecompositionValidator.FindFault(pair.Row.Load(), pair.Tree)));
    }

    [Theory]
    [InlineData("td-not-all-edges-covered", DecompositionFaultKind.EdgeNotCovered)]
    [InlineData("td-not-all-vertices-covered", DecompositionFaultKind.VertexNotCovered)]
    [InlineData("td-not-connected", DecompositionFaultKind.VertexNotConnected)]
    [InlineData("td-not-a-tree-4-cycle", DecompositionFaultKind.NotATree)]
    public void The_invalid_pairs_of_td_validate_are_refused_for_their_cause(string name, DecompositionFaultKind kind)
    {
        Graph graph = SharedGraphs.ReadGraph(SharedData.Find($"td-validate/invalid/{name}.gr"));
        TreeDecomposition tree = SharedGraphs.ReadDecomposition(SharedData.Find($"td-validate/invalid/{name}.td"));
        Assert.Equal(kind, DecompositionValidator.FindFault(graph, tree)?.Kind);
    }

    private static string Fault(int[][] bags, params (int, int)[] edges) =>
        DecompositionValidator.FindFault(Square, new TreeDecomposition(bags, edges))?.ToString();
}
