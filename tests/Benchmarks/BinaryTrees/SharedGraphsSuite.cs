namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class SharedGraphsSuite : MbtSuite
{
    private const int Limit = 10;

    public override string Name => "mbt/shared";

    public override string Summary => $"the outside graphs by each method, within {Limit} s each";

    public override void Run()
    {
        List<SharedGraph> graphs = SharedGraphs.All();
        (string Name, Func<SharedGraph, TreeRequest> Request)[] methods =
        [
            ("mbt", _ => new()),
            ("mbt treewidth", _ => new() { Method = MbtMethod.Treewidth }),
            ("mbt treewidth, using the .td if any", listed =>
                new() { Method = MbtMethod.Treewidth, Decomposition = listed.LoadDecomposition() }),
            ("mbt by sat", _ => new() { Method = MbtMethod.Sat }),
        ];
        var runs = methods
            .Select(method => graphs.ConvertAll(listed => Solve(listed, method.Request(listed), Within(Limit))))
            .ToList();

        Header("query", "proved, width up to 8 (target: all)", "proved (target: 95%)", "median", "slowest", "in all");
        foreach ((string name, var results) in methods.Select(method => method.Name).Zip(runs))
        {
            TimeSpan[] times = [.. results.Select(result => result.Time).Order()];
            int narrow = results.Where((result, index) => result.Bounds.IsExact && graphs[index].Width <= 8).Count();
            Row(
                name,
                $"{narrow} of {graphs.Count(listed => listed.Width <= 8)}",
                $"{results.Count(result => result.Bounds.IsExact)} of {graphs.Count}",
                times[times.Length / 2],
                times[^1],
                TimeSpan.FromTicks(times.Sum(time => time.Ticks)));
        }

        Console.WriteLine();
        Header("graph whose listed bounds differ", "width", "listed", "mbt", "time");
        foreach ((int index, SharedGraph listed) in graphs.Index())
        {
            RequireAgreement([.. runs.Select(results => results[index].Bounds)]);
            if (listed.MbtAtLeast < listed.MbtAtMost)
            {
                (Bounds<Tree> bounds, TimeSpan time) = runs[0][index];
                Row(listed.Name, listed.Width, $"{listed.MbtAtLeast} to {listed.MbtAtMost}", Answer(bounds), time);
            }
        }
    }
}
