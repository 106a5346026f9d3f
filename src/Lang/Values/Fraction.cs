using System.Numerics;

namespace HeapLang.Values;

/// <summary>
/// An exact rational number, for results that are rounded only once. It is not kept in lowest terms, and its bottom is
/// positive.
/// </summary>
internal readonly record struct Fraction(BigInteger Top, BigInteger Bottom)
{
    private const int MantissaBits = 53;

    /// <summary>The nearest Real, or an infinity.</summary>
    public double Nearest => BigReals.Ratio(Top, Bottom);

    /// <summary>The square root, also where the fraction itself is beyond the range of the Reals.</summary>
    public double Root
    {
        get
        {
            int half = (int)(Top.GetBitLength() - Bottom.GetBitLength()) / 2;
            double scaled = half >= 0
                ? BigReals.Ratio(Top, Bottom << (2 * half))
                : BigReals.Ratio(Top << (-2 * half), Bottom);
            return Math.ScaleB(Math.Sqrt(scaled), half);
        }
    }

    public static implicit operator Fraction(BigInteger whole) => new(whole, 1);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) => a + (b with { Top = -b.Top });

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Top * b.Bottom * b.Top.Sign, a.Bottom * BigInteger.Abs(b.Top));

    /// <summary>A finite number. The bottom is a power of two.</summary>
    public static Fraction Of(Value number)
    {
        if (!number.IsReal)
        {
            return number.Big;
        }

        int shift = number.Real == 0 ? 0 : Math.Max(0, MantissaBits - Math.ILogB(number.Real));
        return new Fraction(new BigInteger(Math.ScaleB(number.Real, shift)), BigInteger.One << shift);
    }
}
