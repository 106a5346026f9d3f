using System.Runtime.ExceptionServices;
using HeapLang.Algorithms.Limits;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// Reads a list that can only be walked from its start, such as the graphs of a file, into stored lists that the cores
/// can share. They start short, so that a search which ends early reads little more than it needs.
/// </summary>
internal static class Batches
{
    private const int LongestBatch = 1 << 14;
    private const long MostBytes = 64 << 20;
    private const int BatchesInMemoryLimit = 8;

    /// <summary>A failure to read comes only after the elements before it, as it would without batches.</summary>
    public static IEnumerable<ListValue> Of(ListSource source, Meter meter)
    {
        using Cursor cursor = source.Open(meter);
        bool hasMore = true;
        for (int length = 1; hasMore; length = Math.Min(2 * length, LongestBatch))
        {
            var batch = new ListBuilder(meter);
            ExceptionDispatchInfo? fault = null;
            try
            {
                hasMore = Fill(batch, length, cursor, meter);
            }
            catch (Exception failure)
            {
                fault = ExceptionDispatchInfo.Capture(failure);
            }

            yield return batch.Build();
            fault?.Throw();
        }
    }

    private static bool Fill(ListBuilder batch, int length, Cursor cursor, Meter meter)
    {
        long room = Math.Min(MostBytes, Budget.MemoryLimit(meter.Options.MaxMemory) / BatchesInMemoryLimit);
        long before = GC.GetAllocatedBytesForCurrentThread();
        do
        {
            if (!cursor.MoveNext(out Value element))
            {
                return false;
            }

            batch.Add(element);
        }
        while (batch.Count < length && GC.GetAllocatedBytesForCurrentThread() - before < room);

        return true;
    }
}
