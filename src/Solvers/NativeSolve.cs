using HeapLang.Algorithms.Limits;

namespace HeapLang.Solvers;

/// <summary>
/// Runs a native solver on a thread of its own, and stops it when the budget is spent. The solvers' own time limits are
/// not used, as no status tells a stop by the clock from one by counted work or from a failure.
/// </summary>
internal static class NativeSolve
{
    private static readonly TimeSpan PollingPeriod = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan TimeToHeedStop = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// The result, or null when the solver is slow to heed a stop, as while it loads a large model. It is then left to
    /// end by itself. Either way <paramref name="solver"/> is disposed, after the last stop and the end of the solve.
    /// </summary>
    public static T? Run<T>(IDisposable solver, Func<T?> solve, Action stop, Budget budget)
        where T : class
    {
        Task<T?> solving = Task.Factory.StartNew(
            solve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!budget.IsSpent && !solving.IsCompleted)
        {
            Task.WaitAny([solving], PollingPeriod);
        }

        Task.WaitAny([solving, StopAndDispose(solving, solver, stop)], TimeToHeedStop);
        return solving.IsCompleted ? solving.GetAwaiter().GetResult() : null;
    }

    // Both solvers lose a stop that comes before their search has begun, so it is repeated.
    private static async Task StopAndDispose(Task solving, IDisposable solver, Action stop)
    {
        while (!solving.IsCompleted)
        {
            stop();
            await Task.WhenAny(solving, Task.Delay(PollingPeriod)).ConfigureAwait(false);
        }

        solver.Dispose();
    }
}
