namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class PartialKTreesSuite : MbtSuite
{
    private const int Vertices = 2000;

    public override string Name => "mbt/k-trees";

    public override string Summary => $"the tables alone on partial k-trees with hubs, {Vertices} vertices";

    public override void Run()
    {
        Console.WriteLine(
            "Target: width 6 within 10 s with the reductions off. Each run has the k-tree's decomposition.\n");
        Header("width", "edges kept", "seed", "largest degree", "size", "reductions off", "reductions on");
        foreach ((int width, double keep, int seed) in new[]
        {
            (4, 0.5, 1), (5, 0.5, 1), (6, 0.2, 1), (6, 0.5, 1), (6, 0.5, 2), (6, 0.5, 3), (6, 0.8, 1),
        })
        {
            (Graph graph, TreeDecomposition given) = TreeInputs.PartialKTree(seed, Vertices, width, keep);
            (Bounds<Tree> alone, TimeSpan off) = Solve(graph, TablesAlone with { Decomposition = given }, Within(30));
            (Bounds<Tree> reduced, TimeSpan on) = Solve(graph, new TreeRequest { Decomposition = given }, Within(30));
            RequireAgreement(alone, reduced);
            Row(width, $"{keep:0%}", seed, Enumerable.Range(0, Vertices).Max(graph.Degree), Answer(alone), off, on);
        }
    }
}
