using System.Runtime.ExceptionServices;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// Computes chunks on several threads and hands the results over in order. So the first counterexample, and the first
/// error, are those that one thread would have met.
/// </summary>
internal sealed class ChunkPool
{
    /// <summary>Room for the deepest recursion allowed. Only what is used of it takes memory.</summary>
    public const int StackBytes = 256 << 20;

    private readonly Func<Frame, int, Value> _compute;
    private readonly Dictionary<int, Outcome> _finished = [];
    private readonly int _end;
    private int _next;

    private ChunkPool(Func<Frame, int, Value> compute, int first, int end) => (_compute, _next, _end) = (compute, first, end);

    /// <summary>Computes the chunks first..end-1, for as long as <paramref name="take"/> returns true.</summary>
    /// <exception cref="WorkerOutOfMemoryException">The next chunk did not fit in one thread's share of the memory.</exception>
    public static void Run(Frame frame, int first, int end, Func<Frame, int, Value> compute, Func<Value, bool> take)
    {
        var pool = new ChunkPool(compute, first, end);
        Budget budget = frame.NewBudget();
        int threadCount = Math.Clamp(end - first, 1, budget.Threads);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(frame.Options.CancellationToken);
        SolveOptions share = frame.Options with
        {
            Threads = 1,
            MaxMemory = budget.MaxMemory / threadCount,
            Progress = null,
            CancellationToken = stop.Token,
        };
        Thread[] threads = [.. Enumerable.Range(0, threadCount).Select(_ => pool.StartWorker(frame, share))];
        try
        {
            for (int chunk = first; chunk < end && take(pool.Await(chunk, frame)); chunk++)
            {
            }
        }
        finally
        {
            Volatile.Write(ref pool._next, end);
            stop.Cancel();
            Array.ForEach(threads, thread => thread.Join());
        }
    }

    // The worker makes its own frame, so that the frames of two threads never share a cache line.
    private Thread StartWorker(Frame frame, SolveOptions share)
    {
        var thread = new Thread(() => Work(frame.Fork(share)), StackBytes) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void Work(Frame worker)
    {
        Outcome outcome = default;
        while (outcome.Failure is null && Interlocked.Increment(ref _next) - 1 is var chunk && chunk < _end)
        {
            try
            {
                outcome = new Outcome(_compute(worker, chunk));
            }
            catch (Exception failure)
            {
                outcome = new Outcome(default, failure, worker.FailedAt);
            }

            lock (_finished)
            {
                _finished.Add(chunk, outcome);
                Monitor.Pulse(_finished);
            }
        }
    }

    private Value Await(int chunk, Frame frame)
    {
        Outcome outcome;
        lock (_finished)
        {
            while (!_finished.Remove(chunk, out outcome))
            {
                Monitor.Wait(_finished);
            }
        }

        if (outcome.Failure is LimitExceededException { Reason: StopReason.Memory })
        {
            throw new WorkerOutOfMemoryException();
        }

        if (outcome.Failure is not null)
        {
            frame.FailedAt = outcome.FailedAt;
            ExceptionDispatchInfo.Throw(outcome.Failure);
        }

        return outcome.Part;
    }

    internal sealed class WorkerOutOfMemoryException : Exception;

    private readonly record struct Outcome(Value Part, Exception? Failure = null, Location? FailedAt = null);
}
