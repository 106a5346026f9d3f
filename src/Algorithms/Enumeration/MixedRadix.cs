using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>Numbers with a base of their own for each digit.</summary>
internal static class MixedRadix
{
    /// <summary>The digits of a number, most significant first, or null when it does not fit in that many.</summary>
    public static int[]? Digits(BigInteger number, int count, Func<int, int> baseAt, Budget budget)
    {
        int[] digits = new int[count];
        for (int position = count - 1; position >= 0 && !number.IsZero; position--)
        {
            budget.Check();
            (number, BigInteger digit) = BigInteger.DivRem(number, baseAt(position));
            digits[position] = (int)digit;
        }

        return number.IsZero ? digits : null;
    }
}
