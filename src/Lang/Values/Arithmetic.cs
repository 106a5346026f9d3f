using System.Numerics;
using HeapLang.Diagnostics;

namespace HeapLang.Values;

/// <summary>The operators on numbers. Ints stay exact; a Real operand gives a Real; no result is ever NaN.</summary>
internal static class Arithmetic
{
    /// <summary>
    /// The size of the largest Int. One multiplication cannot be interrupted, and this keeps it short.
    /// </summary>
    public const int MostBits = 1 << 22;

    private const int BitsAlwaysAllowed = 1 << 16;
    private const int MemoryPerBit = 512;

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

        return AreExact(a, b) ? Exact(a.Big * b.Big, meter) : Inexact(a, b, (x, y) => x * y);
    }

    /// <summary>The quotient: an Int when one Int divides the other, else a Real.</summary>
    public static Value Divide(Value a, Value b, Meter meter)
    {
        RequireDivisor(b);
        if (!AreExact(a, b))
        {
            return Inexact(a, b, (x, y) => x / y);
        }

        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(a.Big, b.Big);
        meter.Tick((int)(a.Big.GetBitLength() / 8));
        return remainder.IsZero ? Value.Of(quotient) : Finite(Ratio(a.Big, b.Big));
    }

    public static Value FloorDivide(Value a, Value b, Meter meter) => AreExact(a, b)
        ? Divide(Subtract(a, Modulo(a, b, meter), meter), b, meter)
        : Inexact(a, RequireDivisor(b), (x, y) => Math.Floor(x / y));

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
            return Inexact(a, b, (x, y) => double.IsInfinity(y) ? double.NaN : x - (y * Math.Floor(x / y)));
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
            return Inexact(a, b, Math.Pow);
        }

        BigInteger size = BigInteger.Abs(a.Big);
        if (size <= 1)
        {
            return b.Big.IsZero ? Value.Of(1) : Value.Of(b.Big.IsEven ? size : a.Big);
        }

        RequireBits(BigInteger.Log(size, 2) * b.Real, meter);
        return Exact(BigInteger.Pow(a.Big, (int)b.Small), meter);
    }

    /// <summary>
    /// Under a tight memory limit, Ints are smaller still, so that they cannot outlast a short time limit.
    /// </summary>
    public static void RequireBits(double bits, Meter? meter = null)
    {
        long most = Math.Clamp((meter?.Options.MaxMemory ?? long.MaxValue) / MemoryPerBit, BitsAlwaysAllowed, MostBits);
        if (bits > most)
        {
            throw ValueErrors.IntTooLarge(most).Raise();
        }
    }

    public static Value Finite(
        double real) => double.IsFinite(real) ? Value.Of(real) : throw ValueErrors.RealOverflow().Raise();

    /// <summary>The nearest Real to a fraction, also where its terms are too large to be Reals themselves.</summary>
    public static double Ratio(BigInteger numerator, BigInteger denominator)
    {
        if (numerator.IsZero)
        {
            return 0;
        }

        // A quotient of 55 to 56 bits, made odd if inexact, rounds as the exact fraction would.
        (BigInteger top, BigInteger bottom) = (BigInteger.Abs(numerator), BigInteger.Abs(denominator));
        int shift = (int)(55 + bottom.GetBitLength() - top.GetBitLength());
        (BigInteger quotient, BigInteger remainder) =
            shift >= 0 ? BigInteger.DivRem(top << shift, bottom) : BigInteger.DivRem(top, bottom << -shift);
        return numerator.Sign * denominator.Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
    }

    private static bool AreExact(Value a, Value b) => a.Object is null or BigInteger && b.Object is null or BigInteger;

    private static Value RequireDivisor(Value divisor) =>
        divisor.Real != 0 ? divisor : throw ValueErrors.DivisionByZero().Raise();

    private static Value Exact(BigInteger number, Meter meter)
    {
        long bits = number.GetBitLength();
        RequireBits(bits, meter);
        meter.Tick((int)(bits / 8));
        return Value.Of(number);
    }

    // Serves Reals, and also the infinite Ints, whose results are infinite or zero.
    private static Value Inexact(Value a, Value b, Func<double, double, double> operation)
    {
        bool hasInfinity = a.IsInfinite || b.IsInfinite;
        double Operand(Value number) =>
            hasInfinity && !number.IsInfinite ? Math.Clamp(number.Real, double.MinValue, double.MaxValue) : number.Real;
        double result = operation(Operand(a), Operand(b));
        return double.IsNaN(result) ? throw ValueErrors.UndefinedArithmetic().Raise()
            : !hasInfinity ? Finite(result)
            : a.IsReal || b.IsReal ? Value.Of(result)
            : double.IsFinite(result) ? Value.Of(new BigInteger(result))
            : result > 0 ? Value.Infinity : Value.NegativeInfinity;
    }
}
