using System.Numerics;
using System.Runtime.InteropServices;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>
/// The count, mean, spread and extremes of numbers. The sum and the sum of squares are exact, so no digits cancel and
/// the split of a loop does not show. Its part lists a mean's part, the sum of the squares of the finite terms in
/// units of 2^-2148, and the parts of a minimum and a maximum.
/// </summary>
internal sealed class Summariser : Accumulator
{
    private const int UnitExponent = 2148;

    private readonly Averager _mean = new();
    private readonly Extreme _least = new("summary", direction: -1);
    private readonly Extreme _greatest = new("summary", direction: 1);

    // By the power of two that they are counted in, above the unit.
    private readonly Dictionary<int, BigInteger> _squares = [];
    private Int128 _smallSquares;

    private BigInteger SquareUnits => _squares.Aggregate(
        (BigInteger)_smallSquares << UnitExponent, (sum, total) => sum + Shifted(total.Value, total.Key));

    public override void Add(Value element, Frame frame)
    {
        _mean.Add(element, frame);
        _least.Add(element, frame);
        _greatest.Add(element, frame);
        if (IntList.Holds(element))
        {
            _smallSquares += element.Small * element.Small;
        }
        else if (!element.IsInfinite)
        {
            (BigInteger top, BigInteger bottom) = Fraction.Of(element);
            frame.Tick(top.GetByteCount());
            AddSquares(top * top, UnitExponent - (2 * (int)BigInteger.Log2(bottom)));
        }
    }

    public override Value Part(Frame frame) =>
        Value.Of(new ValueList([_mean.Part(frame), Value.Of(SquareUnits), _least.Part(frame), _greatest.Part(frame)]));

    public override void Merge(Value part, Frame frame)
    {
        ListValue parts = part.List(frame);
        _mean.Merge(parts[0], frame);
        AddSquares(parts[1].Big, 0);
        _least.Merge(parts[2], frame);
        _greatest.Merge(parts[3], frame);
    }

    public override Value Result(Frame frame)
    {
        (Value least, Value mean, BigInteger count) = (_least.Result(frame), _mean.Result(frame), _mean.Count);

        // One term says nothing of the spread, and 0 would claim that there is none.
        Value stdev = Value.Of(double.PositiveInfinity), stderr = stdev;
        if (count > 1 && !mean.IsInfinite)
        {
            var squares = new Fraction(SquareUnits, BigInteger.One << UnitExponent);
            Fraction variance = (squares - (_mean.Sum * _mean.Sum / count)) / (count - 1);
            (stdev, stderr) = (Arithmetic.Finite(variance.Root), Arithmetic.Finite((variance / count).Root));
        }

        return Value.Record(Value.Of(count), mean, stdev, stderr, least, _greatest.Result(frame));
    }

    // The square of a tiny Real is counted in less than the unit, but is a whole number of units.
    private static BigInteger Shifted(BigInteger total, int power) => power >= 0 ? total << power : total >> -power;

    private void AddSquares(BigInteger total, int power) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_squares, power, out _) += total;
}
