using Xunit;

namespace HeapLang.Benchmarks.Sweeps;

internal sealed class HeapableSweepSuite : SweepSuite
{
    private const int Runs = 5;
    private const string Script = "count(p for p in permutations(11) if heapable p)";

    // OEIS A336282.
    private const string Published = "966709";

    public override string Name => "sweep/heapable";

    public override string Summary => $"{Script}, the median of {Runs} runs";

    public override void Run()
    {
        (TimeSpan hand, double handCost) = Measure(() => $"{CountByHand()}");
        (TimeSpan one, double oneCost) = Measure(() => Evaluate(Script, threads: 1));
        (TimeSpan two, double twoCost) = Measure(() => Evaluate(Script, threads: 2));
        Header("loop", "time", "CPU ns for each", "ratio of times", "target");
        Row("C#, one thread", hand, handCost, "", "");
        Row("script, one thread", one, oneCost, one / hand, "at most 2 times C#");
        Row("script, two threads", two, twoCost, one / two, "1.7 times faster than one");
    }

    private static (TimeSpan Time, double ProcessorNanoseconds) Measure(Func<string> count)
    {
        (TimeSpan processorTime, TimeSpan time) = Median(Runs, () =>
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            Assert.Equal(Published, count());
            return Environment.CpuUsage.TotalTime - before;
        });
        return (time, processorTime.TotalNanoseconds / PermutationCount);
    }

    private static long CountByHand()
    {
        int[] permutation = [.. Enumerable.Range(1, Length)];
        long count = 0;
        do
        {
            count += Heapability.IsHeapable(permutation) ? 1 : 0;
        }
        while (Advance(permutation));

        return count;
    }
}
