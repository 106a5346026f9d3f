namespace HeapLang.Formats;

/// <summary>Where the pairs of an edge list start, and which two columns hold them.</summary>
/// <param name="FirstRow">The number of rows above the first pair.</param>
/// <param name="From">The column of the first end.</param>
/// <param name="To">The column of the second end.</param>
/// <param name="Width">The number of columns, if a header with the usual names gives it.</param>
internal sealed record EdgeListHeader(int FirstRow, int From = 0, int To = 1, int? Width = null)
{
    private const int MostTitleRows = 10;

    private static readonly (string From, string To)[] UsualNames =
    [
        ("SOURCE", "TARGET"), ("CHILD", "PARENT"), ("FROM", "TO"), ("SRC", "DST"), ("SOURCE", "DESTINATION"),
        ("FROMNODEID", "TONODEID"), ("NODE1", "NODE2"), ("ID1", "ID2"), ("TAIL", "HEAD"),
    ];

    public static EdgeListHeader Find(Table table, bool isDelimited)
    {
        List<Table.Row> rows = table.Sample;
        bool? hasHeader = table.Input.Options.HasHeader;
        if (hasHeader == false || rows.Count == 0)
        {
            return new EdgeListHeader(0);
        }

        if (hasHeader is null && InComment(table) is { } commented)
        {
            return commented;
        }

        for (int row = 0; row < Math.Min(rows.Count, MostTitleRows); row++)
        {
            bool isData = hasHeader is null && !(isDelimited && row == 0) && Recurs(rows, row);
            if (isData)
            {
                break;
            }

            if (Named(rows[row], row + 1) is { } header)
            {
                return header;
            }
        }

        int firstFullRow = rows.FindIndex(row => row.Cells.Length >= table.Width);
        return new EdgeListHeader(hasHeader == true ? firstFullRow + 1 : CountHeadings(table, isDelimited));
    }

    // As in SNAP's "# FromNodeId ToNodeId". Prose that happens to hold both names has more words than the table.
    private static EdgeListHeader? InComment(Table table) => table.Comments
        .Where(comment => comment.Offset < table.Sample[0].Offset && comment.Cells.Length == table.Width)
        .Select(comment => Named(comment, 0))
        .LastOrDefault(header => header is not null);

    private static EdgeListHeader? Named(Table.Row row, int next)
    {
        string[] names = [.. row.Cells.Select(Cells.Fold)];
        return UsualNames
            .Select(pair => new EdgeListHeader(next, names.IndexOf(pair.From), names.IndexOf(pair.To), names.Length))
            .FirstOrDefault(header => header is { From: >= 0, To: >= 0 });
    }

    // Headings and titles are not the labels of later rows.
    private static bool Recurs(List<Table.Row> rows, int row) =>
        rows.Skip(row + 1).SelectMany(later => later.Cells.Take(2)).Intersect(rows[row].Cells.Take(2)).Any();

    // Rows of words are headings if a column of numbers lies below them.
    private static int CountHeadings(Table table, bool isDelimited)
    {
        List<Table.Row> rows = table.Sample;
        int titles = rows.TakeWhile(row => isDelimited && row.Cells.Length == 1 && table.Width > 1).Count();
        int worded = rows.Take(MostTitleRows)
            .TakeWhile((row, index) => !NumberText.IsNumber(row[0]) && !Recurs(rows, index))
            .Count();
        bool HeadsNumbers(int column) => !NumberText.IsNumber(rows[worded - 1][column])
            && rows.Skip(worded).All(row => NumberText.IsNumber(row[column]));
        if (worded > 0 && worded < rows.Count && Enumerable.Range(0, table.Width).Any(HeadsNumbers))
        {
            if (!isDelimited || worded > titles + 1)
            {
                table.Input.Warn(
                    rows[worded - 1].Offset, "the rows up to this one were read as a heading, not as edges",
                    "settle it with header: or skip:");
            }

            return worded;
        }

        return !isDelimited || worded <= titles ? titles : throw table.Input.Error(
            rows[titles].Offset, "this row may be a header or an edge", "pass header: true or header: false");
    }
}
