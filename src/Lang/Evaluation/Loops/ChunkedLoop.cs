using System.Diagnostics;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// Runs a reduction chunk by chunk. It starts on the calling thread, and calls the other cores in once the loop has
/// proved long enough to pay for them.
/// </summary>
internal static class ChunkedLoop
{
    private static readonly TimeSpan WorthSharing = TimeSpan.FromMilliseconds(2);

    public static void Run(Reduction reduction, Frame frame, ListSource source, Accumulator accumulator)
    {
        long start = Stopwatch.GetTimestamp();
        int chunkCount = source.ChunkCount;
        bool mayShare = !reduction.Effects.HasFlag(Effects.Ordered) && frame.Options.Threads != 1;
        bool isLong = false;
        int next = 0;
        bool Advance()
        {
            next++;
            if (isLong)
            {
                frame.Context.Progress?.Report(new HeapProgress("looping") { Fraction = (double)next / chunkCount });
            }

            return !accumulator.IsDecided;
        }

        while (next < chunkCount && !accumulator.IsDecided)
        {
            isLong = isLong || (int.IsPow2(next) && Stopwatch.GetElapsedTime(start) > WorthSharing);
            if (isLong && mayShare)
            {
                mayShare = false;
                try
                {
                    ChunkPool.Run(frame, next, chunkCount, (worker, chunk) => Part(reduction, worker, source, chunk), part =>
                    {
                        accumulator.Merge(part, frame);
                        return Advance();
                    });
                }
                catch (ChunkPool.WorkerOutOfMemoryException)
                {
                    // Each worker had a share of the memory. The rest runs here, with all of it.
                }
            }
            else
            {
                reduction.Run(frame, source, next, accumulator);
                Advance();
            }
        }
    }

    /// <summary>Folds one chunk on its own.</summary>
    public static Value Part(Reduction reduction, Frame frame, ListSource source, int chunk)
    {
        Accumulator accumulator = reduction.Start(frame);
        reduction.Run(frame, source, chunk, accumulator);
        return accumulator.Part(frame);
    }
}
