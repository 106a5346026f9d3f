using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// Numbers pairs of words in the order of their first coming. Open addressing, and cheap to clear when small.
/// </summary>
internal sealed class PairIndex(TableQuota quota)
{
    private const int FewestBuckets = 32;

    private (ulong, ulong)[] _pairs = new (ulong, ulong)[FewestBuckets / 2];
    private int[] _buckets = new int[FewestBuckets];
    private int _mask = FewestBuckets - 1;

    public int Count { get; private set; }

    public (ulong First, ulong Second) this[int number] => _pairs[number];

    public void Clear()
    {
        (Count, _mask) = (0, FewestBuckets - 1);
        Array.Clear(_buckets, 0, FewestBuckets);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(ulong first, ulong second)
    {
        int bucket = BucketOf(first, second);
        for (int entry; (entry = _buckets[bucket]) != 0; bucket = (bucket + 1) & _mask)
        {
            if (_pairs[entry - 1] == (first, second))
            {
                return entry - 1;
            }
        }

        return Add(bucket, first, second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(ulong first, ulong second) =>
        (int)((((first * 0x9E3779B97F4A7C15) ^ second) * 0xD6E8FEB86659FD93) >> 34) & _mask;

    private int Add(int bucket, ulong first, ulong second)
    {
        quota.Fit(ref _pairs, Count + 1);
        _pairs[Count++] = (first, second);
        _buckets[bucket] = Count;
        if (3 * Count > _mask)
        {
            Grow();
        }

        return Count - 1;
    }

    private void Grow()
    {
        quota.Fit(ref _buckets, 4L * (_mask + 1));
        _mask = (4 * _mask) + 3;
        Array.Clear(_buckets, 0, _mask + 1);
        for (int number = 0; number < Count; number++)
        {
            int bucket = BucketOf(_pairs[number].Item1, _pairs[number].Item2);
            while (_buckets[bucket] != 0)
            {
                bucket = (bucket + 1) & _mask;
            }

            _buckets[bucket] = number + 1;
        }
    }
}
