using System.Text;

namespace HeapLang.Formats;

/// <summary>Text as it stands in an XML attribute or element.</summary>
internal static class XmlText
{
    /// <summary>XML has no way at all to write most control characters.</summary>
    public static bool CanHold(Rune rune) => rune.Value is '\t' or '\n' or '\r' or (>= ' ' and not (0xFFFE or 0xFFFF));

    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\t' or '\n' or '\r' => $"&#{rune.Value};",
        _ => (CanHold(rune) ? rune : Rune.ReplacementChar).ToString(),
    }));
}
