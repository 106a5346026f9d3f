using System.Collections.Concurrent;
using System.Diagnostics;

namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class BaselinesSuite : MbtSuite
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    public override string Name => "mbt/baselines";

    public override string Summary => "the outside graphs, beside the paper's DP as printed and a plain CP-SAT model";

    public override void Run()
    {
        Console.WriteLine(
            $"All run on one thread. The baselines run two at a time and are stopped after {Show(Limit)}; a time-out " +
            "counts as that. The paper's DP is given its nice decomposition for free, and builds no witness.\n");
        List<SharedGraph> graphs = SharedGraphs.All();
        var ours = graphs.ConvertAll(listed => Solve(listed, new TreeRequest(), Within(10) with { Threads = 1 }));
        (int? Size, TimeSpan Time)[] paper = RunBaseline(graphs, listed =>
        {
            Graph graph = listed.Load();
            var nice = NiceDecomposition.Of(listed.LoadDecomposition() ?? Treewidth.Decompose(graph), graph);
            return () => PaperProgram.Size(nice, Limit);
        });
        (int? Size, TimeSpan Time)[] sat = RunBaseline(graphs, listed =>
        {
            Graph graph = listed.Load();
            return () => PlainSatModel.Size(graph, Limit);
        });

        Header("baseline", "proved", "graphs over 1 s", "our speed-up there, geometric mean (target: 100)", "least");
        foreach ((string name, var results) in new[] { ("the paper's DP", paper), ("plain CP-SAT", sat) })
        {
            foreach ((int index, (int? size, _)) in results.Index())
            {
                Bounds<Tree> bounds = ours[index].Bounds;
                Require(!(size < bounds.Lower || size > bounds.Upper), $"{name} gives {size} for {graphs[index].Name}");
            }

            double[] ratios =
            [
                .. results.Zip(ours)
                    .Where(pair => pair.First.Time.TotalSeconds > 1)
                    .Select(pair => pair.First.Time / pair.Second.Time),
            ];
            int proved = results.Count(result => result.Size is not null);
            Row(name, $"{proved} of {graphs.Count}", ratios.Length, Math.Exp(ratios.Average(Math.Log)), ratios.Min());
        }

        Row("mbt", $"{ours.Count(result => result.Bounds.IsExact)} of {graphs.Count}", "", "", "");
    }

    private static (int?, TimeSpan)[] RunBaseline(List<SharedGraph> graphs, Func<SharedGraph, Func<int?>> prepare)
    {
        var results = new (int?, TimeSpan)[graphs.Count];
        Parallel.ForEach(Partitioner.Create(0, graphs.Count, 1), new() { MaxDegreeOfParallelism = 2 }, range =>
        {
            Func<int?> solve = prepare(graphs[range.Item1]);
            long start = Stopwatch.GetTimestamp();
            int? size = solve();
            results[range.Item1] = (size, size is null ? Limit : Stopwatch.GetElapsedTime(start));
        });
        return results;
    }
}
