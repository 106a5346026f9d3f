namespace HeapLang.Formats;

/// <summary>Recognises the column of row names or numbers that pandas and R put first, under no heading.</summary>
internal static class RowNames
{
    private const int MostTitleRows = 10;

    /// <summary>Which row of the sample is the header above such a column, if there is one.</summary>
    public static int? FindHeader(Table table)
    {
        List<Table.Row> rows = table.Sample;
        if (table.Width < 2 || table.Input.Options.HasHeader == false)
        {
            return null;
        }

        int header = rows.FindIndex(row => row.Cells.Length == table.Width);
        if (header is >= 0 and < MostTitleRows && LeavesItsCellEmpty(rows[header], rows[(header + 1)..]))
        {
            return header;
        }

        bool isShort = rows.Count > 1 && rows[0].Cells.Length == table.Width - 1;
        return isShort && IsSetAboveItsColumns(table) ? 0 : null;
    }

    // As in ",price" above "0,5.5". A table of pandas that was given no headings has 0, 1, 2 and so on.
    private static bool LeavesItsCellEmpty(Table.Row header, List<Table.Row> below)
    {
        string[] names = [.. below.Select(row => row[0])];
        string[] headings = header.Cells[1..];
        if (header[0] == "Unnamed: 0")
        {
            return true;
        }

        return header[0].Length == 0 && names.Length > 0 && !names.Contains("")
            && (!headings.Any(cell => Cells.LooksLikeData(cell))
                || (headings[0] == "0" && Cells.CountUp(headings))
                || (names is ["0" or "1", _, ..] && Cells.CountUp(names))
                || headings.Take(names.Length).SequenceEqual(names));
    }

    // The header has no cell for the names. R's write.table quotes both; a printed table lines its columns up.
    private static bool IsSetAboveItsColumns(Table table)
    {
        ReadOnlySpan<char> Line(Table.Row row) => table.Input.Text.AsSpan(row.Offset..row.End).TrimEnd('\n');
        List<Table.Row> rows = table.Sample;
        bool isQuoted = rows.TrueForAll(row => Line(row).StartsWith('"'))
            && rows.Skip(1).All(row => row.Cells.Length == table.Width)
            && (!Cells.LooksLikeData(rows[0][0]) || rows[0][0] == rows[1][0]);
        bool isLinedUp = table.Separator == ' ' && Line(rows[0]).StartsWith("  ")
            && (!Line(rows[1]).StartsWith(' ') || rows[1][0] == "[1,]")
            && rows.TrueForAll(row => Line(row).Length == Line(rows[0]).Length);
        return isQuoted || isLinedUp;
    }
}
