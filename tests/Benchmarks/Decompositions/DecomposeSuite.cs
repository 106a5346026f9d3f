using HeapLang.Algorithms.Limits;
using Xunit;

namespace HeapLang.Benchmarks.Decompositions;

internal sealed class DecomposeSuite : Suite
{
    public override string Name => "treewidth/decompose";

    public override string Summary => "decompose on the outside graphs, beside a plain min-degree elimination";

    public override void Run()
    {
        Header("method", "mean above listed width", "most above", "graphs below", "slowest to 10,000 vertices", "all");
        Measure("decompose", graph => Treewidth.Decompose(graph));
        Measure("min-degree", graph => Treewidth.DecomposeQuickly(graph, new Budget(null)));
        Row("target", 1, 4, "", "about 1 s", "");
    }

    private static void Measure(string method, Func<Graph, TreeDecomposition> decompose)
    {
        List<(int Vertices, int Excess, TimeSpan Time)> runs = [];
        foreach (SharedGraph row in SharedGraphs.All())
        {
            Graph graph = row.Load();
            (TreeDecomposition decomposition, TimeSpan time) = Time(() => decompose(graph));
            Assert.Null(DecompositionValidator.FindFault(graph, decomposition));
            runs.Add((row.Vertices, decomposition.Width - row.Width, time));
        }

        Row(
            method,
            runs.Average(run => run.Excess),
            runs.Max(run => run.Excess),
            $"{runs.Count(run => run.Excess < 0)} of {runs.Count}",
            runs.Where(run => run.Vertices <= 10_000).Max(run => run.Time),
            TimeSpan.FromTicks(runs.Sum(run => run.Time.Ticks)));
    }
}
