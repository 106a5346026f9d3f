using System.Diagnostics;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// Runs one loop of a reduction chunk by chunk. It starts on the calling thread, and calls the other cores in once the
/// loop has proved long enough to pay for them. The clock decides only who does the work, never the result.
/// </summary>
internal sealed class ChunkedLoop(
    Reduction reduction, int level, ListSource source, Accumulator accumulator, Frame frame)
{
    // Shorter lists are not worth a look at the clock, least of all in each round of another loop.
    private const int FewestChunks = 8;
    private const int FewestNestedChunks = 512;

    // A family with this many chunks has over a million sequences.
    private const int SurelyLongFamily = 256;

    // In `for n in 1..12 for p in permutations(n)` the last round is nearly all the work, so the cores are left to the
    // inner loop. An outer loop that gets through this many chunks is not of that kind.
    private const int ChunksLeftToInnerLoops = 64;

    private static readonly TimeSpan WorthSharing = TimeSpan.FromMilliseconds(2);

    private readonly int _chunkCount = source.ChunkCount;
    private readonly bool _isNested = frame.IsInLongLoop;
    private bool _isLong;
    private int _done;

    /// <summary>False for a part of a loop whose length is unknown.</summary>
    public bool ShowsProgress { get; init; } = true;

    private bool HasMore => _done < _chunkCount && !accumulator.IsDecided;

    public static bool IsWorthwhile(Frame frame, ListSource source) => !frame.IsWorker
        && source.ChunkCount >= (frame.IsInLongLoop && !source.IsFamily ? FewestNestedChunks : FewestChunks);

    public void Run()
    {
        bool leavesCores = reduction.Effects.HasFlag(Effects.Sweeps) && !source.IsFamily;
        while (leavesCores && HasMore && _done < ChunksLeftToInnerLoops)
        {
            RunChunkHere();
        }

        frame.IsInLongLoop = true;
        try
        {
            RunRest();
        }
        finally
        {
            frame.IsInLongLoop = _isNested;
            Report(fraction: 1);
        }
    }

    private void RunRest()
    {
        long start = Stopwatch.GetTimestamp();
        _isLong = source is FamilyList && _chunkCount >= SurelyLongFamily;
        for (int tried = 1; HasMore && !_isLong; tried++)
        {
            RunChunkHere();
            _isLong = int.IsPow2(tried) && Stopwatch.GetElapsedTime(start) > WorthSharing;
        }

        if (HasMore && !reduction.Effects.HasFlag(Effects.Ordered) && frame.Options.Threads != 1)
        {
            ChunkPool.Run(frame, _done, _chunkCount, FoldApart, Merge);
        }

        while (HasMore)
        {
            RunChunkHere();
        }
    }

    private void RunChunkHere()
    {
        reduction.Walk(frame, level, source, _done, accumulator);
        Advance();
    }

    private Value FoldApart(Frame worker, int chunk)
    {
        Accumulator own = reduction.Start(worker);
        reduction.Walk(worker, level, source, chunk, own);
        return own.Part(worker);
    }

    private bool Merge(Value part)
    {
        accumulator.Merge(part, frame);
        Advance();
        return HasMore;
    }

    private void Advance() => Report((double)++_done / _chunkCount);

    private void Report(double fraction)
    {
        if (_isLong && !_isNested && ShowsProgress)
        {
            frame.Context.Progress?.Report(new HeapProgress("looping") { Fraction = fraction });
        }
    }
}
