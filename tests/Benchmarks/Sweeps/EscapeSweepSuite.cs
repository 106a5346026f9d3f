using Xunit;

namespace HeapLang.Benchmarks.Sweeps;

internal sealed class EscapeSweepSuite : SweepSuite
{
    private const int Rounds = 5;
    private const string ByHand =
        "csharp { var d = 0; for (var i = 1; i < p.Length; i++) if (p[i - 1] > p[i]) d++; d }";

    public override string Name => "escapes/tally";

    public override string Summary => $"descents of permutations({Length}), counted in an escape and by `descents`";

    public override void Run()
    {
        (string Statistic, int Threads)[] cases = [("descents(p)", 1), ("descents(p)", 2), (ByHand, 1), (ByHand, 2)];
        HeapEngine[] engines = [.. cases.Select(
            each => new HeapEngine(new HeapOptions { AllowCSharp = true, Timeout = null, Threads = each.Threads }))];
        (long[][] Tally, TimeSpan Time) Measure(int index) => Time(() =>
            engines[index].Evaluate<long[][]>($"tally({cases[index].Statistic} for p in permutations({Length}))"));

        // In turn, so that a busy moment slows all alike. The first round compiles the escape, and is left out.
        (long[][] Tally, TimeSpan Time)[][] rounds =
            [.. Enumerable.Range(0, 1 + Rounds).Select(_ => cases.Select((_, index) => Measure(index)).ToArray())];
        Assert.All(rounds.SelectMany(round => round), run => Assert.Equal(rounds[0][0].Tally, run.Tally));
        TimeSpan[] medians =
            [.. cases.Select(
                (_, index) => rounds[1..].Select(round => round[index].Time).Order().ElementAt(Rounds / 2))];
        Header("statistic", "one thread", "two threads", "one / two", "two threads / `descents`");
        Row("descents", medians[0], medians[1], medians[0] / medians[1], 1.0);
        Row("escape", medians[2], medians[3], medians[2] / medians[3], medians[3] / medians[1]);
        Row("target", "", "", "at least 1.7", "at most 2");
        Array.ForEach(engines, engine => engine.Dispose());
    }
}
