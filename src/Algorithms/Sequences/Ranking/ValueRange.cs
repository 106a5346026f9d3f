using System.Numerics;
using System.Runtime.InteropServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sequences.Ranking;

/// <summary>
/// The least of some integers, and how far the greatest lies above it. Both are 0 when there are none.
/// </summary>
internal readonly record struct ValueRange(long Least, ulong Spread)
{
    /// <summary>Reads the values once, a vector at a time.</summary>
    public static ValueRange Of<T>(ReadOnlySpan<T> values, Budget budget)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (values.IsEmpty)
        {
            return default;
        }

        ReadOnlySpan<Vector<T>> vectors = MemoryMarshal.Cast<T, Vector<T>>(values);
        Vector<T> lows = new(values[0]);
        Vector<T> highs = lows;
        for (int start = 0; start < vectors.Length; start += BudgetPolling.Interval)
        {
            budget.Check();
            int count = Math.Min(BudgetPolling.Interval, vectors.Length - start);
            (lows, highs) = Widen(lows, highs, vectors.Slice(start, count));
        }

        (T low, T high) = (values[0], values[0]);
        for (int lane = 0; lane < Vector<T>.Count; lane++)
        {
            (low, high) = (T.Min(low, lows[lane]), T.Max(high, highs[lane]));
        }

        foreach (T value in values[(vectors.Length * Vector<T>.Count)..])
        {
            (low, high) = (T.Min(low, value), T.Max(high, value));
        }

        long least = long.CreateTruncating(low);
        return new ValueRange(least, unchecked((ulong)(long.CreateTruncating(high) - least)));
    }

    public ulong OffsetOf<T>(T value)
        where T : IBinaryInteger<T> => unchecked((ulong)(long.CreateTruncating(value) - Least));

    private static (Vector<T>, Vector<T>) Widen<T>(Vector<T> lows, Vector<T> highs, ReadOnlySpan<Vector<T>> vectors)
    {
        foreach (Vector<T> vector in vectors)
        {
            lows = Vector.Min(lows, vector);
            highs = Vector.Max(highs, vector);
        }

        return (lows, highs);
    }
}
