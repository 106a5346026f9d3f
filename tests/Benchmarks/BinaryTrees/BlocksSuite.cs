using HeapLang.Algorithms.BinaryTrees.Blocks;

namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class BlocksSuite : MbtSuite
{
    private const int Limit = 10;

    public override string Name => "mbt/blocks";

    public override string Summary => $"graphs glued from blocks, with the split on and off, within {Limit} s each";

    public override void Run()
    {
        Header("input", "vertices", "query", "split on", "time", "split off", "time");
        Compare("10 wide parts of 100", WideParts(10, 100), MbtMethod.Automatic, MbtMethod.Sat);
        Compare("100 wide parts of 50", WideParts(100, 50), MbtMethod.Automatic, MbtMethod.Treewidth, MbtMethod.Sat);
        Compare("50 partial 3-trees of 40", KTrees(50, 40, width: 3), MbtMethod.Treewidth, MbtMethod.Sat);
        Compare("50 partial 5-trees of 60", KTrees(50, 60, width: 5), MbtMethod.Automatic, MbtMethod.Treewidth);
        Compare("20 partial 8-trees of 50", KTrees(20, 50, width: 8), MbtMethod.Automatic, MbtMethod.Treewidth);

        Console.WriteLine("\nChains of small blocks. Target: time linear in their number.\n");
        Header("blocks", "split alone", "µs a block", "split on", "time", "split off", "time");
        foreach (int blocks in new[] { 1000, 10_000, 100_000 })
        {
            TimeChain(blocks);
        }
    }

    private static Graph WideParts(int parts, int vertices)
    {
        Graph Part(int seed) => new(vertices, TreeInputs.PreferentialPairs(seed, vertices, mostLinks: 3));
        return GluedGraphs.Of(new Random(1), Enumerable.Range(1, parts).Select(Part));
    }

    private static Graph KTrees(int parts, int vertices, int width) =>
        GluedGraphs.OfPartialKTrees(seed: 1, parts, vertices, width).Graph;

    private static void Compare(string input, Graph graph, params MbtMethod[] methods)
    {
        foreach (MbtMethod method in methods)
        {
            var request = new TreeRequest { Method = method };
            TreeRequest unsplit = request with { Blocks = BlockUse.Never };
            (Bounds<Tree> on, TimeSpan timeOn) = Solve(graph, request, Within(Limit));
            (Bounds<Tree> off, TimeSpan timeOff) = Solve(graph, unsplit, Within(Limit));
            RequireAgreement(on, off);
            string query = method switch
            {
                MbtMethod.Treewidth => "mbt treewidth",
                MbtMethod.Sat => "mbt by sat",
                _ => "mbt",
            };
            Row(input, graph.VertexCount, query, Answer(on), timeOn, Answer(off), timeOff);
        }
    }

    private static void TimeChain(int blocks)
    {
        // Vertices 0 and 1 are joined through three to five others, and the first of those has up to three leaves.
        var random = new Random(1);
        Graph NextBlock(int _)
        {
            (int connectors, int leaves) = (random.Next(3, 6), random.Next(4));
            IEnumerable<(int, int)> edges = Enumerable.Range(2, connectors)
                .SelectMany(middle => new[] { (0, middle), (1, middle) })
                .Concat(Enumerable.Range(2 + connectors, leaves).Select(leaf => (2, leaf)));
            return new Graph(2 + connectors + leaves, edges);
        }

        Graph chain = GluedGraphs.Chain(Enumerable.Range(0, blocks).Select(NextBlock), exit: 1);
        (Bounds<Tree> Bounds, TimeSpan Time) With(BlockUse use) => Solve(chain, new() { Blocks = use }, Within(60));
        var (alone, on, off) = (With(BlockUse.Alone), With(BlockUse.InTurns), With(BlockUse.Never));
        RequireAgreement(alone.Bounds, on.Bounds, off.Bounds);
        double perBlock = alone.Time.TotalMicroseconds / blocks;
        Row(blocks, Answer(alone.Bounds), perBlock, Answer(on.Bounds), on.Time, Answer(off.Bounds), off.Time);
    }
}
