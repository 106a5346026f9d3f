using HeapLang.Algorithms.BinaryTrees.Blocks;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class TreeLimitTests
{
    private static readonly Graph Hubs = TreeInputs.PartialKTree(seed: 2, 400, width: 3).Graph;

    [Fact]
    public void Bounds_hold_wherever_the_work_on_a_graph_is_canceled()
    {
        var request = new TreeRequest { Root = 3 };
        AssertHonestAtEveryReport(
            MaximumBinaryTree.Size(Hubs, request),
            options => MaximumBinaryTree.Bound(Hubs, request, options),
            tree => TreeValidator.FindFault(Hubs, tree, root: 3));
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, 3)]
    [InlineData(3, null)]
    public void Bounds_hold_wherever_the_work_on_blocks_is_canceled(int arity, int? root)
    {
        Graph graph = GluedGraphs.OfPartialKTrees(seed: 1, parts: 30, vertices: 40, width: 3).Graph;
        var request = new TreeRequest { Arity = arity, Root = root, Blocks = BlockUse.Alone };
        AssertHonestAtEveryReport(
            MaximumBinaryTree.Size(graph, request with { Blocks = BlockUse.Never }),
            options => MaximumBinaryTree.Bound(graph, request, options),
            tree => TreeValidator.FindFault(graph, tree, arity, root));
    }

    [Fact]
    public void Bounds_hold_wherever_the_work_on_a_dag_is_canceled()
    {
        var dag = new Dag(300, TreeInputs.PreferentialPairs(seed: 1, 300, mostLinks: 3));
        AssertHonestAtEveryReport(
            MaximumBinaryTree.Size(dag),
            options => MaximumBinaryTree.Bound(dag, null, options),
            tree => TreeValidator.FindFault(dag, tree));
    }

    [Fact]
    public void With_no_time_a_plain_query_throws_and_bounds_keep_the_root()
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.Zero };
        var request = new TreeRequest { Root = 1 };
        LimitExceededException limit =
            Assert.Throws<LimitExceededException>(() => MaximumBinaryTree.Size(Hubs, request, options));
        Assert.Equal((StopReason.Time, 1, 400), (limit.Reason, limit.Reached?.Lower, limit.Reached?.Upper));

        Bounds<Tree> bounds = MaximumBinaryTree.Bound(Hubs, request, options);
        Assert.Equal(StopReason.Time, bounds.StopReason);
        Assert.Null(TreeValidator.FindFault(Hubs, bounds.Witness, root: 1));

        var permutation = Dag.FromSequence([.. Enumerable.Range(0, 500).Select(index => index * 211 % 499)]);
        Tree heap = MaximumBinaryTree.Bound(permutation, request, options).Witness;
        Assert.Null(TreeValidator.FindFault(permutation, heap, root: 1));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(20)]
    public void A_table_past_the_memory_limit_gives_its_width_and_the_bounds(int width)
    {
        (Graph graph, TreeDecomposition given) = TreeInputs.PartialKTree(seed: 1, 300, width, keep: 1);
        var request = new TreeRequest { Decomposition = given, UsesReductions = false };
        var options = new SolveOptions { MaxMemory = 1 << 20 };
        LimitExceededException limit =
            Assert.Throws<LimitExceededException>(() => MaximumBinaryTree.Size(graph, request, options));
        Assert.Equal($"a table of width {width} would pass the memory limit", limit.Message);
        Assert.Equal(300, limit.Reached?.Upper);
        Assert.Equal(StopReason.Memory, MaximumBinaryTree.Bound(graph, request, options).StopReason);
    }

    private static void AssertHonestAtEveryReport(
        int size, Func<SolveOptions, Bounds<Tree>> bound, Func<Tree, string> fault)
    {
        int reports = 1;
        for (bool isExact = false; !isExact; reports += 1 + (reports / 4))
        {
            using var source = new CancellationTokenSource();
            var watcher = new BoundsWatcher(size, reports, source);
            Bounds<Tree> bounds = bound(watcher.Options with { CancellationToken = source.Token });
            Assert.InRange(size, bounds.Lower, bounds.Upper);
            Assert.Equal(bounds.Lower, bounds.Witness.Size);
            Assert.Null(fault(bounds.Witness));
            isExact = bounds.IsExact;
            Assert.Equal(isExact ? StopReason.Finished : StopReason.Canceled, bounds.StopReason);
        }

        Assert.True(reports > 2, "No run was cut short.");
    }
}
