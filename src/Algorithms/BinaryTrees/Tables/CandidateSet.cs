using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms;

/// <summary>A state that a join made, with the positions of the two states that it came from.</summary>
internal record struct Candidate(ulong Blocks, ulong Degrees, int Loss, int Left, int Right);

/// <summary>The candidate of least loss for each pair of blocks and degrees, in the order of their first coming.</summary>
/// <param name="reserve">Told of the bytes that growing takes, before they are allocated.</param>
internal sealed class CandidateSet(Action<long> reserve)
{
    // A candidate, its two buckets, and what sorting and pruning need for it.
    private const int BytesForEach = 96;
    private const int FewestBuckets = 64;

    private Candidate[] _candidates = new Candidate[FewestBuckets / 2];
    private int[] _buckets = new int[FewestBuckets];
    private int _mask = FewestBuckets - 1;
    private int _count;

    public Span<Candidate> Items => _candidates.AsSpan(0, _count);

    public void Clear(int expected)
    {
        _count = 0;
        _mask = FewestBuckets - 1;
        while (_mask < 4L * expected && _mask < _buckets.Length - 1)
        {
            _mask = (2 * _mask) + 1;
        }

        Array.Clear(_buckets, 0, _mask + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(Candidate candidate)
    {
        int bucket = BucketOf(candidate);
        for (; _buckets[bucket] != 0; bucket = (bucket + 1) & _mask)
        {
            ref Candidate known = ref _candidates[_buckets[bucket] - 1];
            if (known.Blocks == candidate.Blocks && known.Degrees == candidate.Degrees)
            {
                if (candidate.Loss < known.Loss)
                {
                    known = candidate;
                }

                return;
            }
        }

        _candidates[_count++] = candidate;
        _buckets[bucket] = _count;
        if (2 * _count > _mask)
        {
            Grow();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(in Candidate candidate) =>
        (int)((((candidate.Blocks * 0x9E3779B97F4A7C15) ^ candidate.Degrees) * 0xD6E8FEB86659FD93) >> 34) & _mask;

    private void Grow()
    {
        _mask = (2 * _mask) + 1;
        if (_mask >= _buckets.Length)
        {
            // Past a billion buckets the arrays cannot double again, whatever the limit is.
            reserve(_buckets.Length < 1 << 30 ? (long)BytesForEach * _candidates.Length : long.MaxValue / 2);
            Array.Resize(ref _candidates, _buckets.Length);
            _buckets = new int[_mask + 1];
        }

        Array.Clear(_buckets, 0, _mask + 1);
        for (int index = 0; index < _count; index++)
        {
            int bucket = BucketOf(_candidates[index]);
            while (_buckets[bucket] != 0)
            {
                bucket = (bucket + 1) & _mask;
            }

            _buckets[bucket] = index + 1;
        }
    }
}
