using System.Buffers;
using System.Text;

namespace HeapLang.Formats;

/// <summary>
/// The ways that people write a number: with a decimal point or comma, grouped thousands, a unit sign, or an
/// accountant's brackets or trailing minus for a negative.
/// </summary>
internal static class NumberText
{
    /// <summary>Marks that part thousands whatever the decimal mark is.</summary>
    private const string GroupMarks = " \u00A0\u202F\u2009'’_";

    private static readonly SearchValues<char> Units = SearchValues.Create("$€£¥₹%");

    public static bool IsNumber(ReadOnlySpan<char> text) =>
        Normalize(text, '.') is not null || Normalize(text, ',') is not null;

    /// <summary>The currency or percent sign at either end, or a space if there is none.</summary>
    public static char UnitOf(ReadOnlySpan<char> text) =>
        text.IndexOfAny(Units) is >= 0 and int index ? text[index] : ' ';

    /// <summary>
    /// The number in plain form, as in <c>-1234.5e3</c>, or null if it is none under this decimal mark.
    /// </summary>
    public static string? Normalize(ReadOnlySpan<char> text, char decimalMark)
    {
        var plain = new StringBuilder();
        bool hasUnit = TakeUnit(ref text);
        if (text is ['(', _, .., ')'] or [_, .., '-'])
        {
            plain.Append('-');
            text = text[^1] == ')' ? text[1..^1] : text[..^1];
        }
        else
        {
            TakeSign(ref text, plain);
        }

        if (!hasUnit)
        {
            TakeUnit(ref text);
        }

        int digits = TakeWhole(ref text, plain, decimalMark == '.' ? ',' : '.');
        if (text.StartsWith(decimalMark))
        {
            text = text[1..];
            digits += TakeDigits(ref text, plain.Append('.'));
        }

        // Fortran writes its exponents with a D.
        if (digits > 0 && text is ['e' or 'E', _, ..] or ['d' or 'D', '+' or '-', ..])
        {
            text = text[1..];
            TakeSign(ref text, plain.Append('e'));
            digits = TakeDigits(ref text, plain);
        }

        return digits > 0 && text.IsEmpty ? plain.ToString() : null;
    }

    public static int CountDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length;

    private static bool TakeUnit(ref ReadOnlySpan<char> text)
    {
        int length = text.Length;
        text = text.IsEmpty ? text
            : Units.Contains(text[^1]) ? text[..^1].TrimEnd()
            : text[0] != '%' && Units.Contains(text[0]) ? text[1..].TrimStart()
            : text;
        return text.Length < length;
    }

    private static void TakeSign(ref ReadOnlySpan<char> text, StringBuilder plain)
    {
        if (text is ['+' or '-' or '−' or '–', ..])
        {
            plain.Append(text[0] == '+' ? "" : "-");
            text = text[1..];
        }
    }

    private static int TakeWhole(ref ReadOnlySpan<char> text, StringBuilder plain, char otherMark)
    {
        bool startsWithZero = text.StartsWith('0');
        int digits = TakeDigits(ref text, plain);
        if (digits is >= 1 and <= 3 && !startsWithZero && text is [var mark, ..]
            && (mark == otherMark || GroupMarks.Contains(mark, StringComparison.Ordinal)))
        {
            while (text.StartsWith(mark) && CountDigits(text[1..]) == 3 && !text[4..].ContainsAny('e', 'E'))
            {
                text = text[1..];
                digits += TakeDigits(ref text, plain);
            }
        }

        return digits;
    }

    private static int TakeDigits(ref ReadOnlySpan<char> text, StringBuilder plain)
    {
        int count = CountDigits(text);
        plain.Append(text[..count]);
        text = text[count..];
        return count;
    }
}
