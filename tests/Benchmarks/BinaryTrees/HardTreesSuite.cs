namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class HardTreesSuite : MbtSuite
{
    private const int Limit = 3;

    public override string Name => "mbt/wide";

    public override string Summary => $"wide graphs and DAGs grown by preferential attachment, within {Limit} s each";

    public override void Run()
    {
        SolveOptions withBackend = Within(Limit);
        SolveOptions without = withBackend with { Backend = null };
        Header("input", "vertices", "with OR-Tools at hand", "time", "without", "time");
        foreach (int vertices in new[] { 300, 2000, 20_000, 1_000_000 })
        {
            List<(int, int)> pairs = TreeInputs.PreferentialPairs(seed: 1, vertices, mostLinks: 3);
            (Graph graph, Dag dag) = (new Graph(vertices, pairs), new Dag(vertices, pairs));
            Compare("graph", vertices, Solve(graph, new(), withBackend), Solve(graph, new(), without));
            Compare("DAG", vertices, Solve(dag, new(), withBackend), Solve(dag, new(), without));
        }
    }

    private static void Compare(
        string input,
        int vertices,
        (Bounds<Tree> Bounds, TimeSpan Time) with,
        (Bounds<Tree> Bounds, TimeSpan Time) without)
    {
        RequireAgreement(with.Bounds, without.Bounds);
        Row(input, vertices, Answer(with.Bounds), with.Time, Answer(without.Bounds), without.Time);
    }
}
