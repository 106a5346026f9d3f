using System.Numerics;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

internal static class NumberFunctions
{
    public static readonly Function[] All =
    [
        new("abs", "The absolute value.",
            new("abs(-3)", "3"),
            new Overload("(x: N) -> N", Absolute)),
        Rounding("floor", "The greatest Int that is not above a number.", new("floor(-2.5)", "-3"), Math.Floor),
        Rounding("ceil", "The least Int that is not below a number.", new("ceil(7 / 2)", "4"), Math.Ceiling),
        Rounding("round", "The nearest Int; a half goes away from zero.", new("round(2.5)", "3"),
            real => Math.Round(real, MidpointRounding.AwayFromZero)),
        OnReals("real", "The nearest Real.", new("real(3)", "3.0"), Conversion.Rounded),
        OnReals("sqrt", "The square root.", new("sqrt(6.25)", "2.5"),
            number => BigReals.IsOutOfRange(number) ? BigReals.Power(number.Big, 0.5) : Math.Sqrt(number.Real)),
        OnReals("log", "The natural logarithm.", new("log(1)", "0.0"),
            number => BigReals.IsOutOfRange(number) ? BigInteger.Log(number.Big) : Math.Log(number.Real)),
        OnReals("exp", "e to a power.", new("exp(0)", "1.0"), number => Math.Exp(number.Real)),
        new("factorial", "The product of 1..n.",
            new("factorial(21)", "51090942171709440000"),
            new Overload("(n: Int) -> Int", call => Value.Of(Product(1, call.Int(0, "n"), call.Frame)))),
        new("binomial", "The number of ways to choose k of n things.",
            new("binomial(10, 5) / 6", "42"),
            new Overload("(n: Int, k: Int) -> Int", Binomial)),
    ];

    private static Value Absolute(Call call) =>
        double.IsNegative(call[0].Real) ? Arithmetic.Negate(call[0], call.Frame) : call[0];

    private static Function Rounding(string name, string summary, Example example, Func<double, double> round) =>
        new(name, summary, example, new Overload("(x: Number) -> Int", call =>
            call[0].IsReal ? Conversion.ToInt(Value.Of(round(call[0].Real))) : call[0]));

    private static Function OnReals(string name, string summary, Example example, Func<Value, double> apply) =>
        new(name, summary, example, new Overload("(x: Number) -> Real", call =>
        {
            // The logarithm of 0 is rightly -inf, where inf from a finite number is an overflow.
            double result = apply(call[0]);
            bool mayBeInfinite = call[0].IsInfinite || result < 0;
            return mayBeInfinite && double.IsInfinity(result) ? Value.Of(result) : Arithmetic.Finite(result);
        }));

    private static Value Binomial(Call call)
    {
        (Value n, Value k) = (call[0], call[1]);
        if (n.IsInfinite || n.Big < 0)
        {
            throw call.Blame(0, ValueErrors.NotACount("n", n));
        }

        if (k.IsInfinite || k.Big < 0 || k.Big > n.Big)
        {
            return Value.Of(0);
        }

        BigInteger chosen = BigInteger.Min(k.Big, n.Big - k.Big);
        return Value.Of(Product(n.Big - chosen + 1, n.Big, call.Frame) / Product(1, chosen, call.Frame));
    }

    // Multiplying neighbours, round after round, keeps the factors of like size.
    private static BigInteger Product(BigInteger first, BigInteger last, Meter meter)
    {
        double count = (double)(last - first + 1);
        IntSize.RequireBits(count * BigInteger.Log(BigInteger.Max(2, (first + last + 1) / 2), 2), meter);
        BigInteger[] factors = [1, .. Enumerable.Range(0, (int)count).Select(offset => first + offset)];
        while (factors.Length > 1)
        {
            factors = [.. factors.Chunk(2).Select(pair =>
            {
                meter.Tick((int)(pair[0].GetBitLength() / 8));
                return pair is [var left, var right] ? left * right : pair[0];
            })];
        }

        return factors[0];
    }
}
