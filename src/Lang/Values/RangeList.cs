using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>The Ints from one to another, both included; empty when the second is the smaller.</summary>
internal sealed class RangeList(BigInteger first, BigInteger last) : LazyList
{
    private readonly BigInteger _length = BigInteger.Max(0, last - first + 1);

    public override int ChunkCount => (int)BigInteger.Clamp(_length, 1, MostChunks);

    public override BigInteger? KnownLength => _length;

    public override Cursor Open(Meter meter) => Between(first, first + _length, meter);

    public override Cursor Open(Meter meter, int? chunk, bool reuse) => chunk is { } index
        ? Between(first + (_length * index / ChunkCount), first + (_length * (index + 1) / ChunkCount), meter)
        : Open(meter);

    public override Value? At(BigInteger position, Meter meter) =>
        position < _length ? Value.Of(first + position) : null;

    private static Cursor Between(BigInteger start, BigInteger end, Meter meter) =>
        start >= long.MinValue && end <= long.MaxValue
            ? new SmallWalk((long)start, (long)end)
            : new BigWalk(start, end, meter);

    private sealed class SmallWalk(long start, long end) : Cursor
    {
        private long _next = start;

        public override bool MoveNext(out Value element)
        {
            element = Value.Of(_next);
            return _next++ < end;
        }
    }

    private sealed class BigWalk(BigInteger start, BigInteger end, Meter meter) : Cursor
    {
        private BigInteger _next = start;

        public override bool MoveNext(out Value element)
        {
            meter.Reserve(_next.GetByteCount());
            element = Value.Of(_next);
            return _next++ < end;
        }
    }
}
