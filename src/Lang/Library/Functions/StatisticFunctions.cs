using System.Numerics;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>Statistics that need a whole list of numbers. Each is exact until one rounding at its end.</summary>
internal static class StatisticFunctions
{
    private const string Line = "{ slope: Real, intercept: Real, stderr: Real, r2: Real }";

    public static readonly Function[] All =
    [
        new("median", "The middle element in rising order, or the mean of the two in the middle.",
            new("median([4, 1, 3, 9])", "3.5"),
            new Overload("(xs: [Number]) -> Number", call => Quantile(call, 0.5, "median"))),
        new("quantile", "The value at position 1 + q(n - 1) of the sorted list, for q from 0 to 1. Between two "
            + "positions it is interpolated, as R and NumPy do by default.",
            new("quantile([10, 20, 30], 0.75)", "25"),
            new Overload("(xs: [Number], q: Number) -> Number", call =>
                Quantile(call, call.Proportion(1, "q"), "quantile"))),
        new("fit_line", "The least-squares line through `[x, y]` points, or through two lists of equal length. "
            + "`stderr` is the standard error of the slope, `inf` for two points, and `r2` is the share of the "
            + "variance of y that the line explains.",
            new("fit_line([1, 2, 3], [5, 7, 9])", "{ slope: 2.0, intercept: 3.0, stderr: 0.0, r2: 1.0 }"),
            new($"(xs: [Number], ys: [Number]) -> {Line}", call => Fit(call, call.List(0), call.List(1))),
            new($"(points: [[Number]]) -> {Line}", call => Fit(call, Column(call, 0), Column(call, 1)))),
    ];

    private static Value Quantile(Call call, double share, string name)
    {
        ListValue sorted = Sorting.Sort(call.List(0), call.Frame);
        if (sorted.Count == 0)
        {
            throw ValueErrors.Empty(name).Raise();
        }

        double position = share * (sorted.Count - 1);
        (Value low, Value high) = (sorted[(int)position], sorted[(int)Math.Ceiling(position)]);
        if (low.IsInfinite || high.IsInfinite)
        {
            return Arithmetic.Add(low, high, call.Frame);
        }

        Fraction weight = Fraction.Of(Value.Of(position - Math.Floor(position)));
        Fraction between = Fraction.Of(low) + (weight * (Fraction.Of(high) - Fraction.Of(low)));
        return low.IsReal || high.IsReal
            ? Arithmetic.Finite(between.Nearest)
            : Arithmetic.Divide(Value.Of(between.Top), Value.Of(between.Bottom), call.Frame);
    }

    private static ListValue Column(Call call, int index)
    {
        (Frame frame, Location place) = (call.Frame, call.Node.Places[0]);
        Value Coordinate(ListValue point) =>
            point.Count == 2 ? point[index] : throw ValueErrors.WrongLength(2, point.Count).Raise(place);
        return ListValue.From(call.List(0).Elements(frame).Select(point => Coordinate(point.List(frame))), frame);
    }

    private static Value Fit(Call call, ListValue xs, ListValue ys)
    {
        if (xs.Count != ys.Count)
        {
            throw call.Blame(1, ValueErrors.WrongLength(xs.Count, ys.Count));
        }

        // Over a common denominator the sums are those of whole numbers.
        (BigInteger xScale, BigInteger yScale) = (Denominator(xs, call.Frame), Denominator(ys, call.Frame));
        BigInteger count = xs.Count, xSum = 0, ySum = 0, xx = 0, xy = 0, yy = 0;
        for (int index = 0; index < xs.Count; index++)
        {
            (BigInteger x, BigInteger y) = (Scaled(xs[index], xScale), Scaled(ys[index], yScale));
            call.Frame.Tick(x.GetByteCount() + y.GetByteCount());
            (xSum, ySum, xx, xy, yy) = (xSum + x, ySum + y, xx + (x * x), xy + (x * y), yy + (y * y));
        }

        (xx, xy, yy) = ((count * xx) - (xSum * xSum), (count * xy) - (xSum * ySum), (count * yy) - (ySum * ySum));
        if (xx.IsZero)
        {
            throw call.Blame(0, new Problem(Code.BadValue, "a line needs points with at least two different x"));
        }

        var unit = new Fraction(xScale, yScale);
        var slopeVariance = new Fraction((xx * yy) - (xy * xy), xx * xx * (count - 2));
        return Value.Record(
            Arithmetic.Finite((new Fraction(xy, xx) * unit).Nearest),
            Arithmetic.Finite(BigReals.Ratio((ySum * xx) - (xSum * xy), count * xx * yScale)),
            count > 2 ? Arithmetic.Finite((slopeVariance * unit * unit).Root) : Value.Of(double.PositiveInfinity),
            Value.Of(yy.IsZero ? 1 : BigReals.Ratio(xy * xy, xx * yy)));
    }

    private static BigInteger Denominator(ListValue numbers, Meter meter) => numbers.Elements(meter)
        .Select(number => number.IsInfinite
            ? throw new Problem(Code.BadValue, "a line cannot be fitted to an infinite value").Raise()
            : Fraction.Of(number).Bottom)
        .DefaultIfEmpty(1)
        .Max();

    private static BigInteger Scaled(Value number, BigInteger scale)
    {
        (BigInteger top, BigInteger bottom) = Fraction.Of(number);
        return top * (scale / bottom);
    }
}
