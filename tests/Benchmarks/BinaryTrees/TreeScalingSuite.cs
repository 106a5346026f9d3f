namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class TreeScalingSuite : MbtSuite
{
    public override string Name => "mbt/scaling";

    public override string Summary =>
        "the tables alone on partial 4-trees with hubs (target: time and memory linear in n)";

    public override void Run()
    {
        Console.WriteLine(
            "Memory is the peak of the managed heap above the input, with garbage that is not yet collected.\n");
        Header("vertices", "size", "time", "µs a vertex", "peak MB", "bytes a vertex");
        foreach (int vertices in new[] { 10_000, 100_000, 1_000_000 })
        {
            (Graph graph, TreeDecomposition given) = TreeInputs.PartialKTree(seed: 1, vertices, width: 4);
            long before = GC.GetTotalMemory(forceFullCollection: true);
            long peak = before;
            using var sampler = new Timer(_ => peak = Math.Max(peak, GC.GetTotalMemory(false)), null, 0, period: 20);
            (Bounds<Tree> bounds, TimeSpan time) =
                Solve(graph, TablesAlone with { Decomposition = given }, Within(120));
            long bytes = peak - before;
            Row(vertices, Answer(bounds), time, time.TotalMicroseconds / vertices, bytes >> 20, bytes / vertices);
        }
    }
}
