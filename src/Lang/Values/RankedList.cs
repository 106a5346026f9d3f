using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>A lazy list of known length that can be entered at any position, and so is cut into even runs.</summary>
internal abstract class RankedList(BigInteger length) : LazyList
{
    public sealed override int ChunkCount => (int)BigInteger.Clamp(length, 1, MostChunks);

    public sealed override BigInteger? KnownLength => length;

    public override Cursor Open(Meter meter) => Between(0, length, meter);

    public sealed override Cursor Open(Meter meter, int? chunk, bool reuse) => chunk is { } index
        ? Between(length * index / ChunkCount, length * (index + 1) / ChunkCount, meter)
        : Open(meter);

    public override Value? At(BigInteger position, Meter meter) =>
        position < length && Between(position, position + 1, meter).MoveNext(out Value element) ? element : null;

    /// <summary>Walks the positions from start up to, but not including, end.</summary>
    protected abstract Cursor Between(BigInteger start, BigInteger end, Meter meter);
}

/// <summary>A list whose elements each depend on their position alone, such as random samples.</summary>
internal sealed class TabulatedList(long length, Func<long, Meter, Value> elementAt) : RankedList(length)
{
    protected override Cursor Between(BigInteger start, BigInteger end, Meter meter) =>
        new Walk(elementAt, (long)start, (long)end, meter);

    private sealed class Walk(Func<long, Meter, Value> elementAt, long start, long end, Meter meter) : Cursor
    {
        private long _next = start;

        public override bool MoveNext(out Value element)
        {
            bool hasMore = _next < end;
            element = hasMore ? elementAt(_next++, meter) : default;
            return hasMore;
        }
    }
}
