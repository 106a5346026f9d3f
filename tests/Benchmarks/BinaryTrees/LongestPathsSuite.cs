namespace HeapLang.Benchmarks.BinaryTrees;

internal sealed class LongestPathsSuite : MbtSuite
{
    private const int Limit = 10;

    public override string Name => "mbt/paths";

    public override string Summary => $"longest paths (arity 1) in the outside graphs, within {Limit} s each";

    public override void Run()
    {
        List<SharedGraph> graphs = SharedGraphs.All();
        List<double> shares = [];
        Header("graph left open", "width", "bounds");
        foreach (SharedGraph listed in graphs)
        {
            (Bounds<Tree> bounds, _) = Solve(listed.Load(), new TreeRequest { Arity = 1 }, Within(Limit));
            if (!bounds.IsExact)
            {
                shares.Add((double)bounds.Lower / bounds.Upper);
                Row(listed.Name, listed.Width, Answer(bounds));
            }
        }

        Console.WriteLine();
        Header("proved (target: 104)", "lower over upper bound of the others: mean", "least");
        Row(
            $"{graphs.Count - shares.Count} of {graphs.Count}",
            $"{shares.DefaultIfEmpty(1).Average():P0}",
            $"{shares.DefaultIfEmpty(1).Min():P0}");
    }
}
