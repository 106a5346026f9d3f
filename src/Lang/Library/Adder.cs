using System.Numerics;
using System.Runtime.InteropServices;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>
/// Sums exactly, and fails only at the end, so that the order and the grouping of the terms do not matter. A finite
/// Real is a whole number of 53 bits times a power of two, so there is one running total for each power. Its part is
/// the list of the sum of the Ints, the sum of the Reals in units of 2^-1074, and the kinds of term that it has met.
/// </summary>
internal sealed class Adder(bool isReal) : Accumulator
{
    private const int UnitExponent = 1074;
    private const int FractionBits = 52;

    private Int128 _smallInts;
    private BigInteger _otherInts;
    private BigInteger _mergedUnits;
    private Dictionary<int, Int128>? _byExponent;
    private Terms _met = isReal ? Terms.Real : Terms.None;

    [Flags]
    private enum Terms
    {
        None = 0,
        Real = 1,
        Infinity = 2,
        NegativeInfinity = 4,
    }

    /// <summary>The sum of the finite terms.</summary>
    public Fraction Exact => new((Whole << UnitExponent) + RealUnits, BigInteger.One << UnitExponent);

    private BigInteger Whole => _otherInts + _smallInts;

    private BigInteger RealUnits =>
        _byExponent?.Aggregate(_mergedUnits, (sum, total) => sum + ((BigInteger)total.Value << total.Key))
        ?? _mergedUnits;

    private Value? InfiniteSum => (_met & ~Terms.Real) switch
    {
        Terms.None => null,
        Terms.Infinity => Value.Infinity,
        Terms.NegativeInfinity => Value.NegativeInfinity,
        _ => throw ValueErrors.UndefinedArithmetic().Raise(),
    };

    public override void Add(Value element, Frame frame)
    {
        if (element.IsSmall)
        {
            _smallInts += element.Small;
            return;
        }

        _met |= element.IsReal ? Terms.Real : Terms.None;
        if (element.IsInfinite)
        {
            _met |= element.Real > 0 ? Terms.Infinity : Terms.NegativeInfinity;
        }
        else if (element.IsReal)
        {
            AddReal(element.Real);
        }
        else
        {
            _otherInts += element.Big;
            frame.Tick(_otherInts.GetByteCount());
        }
    }

    public override Value Part(Frame frame) =>
        Value.Of(new ValueList([Value.Of(Whole), Value.Of(RealUnits), Value.Of((long)_met)]));

    public override void Merge(Value part, Frame frame)
    {
        ListValue sums = part.List(frame);
        _otherInts += sums[0].Big;
        _mergedUnits += sums[1].Big;
        _met |= (Terms)sums[2].Small;
    }

    public override Value Result(Frame frame)
    {
        if (_met.HasFlag(Terms.Real))
        {
            return DividedBy(1);
        }

        IntSize.RequireBits(Whole.GetBitLength());
        return InfiniteSum ?? Value.Of(Whole);
    }

    /// <summary>The Real nearest to the sum over a count.</summary>
    public Value DividedBy(long count) => InfiniteSum is { } infinite
        ? Value.Of(infinite.Real)
        : Arithmetic.Finite((Exact / (BigInteger)count).Nearest);

    private void AddReal(double real)
    {
        long bits = BitConverter.DoubleToInt64Bits(real);
        int exponent = (int)(bits >> FractionBits) & 0x7FF;
        long fraction = (bits & ((1L << FractionBits) - 1)) | (exponent > 0 ? 1L << FractionBits : 0);
        CollectionsMarshal.GetValueRefOrAddDefault(_byExponent ??= [], Math.Max(0, exponent - 1), out _)
            += bits < 0 ? -fraction : fraction;
    }
}

/// <summary>Its part is the pair of a sum's part and a count.</summary>
internal sealed class Averager : Accumulator
{
    private readonly Adder _sum = new(isReal: true);

    public long Count { get; private set; }

    public Fraction Sum => _sum.Exact;

    public override void Add(Value element, Frame frame)
    {
        _sum.Add(element, frame);
        Count++;
    }

    public override Value Part(Frame frame) => Value.Of(ListValue.Pair(_sum.Part(frame), Value.Of(Count)));

    public override void Merge(Value part, Frame frame)
    {
        _sum.Merge(part.List(frame)[0], frame);
        Count += part.List(frame)[1].Small;
    }

    public override Value Result(Frame frame) =>
        Count > 0 ? _sum.DividedBy(Count) : throw ValueErrors.Empty("mean").Raise();
}
