namespace HeapLang.Formats;

/// <summary>Reads a sequence from one column of a table.</summary>
internal static class ColumnReader
{
    public static NumberList Read(Table table, NameOrNumber? choice)
    {
        InputText input = table.Input;
        var layout = new ColumnLayout(table, choice);
        var numbers = new NumberReader(input, DecimalMarkOf(table, layout));
        int width = layout.Width;
        int end = Footer.EndOfData(table, layout.Start, mayBeTotal: _ => true);
        int comments = 0;
        using TableRows rows = table.RowsFrom(layout.Start);
        while (rows.MoveNext() && rows.Offset < end)
        {
            if (rows.IsComment)
            {
                comments++;
                continue;
            }

            // A separator within a cell shifts the cells after it, and between blanks so does a gap.
            if (rows.Count > width || (rows.Count < width && table.Separator == ' ' && rows.Count > layout.Column))
            {
                throw input.Error(
                    rows.Offset,
                    $"this row has {DisplayText.Counted(rows.Count, "cell")}, but the table has {width}",
                    "a cell that holds the separator must be in quotes; separator: names it");
            }

            if (numbers.TryAdd(rows[layout.Column], rows.Offset) is var (cause, hint))
            {
                throw input.Error(rows.OffsetOf(layout.Column), cause, hint);
            }
        }

        input.File.PassOver(comments, "comment");

        // A lone column with its numbers in quotes comes from a program whose separator is the comma.
        bool isQuoted = table.Separator == Table.NoSeparator && input.Text.AsSpan(layout.Start).Contains('"');
        return numbers.Finish(isQuoted ? ',' : table.Separator);
    }

    // When the column itself leaves the decimal mark open, its neighbours may show it.
    private static char? DecimalMarkOf(Table table, ColumnLayout layout)
    {
        string[] column = [.. layout.SampledData.Select(row => row[layout.Column])];
        bool isOpen = column.Any(cell => cell.AsSpan().ContainsAny('.', ','))
            && column.All(cell => MarkShownBy(cell) is null);
        char[] shown =
            [.. layout.SampledData.SelectMany(row => row.Cells).Select(MarkShownBy).OfType<char>().Distinct()];
        return isOpen && shown is [var only] && only != table.Separator ? only : null;
    }

    private static char? MarkShownBy(string cell) =>
        (NumberText.Normalize(cell, '.'), NumberText.Normalize(cell, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };
}
