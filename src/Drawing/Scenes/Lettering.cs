using System.Globalization;
using System.Text;

namespace HeapLang.Drawing;

/// <summary>Measures text without a font at hand, erring on the wide side so that any sans-serif face fits.</summary>
internal static class Lettering
{
    public const double Normal = 10;
    public const double Small = 9;
    public const double Tiny = 8;
    public const double LineHeight = 12;

    public static double Width(string text, double size) => size * text.EnumerateRunes().Sum(Ems);

    /// <summary>The text in lines of at most this width, as far as its spaces allow.</summary>
    public static List<string> Wrapped(string text, double size, double width)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}", size) <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    private static double Ems(Rune rune) => rune.Value switch
    {
        ' ' or '.' or ',' or ':' or ';' or '\'' or 'i' or 'j' or 'l' or 'I' => 0.33,
        'f' or 'r' or 't' or '-' or '(' or ')' or '[' or ']' or '!' or '/' or '\\' => 0.45,
        'm' or 'w' or 'M' or 'W' or '@' or '%' => 1,
        (>= '0' and <= '9') or (>= 'a' and <= 'z') => 0.64,
        '²' or '³' or '¹' or (>= '⁰' and <= '₉') => 0.5,
        _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark => 0,
        < 0x1100 => Rune.IsLower(rune) ? 0.72 : 0.82,
        _ => 1.15,
    };
}
