using System.Numerics;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>
/// Sums exactly, so that the order and the grouping of the terms do not matter. A finite Real is a whole number of
/// 53 bits times a power of two, so there is one running total for each power. Its part is the list of the sum of
/// the Ints, the sum of the Reals in units of 2^-1074, and whether there were any Reals.
/// </summary>
internal sealed class Adder(bool isReal) : Accumulator
{
    private const int UnitExponent = 1074;
    private const int FractionBits = 52;

    private Value _whole = Value.Of(0);
    private BigInteger _mergedUnits;
    private Dictionary<int, Int128>? _byExponent;
    private bool _isReal = isReal;

    private BigInteger RealUnits => _byExponent?.Aggregate(_mergedUnits, (sum, total) => sum + ((BigInteger)total.Value << total.Key))
        ?? _mergedUnits;

    public override void Add(Value element, Frame frame)
    {
        _isReal |= element.IsReal;
        if (!element.IsReal || element.IsInfinite)
        {
            _whole = Arithmetic.Add(_whole, element, frame);
            return;
        }

        long bits = BitConverter.DoubleToInt64Bits(element.Real);
        int exponent = (int)(bits >> FractionBits) & 0x7FF;
        long fraction = (bits & ((1L << FractionBits) - 1)) | (exponent > 0 ? 1L << FractionBits : 0);
        System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(_byExponent ??= [], Math.Max(0, exponent - 1), out _)
            += bits < 0 ? -fraction : fraction;
    }

    public override Value Part(Frame frame) => Value.Of(new ValueList([_whole, Value.Of(RealUnits), Value.Of(_isReal)]));

    public override void Merge(Value part, Frame frame)
    {
        ListValue sums = part.List(frame);
        _whole = Arithmetic.Add(_whole, sums[0], frame);
        _mergedUnits += sums[1].Big;
        _isReal |= sums[2].Bool;
    }

    public override Value Result(Frame frame) => _isReal ? DividedBy(1) : _whole;

    /// <summary>The Real nearest to the sum over a count.</summary>
    public Value DividedBy(long count) => _whole.IsInfinite
        ? Value.Of(_whole.Real)
        : Arithmetic.Finite(Arithmetic.Ratio((_whole.Big << UnitExponent) + RealUnits, (BigInteger)count << UnitExponent));
}

/// <summary>Its part is the pair of a sum's part and a count.</summary>
internal sealed class Averager : Accumulator
{
    private readonly Adder _sum = new(isReal: true);
    private long _count;

    public override void Add(Value element, Frame frame)
    {
        _sum.Add(element, frame);
        _count++;
    }

    public override Value Part(Frame frame) => Value.Of(ListValue.Pair(_sum.Part(frame), Value.Of(_count)));

    public override void Merge(Value part, Frame frame)
    {
        _sum.Merge(part.List(frame)[0], frame);
        _count += part.List(frame)[1].Small;
    }

    public override Value Result(Frame frame) => _count > 0 ? _sum.DividedBy(_count) : throw ValueErrors.Empty("mean").Raise();
}
