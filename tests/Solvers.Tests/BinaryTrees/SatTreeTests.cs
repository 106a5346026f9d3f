using HeapLang.Algorithms;
using static HeapLang.Testing.TreeMethodSuite;

namespace HeapLang.Solvers.Tests.BinaryTrees;

public class SatTreeTests
{
    private static readonly SolveOptions WithBackend = new() { Backend = new OrToolsBackend() };
    private static readonly TreeRequest Sat = new() { Method = MbtMethod.Sat };
    private static readonly TreeRequest SatAlone = Sat with { UsesReductions = false };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Agrees_with_brute_force(int arity)
    {
        foreach (TreeRequest method in new[] { Sat, SatAlone })
        {
            AgreesOnSmallGraphs(method with { Arity = arity }, WithBackend, count: 60);
            AgreesOnSmallDags(method with { Arity = arity }, WithBackend, count: 60);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(int.MaxValue)]
    public void Agrees_with_our_own_solvers_on_larger_inputs(int arity)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            var own = new TreeRequest { Arity = arity };
            Graph graph = TreeInputs.PartialKTree(seed, 40, width: 3, keep: 0.2).Graph;
            var dag = new Dag(120, TreeInputs.PreferentialPairs(seed, 120, mostLinks: 3));
            Assert.Equal(SizeOfValidTree(graph, own), SizeOfValidTree(graph, SatAlone with { Arity = arity }, WithBackend));
            Assert.Equal(SizeOfValidTree(dag, own), SizeOfValidTree(dag, SatAlone with { Arity = arity }, WithBackend));
        }
    }

    [Fact]
    public void A_permutation_dag_has_the_size_of_its_longest_heap()
    {
        int[] sequence = [.. Enumerable.Range(1, 30).Select(index => index * 17 % 31)];
        Assert.Equal(LongestHeapable.Length(sequence), SizeOfValidTree(Dag.FromSequence(sequence), SatAlone, WithBackend));
    }

    [Fact]
    public void The_witness_is_the_same_on_any_number_of_threads()
    {
        Graph graph = TreeInputs.PartialKTree(seed: 1, 60, width: 3, keep: 0.3).Graph;
        Assert.Equal(
            MaximumBinaryTree.Find(graph, SatAlone, WithBackend with { Threads = 1 }).Edges.AsEnumerable(),
            MaximumBinaryTree.Find(graph, SatAlone, WithBackend with { Threads = 4 }).Edges.AsEnumerable());
    }

    [Fact]
    public void A_search_that_is_stopped_gives_honest_bounds()
    {
        Graph graph = TreeInputs.PartialKTree(seed: 1, 1500, width: 3).Graph;
        SolveOptions brief = WithBackend with { TimeLimit = TimeSpan.FromMilliseconds(300) };
        Bounds<Tree> bounds = MaximumBinaryTree.Bound(graph, SatAlone, brief);
        Assert.InRange(MaximumBinaryTree.Size(graph), bounds.Lower, bounds.Upper);
        Assert.Null(TreeValidator.FindFault(graph, bounds.Witness));
    }
}
