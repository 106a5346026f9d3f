using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>What the text of a cell says about its role.</summary>
internal static partial class Cells
{
    public static bool IsSpreadsheetError(ReadOnlySpan<char> cell) =>
        cell.StartsWith('#') && SpreadsheetError().IsMatch(cell);

    /// <summary>Whether the cell is one of the usual ways to write that there is no value.</summary>
    public static bool MarksGap(ReadOnlySpan<char> cell) => IsSpreadsheetError(cell) || GapMark().IsMatch(cell);

    /// <summary>Whether the cell is a number, a gap mark, a date or a mistyped number, and so no heading.</summary>
    public static bool LooksLikeData(ReadOnlySpan<char> cell) =>
        NumberText.IsNumber(cell) || MarksGap(cell) || NumberLike().IsMatch(cell);

    /// <summary>Whether the cells are whole numbers, each one more than the last.</summary>
    public static bool CountUp(IReadOnlyList<string> cells) => cells.Count > 0
        && long.TryParse(cells[0], out long first)
        && cells.Index().All(cell => long.TryParse(cell.Item, out long number) && number == first + cell.Index);

    public static string DoubleQuotes(ReadOnlySpan<char> cell) =>
        cell.ToString().Replace("\"", "\"\"", StringComparison.Ordinal);

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string Guard(string text) => NeedsGuard(text) ? $"'{text}" : text;

    public static ReadOnlySpan<char> Unguard(ReadOnlySpan<char> cell) =>
        cell.StartsWith('\'') && NeedsGuard(cell) ? cell[1..] : cell;

    private static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
            && !VertexNames.SpellsNumber(text);

    [GeneratedRegex(@"^#(N/A|NV|N/B|N/D|[A-ZÀ-Ý/0]{3,10}[!?])($|[\s,;])")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"^([-+]?(nan|inf|infinity|∞)|n/?a|n\.a\.|<na>|null|none|nil|missing|\\N|[-–—?.]{1,3})$",
        RegexOptions.IgnoreCase)]
    private static partial Regex GapMark();

    [GeneratedRegex(@"^[-+−(<>~$€£¥.,]{0,2}\d\S*$")]
    private static partial Regex NumberLike();
}
