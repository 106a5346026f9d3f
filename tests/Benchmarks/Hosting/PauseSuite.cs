using System.Diagnostics;

namespace HeapLang.Benchmarks.Hosting;

internal sealed class PauseSuite : Suite
{
    private const int HostObjects = 14_000_000;

    private static readonly string[] Scripts =
    [
        "len([\"row {i}\" for i in 1..10^7])",
        "len([\"row {i}\" for i in 1..3 * 10^6])",
        "len([{ i: i, square: [i, i * i] } for i in 1..10^7])",
        "sum(len([x for x in 1..10^7]) for i in 1..20)",
    ];

    public override string Name => "host/pauses";

    public override string Summary => "how long a call with the default limits stops a host that holds 900 MB";

    public override void Run()
    {
        int[][] host = [.. Enumerable.Range(0, HostObjects).Select(_ => new int[8])];
        Header("script", "outcome", "time", "host paused in all", "longest stall");
        foreach (string script in Scripts)
        {
            GC.Collect();
            TimeSpan before = GC.GetTotalPauseDuration();
            long start = Stopwatch.GetTimestamp();
            Task<string> call = Task.Run(() => OutcomeOf(script));
            TimeSpan longest = LongestStall(call);
            TimeSpan time = Stopwatch.GetElapsedTime(start);
            Row($"`{script}`", call.Result, time, GC.GetTotalPauseDuration() - before, longest);
        }

        GC.KeepAlive(host);
    }

    private static string OutcomeOf(string script)
    {
        using var engine = new HeapEngine();
        try
        {
            return $"{engine.Evaluate<long>(script)}";
        }
        catch (HeapException failure)
        {
            return failure.Diagnostics[0].Code;
        }
    }

    /// <summary>The longest that a thread of the host, which wakes every millisecond, had to wait.</summary>
    private static TimeSpan LongestStall(Task call)
    {
        long longest = 0;
        while (!call.IsCompleted)
        {
            long asleep = Stopwatch.GetTimestamp();
            Thread.Sleep(1);
            longest = Math.Max(longest, Stopwatch.GetTimestamp() - asleep);
        }

        return Stopwatch.GetElapsedTime(0, longest);
    }
}
