using HeapLang.Algorithms;
using HeapLang.Limits;

namespace HeapLang.Escapes;

/// <summary>
/// Runs the C# compiler where a script can stop waiting for it. Binding nested lambdas takes exponential time, and a
/// thread that is given up runs on in the background until that ends.
/// </summary>
internal static class CompilerThread
{
    private const int StackBytes = 16 << 20;

    // Loading Roslyn takes longer than a short time limit allows for a whole script, so compiling has its own.
    private static readonly TimeSpan UsualAllowance = TimeSpan.FromMinutes(1);

    /// <summary>The result of the work, whose time is not the script's. It must not change what others read.</summary>
    /// <exception cref="LimitExceededException">The script has a time limit, and the allowance ran out.</exception>
    /// <exception cref="OperationCanceledException">The script was canceled.</exception>
    public static T Run<T>(Func<T> work, Meter meter, TimeSpan? allowance = null)
    {
        var task = new Task<T>(work);
        new Thread(task.RunSynchronously, StackBytes) { IsBackground = true }.Start();
        TimeSpan patience =
            meter.Options.Deadline == long.MaxValue ? Timeout.InfiniteTimeSpan : allowance ?? UsualAllowance;
        bool hasEnded = meter.OffTheClock(
            () => Task.WaitAny([task], (int)patience.TotalMilliseconds, meter.Options.CancellationToken) >= 0);
        return hasEnded
            ? task.GetAwaiter().GetResult()
            : throw new LimitExceededException(StopReason.Time, "this escape takes too long to compile", null);
    }
}
