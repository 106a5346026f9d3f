using System.Globalization;
using System.Numerics;
using System.Text;
using HeapLang.Formats;

namespace HeapLang.Values;

/// <summary>Spells numbers and texts so that they read back as the same values.</summary>
internal static class Scalars
{
    public static string Number(Value number)
    {
        if (number.IsInfinite)
        {
            return number.Real > 0 ? "inf" : "-inf";
        }

        if (!number.IsReal)
        {
            return number.Object is BigInteger big
                ? big.ToString(CultureInfo.InvariantCulture)
                : number.Small.ToString(CultureInfo.InvariantCulture);
        }

        string[] parts = number.Real.ToString("R", CultureInfo.InvariantCulture).Split('E');
        return parts is [var mantissa, var exponent]
            ? $"{mantissa}e{int.Parse(exponent, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture)}"
            : parts[0].Contains('.') ? parts[0] : parts[0] + ".0";
    }

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char unit in text)
        {
            _ = unit switch
            {
                '"' or '\\' or '{' => quoted.Append('\\').Append(unit),
                '\n' => quoted.Append("\\n"),
                '\r' => quoted.Append("\\r"),
                '\t' => quoted.Append("\\t"),
                _ when char.IsControl(unit) => quoted.Append(DisplayText.Printable($"{unit}")),
                _ => quoted.Append(unit),
            };
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>A number or a text, short enough for a message.</summary>
    public static string Brief(Value value) =>
        DisplayText.Brief(value.Object is string text ? Quoted(text) : Number(value));
}
