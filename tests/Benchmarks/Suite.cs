using System.Diagnostics;

namespace HeapLang.Benchmarks;

/// <summary>One table of measurements. Every subclass is found and listed by the benchmark command.</summary>
internal abstract class Suite
{
    /// <summary>Group and name, such as "lhs/permutations".</summary>
    public abstract string Name { get; }

    public abstract string Summary { get; }

    public abstract void Run();

    protected static (T Result, TimeSpan Time) Time<T>(Func<T> work)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        T result = work();
        return (result, Stopwatch.GetElapsedTime(start));
    }

    /// <summary>The median of several runs, after one that warms the code up.</summary>
    protected static (T Result, TimeSpan Time) Median<T>(int runs, Func<T> work)
    {
        work();
        return Enumerable.Range(0, runs).Select(_ => Time(work)).OrderBy(run => run.Time).ElementAt(runs / 2);
    }

    protected static void Header(params string[] columns)
    {
        Row([.. columns]);
        Row([.. columns.Select(_ => "---")]);
    }

    protected static void Row(params object[] cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells.Select(Show))} |");

    protected static string Show(object cell) => cell switch
    {
        TimeSpan { TotalSeconds: >= 1 } time => $"{time.TotalSeconds:0.00} s",
        TimeSpan { TotalMilliseconds: >= 1 } time => $"{time.TotalMilliseconds:0.0} ms",
        TimeSpan time => $"{time.TotalMicroseconds:0.0} µs",
        double number => $"{number:#,0.##}",
        _ => $"{cell}",
    };
}
