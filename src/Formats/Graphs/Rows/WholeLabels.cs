using System.Globalization;

namespace HeapLang.Formats;

/// <summary>
/// Numbers of vertices that were written as reals. pandas does so to a column with a gap, which makes 2.0 of the 2 in
/// the other column, and NumPy does so always.
/// </summary>
internal static class WholeLabels
{
    /// <summary>The whole number that a cell such as 2, 2.0 or 2.000e+00 stands for; empty if it is none.</summary>
    public static ReadOnlySpan<char> Whole(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> digits = cell.Contains('.') ? cell.TrimEnd('0').TrimEnd('.') : cell;
        if (!digits.TrimStart('-').ContainsAnyExceptInRange('0', '9'))
        {
            return digits;
        }

        return cell is [.., 'e', '+', _, _] && double.TryParse(cell, CultureInfo.InvariantCulture, out double value)
            && double.IsInteger(value) && Math.Abs(value) < 1e15
            ? value.ToString("0", CultureInfo.InvariantCulture)
            : [];
    }

    /// <summary>Whether the labels in the two columns are whole numbers in differing forms, or in NumPy's.</summary>
    public static bool AreIn(List<Table.Row> rows, int from, int to)
    {
        string[][] columns =
            [.. new[] { from, to }.Select(
                column => rows.Select(row => row[column]).Where(cell => cell.Length > 0).ToArray())];
        string[] cells = [.. columns.SelectMany(column => column)];
        string[] reals = [.. cells.Where(cell => cell.Contains('.'))];
        bool areAllReals = reals.Length == cells.Length;
        return reals.Length > 0 && cells.All(cell => !Whole(cell).IsEmpty) && (areAllReals
            ? reals.All(cell => cell.Contains('e'))
            : reals.Any(real => cells.Contains(Whole(real).ToString()))
                || (rows.Count > 2 && columns.Any(column => column.All(cell => cell.Contains('.')))));
    }
}
