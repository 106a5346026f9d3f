using HeapLang.Algorithms;
using HeapLang.Algorithms.BinaryTrees;
using HeapLang.Algorithms.BinaryTrees.Linear;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Solvers.Tests.BinaryTrees;

/// <summary>
/// Good trees hide unsound pruning. So these searches start one below the optimum, where most is pruned and one wrong
/// step loses the answer.
/// </summary>
public class LinearBoundTests
{
    private static readonly OrToolsBackend Glop = new();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void With_no_heuristic_it_finds_what_brute_force_does(int arity) =>
        AgreesWithBruteForce(arity, Glop, rounds: 120, mostVertices: 11);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_solver_that_lies_costs_only_time(int arity) =>
        AgreesWithBruteForce(arity, new LyingBackend(new Random(arity)), rounds: 40, mostVertices: 7);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void With_no_heuristic_it_finds_what_our_own_solvers_do_on_larger_inputs(int arity)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var request = new TreeRequest { Arity = arity, Root = seed % 2 == 0 ? null : seed % 5 };
            Graph graph = TreeInputs.PartialKTree(seed, 20 + (15 * arity), width: 3, keep: 0.3).Graph;
            AssertFinds(MaximumBinaryTree.Size(graph, request), ProblemOf(graph, request), Glop);

