using System.Globalization;

namespace HeapLang.Formats;

/// <summary>Tells a table of numbers with no header from a list that is wrapped at a fixed number to a line.</summary>
internal static class Grid
{
    // R wraps at five.
    private const int NarrowestWrap = 5;

    private static readonly string[] ProseWords =
        ["of", "the", "in", "per", "by", "with", "and", "for", "from", "to", "is", "on"];

    /// <summary>The number of columns, if the lines have columns and nothing shows that they are one list.</summary>
    /// <param name="lines">The first lines.</param>
    /// <param name="comment">The comment above them, without its mark.</param>
    public static int? ColumnCount(IReadOnlyList<string> lines, string comment)
    {
        string[][] cells = [.. lines.Select(Split)];
        int width = cells.FirstOrDefault()?.Length ?? 0;
        if (cells.Length < 2 || width < 2 || cells.Any(row => row.Length != width) || lines[0].EndsWith(','))
        {
            return null;
        }

        string[] headings = Split(comment);
        bool isHeaded = headings.Length == width
            && !headings.Any(word => NumberText.IsNumber(word) || ProseWords.Contains(word));

        // Only NumPy's savetxt writes 18 decimals, and it never wraps.
        bool isFromNumPy = cells[0].All(cell => cell.Length >= 24 && cell[^4] == 'e');
        double[][] rows = [.. cells.Select(row => Array.ConvertAll(row, Parse))];
        bool isTable = isHeaded || isFromNumPy || width == 2 || (rows.Length > 2 && !IsOneList(rows)
            && (width < NarrowestWrap || ColumnsDiffer(rows, cells)));
        return isTable ? width : null;
    }

    private static string[] Split(string line) =>
        line.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    private static double Parse(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    // Row by row, the numbers are sorted, or are a permutation.
    private static bool IsOneList(double[][] rows)
    {
        double[] all = [.. rows.SelectMany(row => row)];
        double[] sorted = [.. all.Order()];
        return all.SequenceEqual(sorted) || all.SequenceEqual(sorted.Reverse())
            || (sorted[0] is 0 or 1 && sorted.Index().All(each => each.Item == sorted[0] + each.Index));
    }

    // In a wrapped list all columns look alike. In a table one is a clock, or has a range or a kind of its own.
    private static bool ColumnsDiffer(double[][] rows, string[][] cells)
    {
        int[] columns = [.. Enumerable.Range(0, rows[0].Length)];
        double[][] values = [.. columns.Select(column => rows.Select(row => row[column]).ToArray())];
        int[] fractions = [.. columns.Select(column => cells.Count(row => row[column].Contains('.')))];
        double mean = values.Average(column => column.Average());
        double between =
            values.Sum(column => rows.Length * Math.Pow(column.Average() - mean, 2)) / (columns.Length - 1);
        double within = values.Average(Variance);

        // An analysis of variance, with a threshold far above what chance gives.
        return between > (8 + (60.0 / rows.Length)) * within
            || (fractions.Contains(0) && fractions.Contains(rows.Length) && rows.Length > 4)
            || (rows.Length > 5 && values.Any(TicksEvenly) && !values.All(TicksEvenly));
    }

    private static double Variance(double[] column)
    {
        double mean = column.Average();
        return column.Sum(value => (value - mean) * (value - mean)) / (column.Length - 1);
    }

    private static bool TicksEvenly(double[] column) => column[1] - column[0] is var step and not 0
        && column.Index().All(each => Math.Abs(column[0] + (each.Index * step) - each.Item) < Math.Abs(step) / 10);
}
