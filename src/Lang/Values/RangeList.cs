using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>The Ints from one to another, both included; empty when the second is the smaller.</summary>
internal sealed class RangeList(BigInteger first, BigInteger last) : RankedList(BigInteger.Max(0, last - first + 1))
{
    // An inner loop opens its range in each round of the outer one.
    public override Cursor Open(Meter meter) => first >= long.MinValue && first <= last && last < long.MaxValue
        ? new SmallWalk((long)first, (long)last + 1)
        : base.Open(meter);

    public override Value? At(BigInteger position, Meter meter) =>
        first + position <= last ? Value.Of(first + position) : null;

    public override BigInteger PositionOf(Value element, Meter meter)
    {
        bool isWhole = !element.IsInfinite && element.Object is not string
            && (!element.IsReal || double.IsInteger(element.Real));
        return isWhole && Conversion.ToInt(element).Big is var whole && first <= whole && whole <= last
            ? whole - first + 1
            : 0;
    }

    public override void Weigh(Census census) => census.AddArray(first.GetByteCount() + last.GetByteCount(), 2);

    protected override Cursor Between(BigInteger start, BigInteger end, Meter meter)
    {
        (start, end) = (first + start, first + end);
        return start >= long.MinValue && end <= long.MaxValue
            ? new SmallWalk((long)start, (long)end)
            : new BigWalk(start, end, meter);
    }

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
