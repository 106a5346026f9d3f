using System.Globalization;
using System.Text;

namespace HeapLang.Drawing;

/// <summary>Measures text without a font at hand, erring on the wide side so that any sans-serif face fits.</summary>
internal static class Lettering
{
    public const double Normal = 10;
    public const double Small = 9;
    public const double Tiny = 7;

    public static double Width(string text, double size) => size * text.EnumerateRunes().Sum(Ems);

    private static double Ems(Rune rune) => rune.Value switch
    {
        ' ' or '.' or ',' or ':' or ';' or '\'' or 'i' or 'j' or 'l' or 'I' => 0.33,
        'f' or 'r' or 't' or '-' or '(' or ')' or '[' or ']' or '!' or '/' or '\\' => 0.45,
        'm' or 'w' or 'M' or 'W' or '@' or '%' => 1,
        (>= '0' and <= '9') or (>= 'a' and <= 'z') => 0.64,
        _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark => 0,
        < 0x1100 => Rune.IsLower(rune) ? 0.72 : 0.82,
        _ => 1.15,
    };
}
