using System.Globalization;

namespace HeapLang.Formats;

/// <summary>Pieces of the messages about files.</summary>
internal static class Wording
{
    private const int LongestQuote = 40;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Text from a file, shortened, and with nothing in it that a terminal would obey.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        QuotedText.Write(text.Length > LongestQuote ? $"{text[..LongestQuote]}..." : text.ToString());

    public static string Quote(IEnumerable<string> texts) => List([.. texts.Take(13).Select(text => Quote(text))]);

    /// <summary>A library's message, which may repeat a part of the file, without control characters.</summary>
    public static string Harmless(string message) =>
        string.Concat(message.Take(200).Where(each => !char.IsControl(each)));

    public static string List(IReadOnlyCollection<string> items) =>
        string.Join(", ", items.Take(12)) + (items.Count > 12 ? ", ..." : "");
}
