using System.Runtime.ExceptionServices;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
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

    // Waking the owner for each short chunk would take a core from the workers thousands of times a second.
    private static readonly TimeSpan CollectingPeriod = TimeSpan.FromMilliseconds(5);

    private readonly Frame _owner;
    private readonly Func<Frame, int, Value> _compute;
    private readonly Dictionary<int, Outcome> _finished = [];
    private readonly int _end;
    private int _next;

    private ChunkPool(Frame owner, Func<Frame, int, Value> compute, int first, int end) =>
        (_owner, _compute, _next, _end) = (owner, compute, first, end);

    /// <summary>Computes the chunks first..end-1, for as long as <paramref name="take"/> returns true.</summary>
    public static void Run(Frame frame, int first, int end, Func<Frame, int, Value> compute, Func<Value, bool> take)
    {
        int threadCount = Math.Min(end - first, frame.NewBudget().Threads);
        int next = threadCount > 1 ? new ChunkPool(frame, compute, first, end).Share(threadCount, take) : first;
        while (next < end && take(compute(frame, next)))
        {
            next++;
        }
    }

    /// <summary>
    /// Gives the first chunk that is left to do. Each worker has only its share of the memory, so a chunk that does
    /// not fit is left, with those after it, to the calling thread, which has all of it.
    /// </summary>
    private int Share(int threadCount, Func<Value, bool> take)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(_owner.Options.CancellationToken);
        SolveOptions share = _owner.Options with
        {
            Threads = 1,
            MaxMemory = Budget.MemoryLimit(_owner.Options.MaxMemory) / threadCount,
            Progress = null,
            CancellationToken = stop.Token,
        };
        int first = _next;
        var threads = new List<Thread>();
        try
        {
            threads.AddRange(Enumerable.Range(0, threadCount).Select(_ => StartWorker(share)));
            return HandOver(first, take);
        }
        finally
        {
            Volatile.Write(ref _next, _end);
            stop.Cancel();
            threads.ForEach(thread => thread.Join());
        }
    }

    private int HandOver(int first, Func<Value, bool> take)
    {
        for (int chunk = first; chunk < _end; chunk++)
        {
            Outcome outcome = Await(chunk);
            if (outcome.Failure is LimitExceededException { Reason: StopReason.Memory })
            {
                return chunk;
            }

            _owner.WhyInfinite = outcome.WhyInfinite ?? _owner.WhyInfinite;
            if (outcome.Failure is not null)
            {
                _owner.FailedAt = outcome.FailedAt;
                ExceptionDispatchInfo.Throw(outcome.Failure);
            }

            if (!take(outcome.Part))
            {
                break;
            }
        }

        return _end;
    }

    // The worker makes its own frame, so that the frames of two threads never share a cache line.
    private Thread StartWorker(SolveOptions share)
    {
        var thread = new Thread(() => Work(_owner.Fork(share)), StackBytes) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void Work(Frame worker)
    {
        for (int chunk; (chunk = Interlocked.Increment(ref _next) - 1) < _end;)
        {
            Outcome outcome = Attempt(worker, chunk);
            if (outcome.Failure is not null)
            {
                // The earlier chunks are all under way, and no later one will be needed.
                Volatile.Write(ref _next, _end);
            }

            lock (_finished)
            {
                _finished.Add(chunk, outcome);
            }
        }

        lock (_finished)
        {
            Monitor.Pulse(_finished);
        }
    }

    private Outcome Attempt(Frame worker, int chunk)
    {
        try
        {
            worker.WhyInfinite = null;
            return new Outcome(_compute(worker, chunk), worker.WhyInfinite);
        }
        catch (Exception failure)
        {
            return new Outcome(default, null, failure, worker.FailedAt);
        }
    }

    private Outcome Await(int chunk)
    {
        lock (_finished)
        {
            Outcome outcome;
            while (!_finished.Remove(chunk, out outcome))
            {
                Monitor.Wait(_finished, CollectingPeriod);
            }

            return outcome;
        }
    }

    private readonly record struct Outcome(
        Value Part, Func<Problem>? WhyInfinite, Exception? Failure = null, Location? FailedAt = null);
}
