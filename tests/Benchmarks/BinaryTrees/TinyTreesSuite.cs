namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class TinyTreesSuite : MbtSuite
{
    private const int Inputs = 20_000;
    private const int Checked = 100;

    public override string Name => "mbt/tiny";

    public override string Summary => "the cost of one call in a sweep over small inputs";

    public override void Run()
    {
        Header("vertices", "graph with hubs", "DAG with hubs", "permutation DAG");
        foreach (int vertices in new[] { 6, 8, 10 })
        {
            var random = new Random(vertices);
            Dag Permutation() => Dag.FromSequence([.. Enumerable.Range(0, vertices).Select(_ => random.Next())]);
            Row(
                vertices,
                PerGraph(() => TreeInputs.WithHubs(random, vertices)),
                PerDag(() => TreeInputs.DagWithHubs(random, vertices)),
                PerDag(Permutation));
        }
    }

    private static TimeSpan PerGraph(Func<Graph> next) =>
        PerCall(next, graph => MaximumBinaryTree.Size(graph), graph => BruteForceTrees.Size(graph));

    private static TimeSpan PerDag(Func<Dag> next) =>
        PerCall(next, dag => MaximumBinaryTree.Size(dag), dag => BruteForceTrees.Size(dag));

    private static TimeSpan PerCall<T>(Func<T> next, Func<T, int> size, Func<T, int> bruteForce)
    {
        T[] inputs = [.. Enumerable.Range(0, Inputs).Select(_ => next())];
        Require(inputs.Take(Checked).All(input => size(input) == bruteForce(input)), "brute force disagrees");
        return Median(5, () => inputs.Sum(size)).Time / Inputs;
    }
}
