using System.Globalization;
using System.Text;

namespace HeapLang.Formats;

/// <summary>
/// Text as a JSON string with nothing in it that a terminal would obey or a reader of lines would trim. Labels stand so
/// in the formats that go line by line.
/// </summary>
internal static class QuotedText
{
    public static string Write(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('"', '\\'))
        {
            return $"\"{text}\"";
        }

        var quoted = new StringBuilder("\"");
        foreach (Rune rune in text.EnumerateRunes())
        {
            quoted.Append(rune.Value switch
            {
                '"' or '\\' => $"\\{rune}",
                '\n' => "\\n",
                '\t' => "\\t",
                _ when Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFEFF => $"\\u{rune.Value:x4}",
                _ => rune.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>
    /// The text within the quotes, or the word itself if it has none. An unknown escape stays as it is.
    /// </summary>
    public static ReadOnlySpan<char> Read(ReadOnlySpan<char> word) =>
        word is ['"', .. var inner, '"'] ? Unescape(inner, isLiteral: false) : word;

    /// <summary>The text within the quotes of JSON or Python, which have more escapes.</summary>
    public static ReadOnlySpan<char> ReadEscapes(ReadOnlySpan<char> inner) => Unescape(inner, isLiteral: true);

    private static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> inner, bool isLiteral)
    {
        if (!inner.Contains('\\'))
        {
            return inner;
        }

        var text = new StringBuilder();
        while (!inner.IsEmpty)
        {
            (char character, int length) = inner switch
            {
                ['\\', '"' or '\\', ..] => (inner[1], 2),
                ['\\', '/' or '\'', ..] when isLiteral => (inner[1], 2),
                ['\\', 'r' or 'b' or 'f', ..] when isLiteral => ("\r\b\f"["rbf".IndexOf(inner[1])], 2),
                ['\\', 'n', ..] => ('\n', 2),
                ['\\', 't', ..] => ('\t', 2),
                ['\\', 'u', _, _, _, _, ..] when ushort.TryParse(
                    inner[2..6], NumberStyles.AllowHexSpecifier, null, out ushort code) => ((char)code, 6),
                _ => (inner[0], 1),
            };
            text.Append(character);
            inner = inner[length..];
        }

        return text.ToString();
    }
}
