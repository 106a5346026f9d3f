using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>The operators on numbers. Ints stay exact; a Real operand gives a Real; no result is ever NaN.</summary>
internal static class Arithmetic
{
    private const int BitsBelowAnyReal = 1100;

    public static Value Add(Value a, Value b, Meter meter)
    {
        long sum = a.Small + b.Small;
        return a.IsSmall && b.IsSmall && ((a.Small ^ sum) & (b.Small ^ sum)) >= 0 ? Value.Of(sum)
            : AreExact(a, b) ? Exact(a.Big + b.Big, meter)
            : Inexact(a, b, (x, y) => x + y);
    }

    public static Value Subtract(Value a, Value b, Meter meter)
    {
        long difference = a.Small - b.Small;
        return a.IsSmall && b.IsSmall && ((a.Small ^ b.Small) & (a.Small ^ difference)) >= 0 ? Value.Of(difference)
            : AreExact(a, b) ? Exact(a.Big - b.Big, meter)
            : Inexact(a, b, (x, y) => x - y);
    }

    public static Value Negate(Value a, Meter meter) => a.IsReal ? Value.Of(-a.Real) : Subtract(Value.Of(0), a, meter);

    public static Value Multiply(Value a, Value b, Meter meter)
    {
        if (a.IsSmall && b.IsSmall && Math.BigMul(a.Small, b.Small, out long low) == low >> 63)
        {
            return Value.Of(low);
        }

        return AreExact(a, b) ? Exact(a.Big * b.Big, meter)
            : HasTermOutOfRange(a, b) ? Finite((Fraction.Of(a) * Fraction.Of(b)).Nearest)
            : Inexact(a, b, (x, y) => x * y);
    }

    /// <summary>The quotient: an Int when one Int divides the other, else a Real.</summary>
    public static Value Divide(Value a, Value b, Meter meter)
    {
        RequireDivisor(b);
        if (!AreExact(a, b))
        {
            return HasTermOutOfRange(a, b)
                ? Finite((Fraction.Of(a) / Fraction.Of(b)).Nearest)
                : Inexact(a, b, (x, y) => x / y);
        }

        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(a.Big, b.Big);
        meter.Tick((int)(a.Big.GetBitLength() / 8));
        return remainder.IsZero ? Value.Of(quotient) : Finite(BigReals.Ratio(a.Big, b.Big));
    }

    public static Value FloorDivide(Value a, Value b, Meter meter) => AreExact(a, b)
        ? Divide(Subtract(a, Modulo(a, b, meter), meter), b, meter)
        : Inexact(a, RequireDivisor(b), FloorOfQuotient);

    /// <summary>The remainder of the floor division, which has the sign of the divisor.</summary>
    public static Value Modulo(Value a, Value b, Meter meter)
    {
        if (a.IsSmall && b.IsSmall && b.Small > 0)
        {
            long rest = a.Small % b.Small;
            return Value.Of(rest < 0 ? rest + b.Small : rest);
        }

        if (!AreExact(a, RequireDivisor(b)))
        {
            return Inexact(a, b, Remainder);
        }

        meter.Tick((int)(a.Big.GetBitLength() / 8));
        BigInteger remainder = a.Big % b.Big;
        return Value.Of(remainder.Sign == -b.Big.Sign ? remainder + b.Big : remainder);
    }

    public static Value Power(Value a, Value b, Meter meter)
    {
        if (!a.IsReal && !b.IsReal && b.Real < 0)
        {
            throw ValueErrors.NegativeExponent().Raise();
        }

        if (!AreExact(a, b))
        {
            return BigReals.IsOutOfRange(a) && !b.IsInfinite
                ? Finite(BigReals.Power(a.Big, b.Real))
                : Inexact(a, b, (x, y) => x <= -1 && double.IsInfinity(y) ? double.NaN : Math.Pow(x, y));
        }

        BigInteger size = BigInteger.Abs(a.Big);
        if (size <= 1)
        {
            return b.Big.IsZero ? Value.Of(1) : Value.Of(b.Big.IsEven ? size : a.Big);
        }

        IntSize.RequireBits(BigInteger.Log(size, 2) * b.Real, meter);
        return Exact(BigInteger.Pow(a.Big, (int)b.Small), meter);
    }

    /// <summary>A power whose type is not Int, so that an Int may have a negative exponent too.</summary>
    public static Value SignedPower(Value a, Value b, Meter meter)
    {
        if (a.IsReal || b.IsReal || b.Real >= 0)
        {
            return Power(a, b, meter);
        }

        bool isTiny = a.Real != 0 && Math.Log2(Math.Abs(a.Real)) * b.Real < -BitsBelowAnyReal;
        return isTiny ? Value.Of(0.0) : Divide(Value.Of(1), Power(a, Negate(b, meter), meter), meter);
    }

    public static Value Finite(double real) => double.IsFinite(real)
        ? Value.Of(real)
        : throw (double.IsNaN(real) ? ValueErrors.UndefinedArithmetic() : ValueErrors.RealOverflow()).Raise();

    private static bool AreExact(Value a, Value b) => a.Object is null or BigInteger && b.Object is null or BigInteger;

    private static bool HasTermOutOfRange(Value a, Value b) =>
        (BigReals.IsOutOfRange(a) || BigReals.IsOutOfRange(b)) && !a.IsInfinite && !b.IsInfinite;

    // The operator % is exact, where x - y * floor(x / y) would round twice.
    private static double Remainder(double x, double y)
    {
        double rest = double.IsInfinity(y) ? double.NaN : x % y;
        return rest == 0 ? 0 : (rest < 0) == (y < 0) ? rest : rest + y;
    }

    // A rounded x / y can reach a whole number that the exact quotient is just below.
    private static double FloorOfQuotient(double x, double y)
    {
        double floor = Math.Floor(x / y);
        double excess = Math.FusedMultiplyAdd(floor, y, -x);
        return double.IsFinite(y) && (y > 0 ? excess > 0 : excess < 0) ? floor - 1 : floor;
    }

    private static Value RequireDivisor(Value divisor) =>
        divisor.Real != 0 ? divisor : throw ValueErrors.DivisionByZero().Raise();

    private static Value Exact(BigInteger number, Meter meter)
    {
        long bits = number.GetBitLength();
        IntSize.RequireBits(bits, meter);
        meter.Tick((int)(bits / 8));
        return Value.Of(number);
    }

    // Serves Reals, and also the infinite Ints, whose results are infinite or zero.
    private static Value Inexact(Value a, Value b, Func<double, double, double> operation)
    {
        if (!a.IsInfinite && !b.IsInfinite)
        {
            return Finite(operation(Conversion.Rounded(a), Conversion.Rounded(b)));
        }

        static double Operand(Value number) =>
            number.IsInfinite ? number.Real : Math.Clamp(number.Real, double.MinValue, double.MaxValue);
        double result = operation(Operand(a), Operand(b));
        return double.IsNaN(result) ? throw ValueErrors.UndefinedArithmetic().Raise()
            : a.IsReal || b.IsReal ? Value.Of(result)
            : Conversion.ToInt(Value.Of(result));
    }
}
