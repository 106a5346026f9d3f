using System.Globalization;

namespace HeapLang.Formats;

/// <summary>Many exports put the newest row first, and a series read backwards has other heaps.</summary>
internal static class TimeOrder
{
    private static readonly CultureInfo DayFirst = MakeDayFirst();

    /// <summary>Warns if a column of dates, other than the one that is read, runs backwards.</summary>
    public static void Check(Table table, Table.Row? header, List<Table.Row> rows, int read)
    {
        for (int column = 0; column < Math.Min(table.Width, 10) && rows.Count > 1; column++)
        {
            string[] cells = [.. rows.Select(row => row[column])];
            bool isNamedTime = Words.Fold(header?[column] ?? "") is "YEAR" or "DATE" or "TIMESTAMP";
            if (column != read && RunsBackwards(cells, isNamedTime))
            {
                table.Input.Warn(rows[0].Offset, $"the dates run backwards, from {Wording.Quote(cells[0])}",
                    "the numbers are in the order of the file; reverse(...) puts the oldest first");
                return;
            }
        }
    }

    // 01/02/2024 has two readings. Under one the dates must fall, and under neither may they rise.
    private static bool RunsBackwards(string[] cells, bool isNamedTime)
    {
        int[] directions = NumberText.IsNumber(cells[0])
            ? [isNamedTime ? Direction(cells, cell => long.TryParse(cell, out long time) ? time : null) : 0]
            : [.. new[] { CultureInfo.InvariantCulture, DayFirst }
                .Select(culture => Direction(cells, cell => Ticks(cell, culture)))];
        return directions.Contains(-1) && !directions.Contains(1);
    }

    private static int Direction(string[] cells, Func<string, long?> timeOf)
    {
        long[] times = [.. cells.Select(timeOf).TakeWhile(time => time is not null).Select(time => time!.Value)];
        int[] steps =
            [.. times.Zip(times.Skip(1), (before, after) => after.CompareTo(before)).Where(step => step != 0)];

        // The last row may be a total.
        return times.Length >= cells.Length - 1 && steps.Distinct().ToArray() is [int only] ? only : 0;
    }

    private static long? Ticks(string cell, CultureInfo culture) =>
        cell.Length >= 6 && cell.Any(char.IsAsciiDigit)
        && DateTime.TryParse(cell, culture, DateTimeStyles.AdjustToUniversal, out DateTime time) ? time.Ticks : null;

    private static CultureInfo MakeDayFirst()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.DateTimeFormat.ShortDatePattern = "dd/MM/yyyy";
        return culture;
    }
}