            // Without its first vertices the DAG has several roots.
            var dag = new Dag(90, TreeInputs.PreferentialPairs(seed, 90, 3).Where(arc => arc.Later > seed % 6));
            AssertFinds(MaximumBinaryTree.Size(dag, request), ProblemOf(dag, request), Glop);
        }
    }

    [Fact]
    public void What_is_left_of_a_weighted_graph_after_each_program_still_has_a_best_tree()
    {
        var random = new Random(1);
        int shrunk = 0;
        for (int round = 0; round < 60; round++)
        {
            CapacityGraph graph = Weighted(random);
            int best = ByTables(graph);
            var effort = new Effort(new Budget(null));
            var bounds = new KernelBounds(best - 1, graph.TotalWeight, onTree: null, onUpper: null);
            using var program = new KernelProgram(graph, bounds, Glop, effort);
            for (int first = program.Left.Graph.EdgeCount; !bounds.IsSettled; program.Run(work: 10_000))
            {
                if (bounds.Best is null)
                {
                    Assert.Equal(best, ByTables(program.Left.Graph));
                    shrunk += program.Left.Graph.EdgeCount < first ? 1 : 0;
                }
            }

            Assert.Equal(best, bounds.Best?.Weight);
            Assert.Equal(best, bounds.Best.Edges.Length > 0 ? Subtree.Of(graph, bounds.Best.Edges).Weight : best);
        }

        Assert.NotEqual(0, shrunk);
    }

    private static void AgreesWithBruteForce(int arity, SolverBackend backend, int rounds, int mostVertices)
    {
        var random = new Random(arity);
        for (int round = 0; round < rounds; round++)
        {
            int count = random.Next(4, mostVertices + 1);
            var request = new TreeRequest { Arity = arity, Root = round % 2 == 0 ? null : random.Next(count) };
            (Graph graph, Dag dag) = (TreeInputs.WithHubs(random, count), TreeInputs.DagWithHubs(random, count));
            AssertFinds(BruteForceTrees.Size(graph, arity, request.Root), ProblemOf(graph, request), backend);
            AssertFinds(BruteForceTrees.Size(dag, arity, request.Root), ProblemOf(dag, request), backend);
        }
    }

    private static void AssertFinds(int size, ParentProblem problem, SolverBackend backend)
    {
        var keeper = new OnlyWholeTrees(problem, size);
        using var search = new BranchAndCut(problem, keeper, backend, new Effort(new Budget(null)));
        Assert.True(search.Run(long.MaxValue));
        Assert.Equal(size, keeper.ToBeat);
    }

    private static ParentProblem ProblemOf(Graph graph, TreeRequest request) => new(
        [.. Enumerable.Repeat(1, graph.VertexCount)],
        [.. Enumerable.Range(0, graph.VertexCount).Select(vertex => request.Arity - (vertex == request.Root ? 1 : 0))],
        [.. graph.Edges.SelectMany(edge => new[] { (edge.U, edge.V), (edge.V, edge.U) })],
        RootsOf(graph.VertexCount, request),
        IsUndirected: true);

    private static ParentProblem ProblemOf(Dag dag, TreeRequest request) => new(
        [.. Enumerable.Repeat(1, dag.VertexCount)],
        [.. Enumerable.Repeat(request.Arity, dag.VertexCount)],
        [.. dag.Arcs],
        RootsOf(dag.VertexCount, request),
        IsUndirected: false);

    private static int[] RootsOf(int count, TreeRequest request) =>
        request.Root is { } root ? [root] : [.. Enumerable.Range(0, count)];

    // Connected, with many leaves and twins, and now and then a vertex as heavy as a root.
    private static CapacityGraph Weighted(Random random)
    {
        Graph graph = TreeInputs.HubsAndConnectors(random, hubs: random.Next(4, 9), connectors: random.Next(10, 40));
        IEnumerable<int> vertices = Enumerable.Range(0, graph.VertexCount);
        var weighted = new CapacityGraph(
            [.. vertices.Select(_ => random.Next(40) == 0 ? 200 : random.Next(1, 4))],
            [.. vertices.Select(_ => random.Next(10) == 0 ? 1 : random.Next(2, 5))],
            [.. graph.Edges.SelectMany(edge => new[] { edge.U, edge.V })],
            ranks: null);
        return Components.Above(0, weighted, new Effort(new Budget(null)))[0].Graph;
    }

    private static int ByTables(CapacityGraph graph)
    {
        var budget = new Budget(null);
        var bounds = new KernelBounds(0, graph.TotalWeight, onTree: null, onUpper: null);
        using var prover = new KernelProver(graph, bounds, MbtMethod.Treewidth, new(0, null, budget), new(budget));
        prover.TakeTurn(long.MaxValue);
        return bounds.ToBeat;
    }

    // Repairs nothing: it takes the arcs with whole shares if they are a tree.
    private sealed class OnlyWholeTrees(ParentProblem problem, int size) : ITreeKeeper
    {
        public int ToBeat { get; private set; } = Math.Max(1, size - 1);

        public void Limit(int upper) => Assert.InRange(size, 0, Math.Max(upper, ToBeat));

        public void Round(TreeShares shares)
        {
            bool IsTaken(int arc) => shares.OfLink(arc) > 0.99 && (!problem.IsUndirected || arc % 2 == 0);
            (int Child, int Parent)[] taken = [.. problem.Arcs.Where((_, arc) => IsTaken(arc))];
            int[] vertices = [.. taken.SelectMany(arc => new[] { arc.Child, arc.Parent }).Distinct()];
            var pieces = new VertexGroups(problem.Weights.Length);
            bool isTree = taken.Length == vertices.Length - 1 && taken.All(arc => pieces.Unite(arc.Child, arc.Parent));
            if (isTree && vertices.All(vertex => Fits(vertex, taken)) && vertices.Any(root => IsRoot(root, taken)))
            {
                ToBeat = Math.Max(ToBeat, vertices.Length);
            }
        }

        private bool Fits(int vertex, (int Child, int Parent)[] taken)
        {
            (int up, int down) = (taken.Count(arc => arc.Child == vertex), taken.Count(arc => arc.Parent == vertex));
            int most = problem.MostChildren[vertex];
            return problem.IsUndirected ? up + down <= most + 1 : up <= 1 && down <= most;
        }

        private bool IsRoot(int vertex, (int Child, int Parent)[] taken) =>
            problem.Roots.Contains(vertex) && (problem.IsUndirected || taken.All(arc => arc.Child != vertex));
    }
}
