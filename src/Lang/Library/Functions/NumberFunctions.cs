using System.Numerics;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Library;

internal static class NumberFunctions
{
    public static readonly Function[] All =
    [
        new("abs", "The absolute value.",
            new("abs(-3)", "3"),
            new Overload("(x: N) -> N", call => call[0].Real < 0 ? Arithmetic.Negate(call[0], call.Frame) : call[0])),
        Rounding("floor", "The greatest Int that is not above a number.", new("floor(-2.5)", "-3"), Math.Floor),
        Rounding("ceil", "The least Int that is not below a number.", new("ceil(7 / 2)", "4"), Math.Ceiling),
        Rounding("round", "The nearest Int; a half goes away from zero.", new("round(2.5)", "3"),
            real => Math.Round(real, MidpointRounding.AwayFromZero)),
        OnReals("real", "The nearest Real.", new("real(3)", "3.0"), real => real),
        OnReals("sqrt", "The square root.", new("sqrt(6.25)", "2.5"), Math.Sqrt),
        OnReals("log", "The natural logarithm.", new("log(1)", "0.0"), Math.Log),
        OnReals("exp", "e to a power.", new("exp(0)", "1.0"), Math.Exp),
        new("factorial", "The product of 1..n.",
            new("factorial(21)", "51090942171709440000"),
            new Overload("(n: Int) -> Int", call => Value.Of(Product(1, call.Int(0, "n"), call.Frame)))),
        new("binomial", "The number of ways to choose k of n things.",
            new("binomial(10, 5) / 6", "42"),
            new Overload("(n: Int, k: Int) -> Int", Binomial)),
    ];

    private static Function Rounding(string name, string summary, Example example, Func<double, double> round) =>
        new(name, summary, example, new Overload("(x: Number) -> Int", call => call[0] switch
        {
            { IsReal: false } whole => whole,
            { IsInfinite: true } infinite => infinite.Real > 0 ? Value.Infinity : Value.NegativeInfinity,
            var real => Value.Of(new BigInteger(round(real.Real))),
        }));

    private static Function OnReals(string name, string summary, Example example, Func<double, double> apply) =>
        new(name, summary, example, new Overload("(x: Number) -> Real", call =>
        {
            double result = apply(call[0].IsInfinite ? call[0].Real : Arithmetic.Finite(call[0].Real).Real);
            return double.IsNaN(result) ? throw ValueErrors.UndefinedArithmetic().Raise()
                : call[0].IsInfinite || result < 0 ? Value.Of(result)
                : Arithmetic.Finite(result);
        }));

    private static Value Binomial(Call call)
    {
        int n = call.Int(0, "n");
        if (call[1].Real < 0 || call[1].Real > n)
        {
            return Value.Of(0);
        }

        long k = Math.Min(call[1].Small, n - call[1].Small);
        return Value.Of(Product(n - k + 1, n, call.Frame) / Product(1, k, call.Frame));
    }

    // Multiplying neighbours, round after round, keeps the factors of like size.
    private static BigInteger Product(long first, long last, Meter meter)
    {
        Arithmetic.RequireBits((last - first + 1) * Math.Log2(Math.Max(2, (first + last) / 2.0)), meter);
        BigInteger[] factors = [1, .. Enumerable.Range(0, (int)(last - first + 1)).Select(offset => first + offset)];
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
