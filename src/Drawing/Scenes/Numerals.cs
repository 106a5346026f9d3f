using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>Numbers as print has them.</summary>
internal static class Numerals
{
    public static double PowerOfTen(int exponent) =>
        double.Parse(FormattableString.Invariant($"1e{exponent}"), CultureInfo.InvariantCulture);

    /// <summary>Turns -2.5e-7 into −2.5×10⁻⁷, and inf into ∞.</summary>
    public static string Typeset(string number)
    {
        string[] parts = number.Split('e', 'E');
        string mantissa = parts[0].Replace('-', '−').Replace("inf", "∞", StringComparison.Ordinal);
        return parts is [_, var exponent]
            ? (mantissa == "1" ? "" : $"{mantissa}×") + Power(int.Parse(exponent, CultureInfo.InvariantCulture))
            : mantissa;
    }

    /// <summary>A power of ten, with its exponent raised.</summary>
    public static string Power(int exponent) => "10" + string.Concat(exponent.ToString(CultureInfo.InvariantCulture)
        .Select(digit => TexText.Superscripts[digit == '-' ? 10 : digit - '0']));
}
