using Xunit;

namespace HeapLang.Benchmarks.Sweeps;

internal sealed class TallySweepSuite : SweepSuite
{
    private delegate int Statistic(ReadOnlySpan<int> permutation);

    public override string Name => "sweep/tally";

    public override string Summary => $"tally(… for p in permutations({Length}))";

    public override void Run()
    {
        Header("statistic", "C#, one thread", "script, one thread", "script, two threads", "target");
        Measure("lhs p", permutation => LongestHeapable.Length(permutation), "60 s");
        Measure("alpha permdag(p)", AlphabetSize.OfSequence, "");
    }

    private static void Measure(string expression, Statistic statistic, string target)
    {
        string script = $"tally({expression} for p in permutations({Length}))";
        (string byHand, TimeSpan hand) = Time(() => TallyByHand(statistic));
        (string onOne, TimeSpan one) = Time(() => Evaluate(script, threads: 1));
        (string onTwo, TimeSpan two) = Time(() => Evaluate(script, threads: 2));
        Assert.All([onOne, onTwo], tally => Assert.Equal(byHand, tally));
        Row(expression, hand, one, two, target);
    }

    private static string TallyByHand(Statistic statistic)
    {
        int[] permutation = [.. Enumerable.Range(1, Length)];
        long[] counts = new long[Length + 1];
        do
        {
            counts[statistic(permutation)]++;
        }
        while (Advance(permutation));

        return $"[{string.Join(", ", Enumerable.Range(1, Length).Select(value => $"[{value}, {counts[value]}]"))}]";
    }
}
