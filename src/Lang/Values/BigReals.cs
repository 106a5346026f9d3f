using System.Numerics;

namespace HeapLang.Values;

/// <summary>
/// Reals from Ints of any size. An Int such as 200! is too large to be a Real, but its logarithm, its roots and its
/// ratios with Reals need not be.
/// </summary>
internal static class BigReals
{
    private const int LargestExponent = 1024;
    private const int MantissaBits = 53;

    /// <summary>Whether it is a finite Int beyond the range of the Reals.</summary>
    public static bool IsOutOfRange(Value number) => number.Object is BigInteger && double.IsInfinity(number.Real);

    /// <summary>The nearest Real, or an infinity. The framework's conversion cuts the low bits off instead.</summary>
    public static double Nearest(BigInteger number) =>
        number.GetBitLength() > LargestExponent ? number.Sign * double.PositiveInfinity : Ratio(number, 1);

    /// <summary>The nearest Real to a fraction, also where its terms are too large to be Reals themselves.</summary>
    public static double Ratio(BigInteger numerator, BigInteger denominator)
    {
        if (numerator.IsZero)
        {
            return 0;
        }

        // A quotient of 55 to 56 bits, made odd if inexact, rounds as the exact fraction would.
        (BigInteger top, BigInteger bottom) = (BigInteger.Abs(numerator), BigInteger.Abs(denominator));
        int shift = (int)(MantissaBits + 2 + bottom.GetBitLength() - top.GetBitLength());
        (BigInteger quotient, BigInteger remainder) =
            shift >= 0 ? BigInteger.DivRem(top << shift, bottom) : BigInteger.DivRem(top, bottom << -shift);
        return numerator.Sign * denominator.Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
    }

    /// <summary>A power of an Int that is out of range, or NaN if it has none.</summary>
    public static double Power(BigInteger number, double exponent)
    {
        // Beyond 2 the result is out of range either way. A multiple of 64 keeps the twos whole for the usual roots.
        int twos = (int)(number.GetBitLength() / 64 * 64) - 64;
        double scale = Math.Clamp(exponent, -2, 2) * twos;
        double whole = Math.Floor(scale);
        return Math.ScaleB(Math.Pow(Nearest(number >> twos), exponent) * double.Exp2(scale - whole), (int)whole);
    }
}
