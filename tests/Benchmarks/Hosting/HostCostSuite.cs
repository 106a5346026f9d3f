namespace HeapLang.Benchmarks.Hosting;

internal sealed class HostCostSuite : Suite
{
    private const int Runs = 5;
    private const int Rounds = 100_000;
    private const long SumOfRounds = Rounds * (Rounds + 1L) / 2;

    public override string Name => "host/costs";

    public override string Summary => "what engines, host functions and C# escapes cost";

    public override void Run()
    {
        using var engine = new HeapEngine(new HeapOptions { AllowCSharp = true, Timeout = null });
        engine.Register("same", (int x) => x);
        engine.Set("σ", Enumerable.Range(1, Rounds));
        int fresh = 0;

        Header("work", "time");
        Report("the first escape in a process", Time(() => engine.Evaluate<int>("csharp { 1 }") == 1));
        Report("each further escape", Median(Runs, () => engine.Evaluate<int>($"csharp {{ {++fresh} + 0 }}") == fresh));
        Report(
            "1,000 new engines, each checking and running a query",
            Median(Runs, () => Enumerable.Range(0, 1000).All(AsksNewEngine)));
        foreach (string term in new[] { "x", "same(x)", "csharp { x }", "csharp { σ[x - 1] }" })
        {
            HeapScript script = engine.Compile($"sum({term} for x in σ)");
            Report($"100,000 rounds of `{term}`", Median(Runs, () => engine.Evaluate<long>(script) == SumOfRounds));
        }

        HeapScript loop = engine.Compile(
            "csharp { long sum = 0; for (int i = 0; i < 100; i++) foreach (int x in σ.AsSpan()) sum += x; sum }");
        Report(
            "10,000,000 rounds of a loop inside an escape",
            Median(Runs, () => engine.Evaluate<long>(loop) == 100 * SumOfRounds));
    }

    private static bool AsksNewEngine(int attempt)
    {
        using var engine = new HeapEngine();
        return engine.Evaluate<int>($"lhs [1, 5, 3, 2, {attempt + 4}]") == 4;
    }

    private static void Report(string work, (bool IsRight, TimeSpan Time) run) =>
        Row(work, run.IsRight ? run.Time : throw new InvalidOperationException($"Wrong answer: {work}."));
}
