using System.Globalization;

namespace HeapLang.Formats;

/// <summary>The evidence that rows are an adjacency matrix.</summary>
internal static class MatrixShape
{
    /// <summary>How many rows are looked at.</summary>
    public const int Judged = 200;

    /// <summary>Whether an entry is an edge; null if it is no entry at all.</summary>
    public static bool? IsEdge(ReadOnlySpan<char> entry) => entry switch
    {
        "0" or "FALSE" or "False" or "false" => false,
        "1" or "TRUE" or "True" or "true" => true,
        _ when double.TryParse(entry, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) =>
            double.IsFinite(value) ? value != 0 : null,
        _ => NumberText.IsNumber(entry) ? entry.ContainsAnyInRange('1', '9') : null,
    };

    /// <summary>
    /// Whether the header and the first column share most of their labels, or pandas or R has numbered both. Faults in
    /// such a matrix are left for its reader to report, since as an edge list it would pass for another graph.
    /// </summary>
    public static bool IsLabelled(Table table)
    {
        List<Table.Row> rows = table.Sample[table.TitleCount..];
        int margin = table.Margin;
        if (rows.Count < 2 || table.Input.Options.HasHeader == false)
        {
            return false;
        }

        bool isShort = rows[0].Cells.Length < table.Width;
        bool isIndexed = table.IndexHeader == table.TitleCount;
        string[] headings = [.. rows[0].Cells.Skip(margin + (isShort ? 0 : 1))];
        string[] names = [.. rows.Skip(1).Select(row => row[margin])];
        string[][] entries = [.. rows.Skip(1).Select(row => row.Cells[Math.Min(row.Cells.Length, margin + 1)..])];
        string[] filled = [.. entries.SelectMany(row => row).Where(cell => cell.Length > 0)];
        if (headings.Length < 2 || 2 * filled.Count(cell => IsEdge(cell) is not null) <= filled.Length
            || (!isIndexed && !isShort && NumberText.IsNumber(rows[0][margin])))
        {
            return false;
        }

        // pandas heads a table of edges with 0, 1 and 2, as it does a small matrix.
        bool areNumbered = Cells.CountUp(headings) && (headings.Length <= 3 || names.Length > headings.Length + 1);
        bool shareLabels = 2 * names.Intersect(headings).Count() > Math.Min(Math.Max(2, names.Length), headings.Length)
            && names.Distinct().Count() == names.Length;
        bool isSquare = table.IsAllSampled ? names.Length == headings.Length : names.Length < headings.Length;
        return (shareLabels && !areNumbered)
            || (isIndexed && isSquare && IsSureMatrix(table.Input, rows[0].Offset, entries));
    }

    /// <summary>Whether the rows are a matrix with no labels, or with labels on one side only.</summary>
    public static bool IsBare(Table table, bool isSuggested)
    {
        List<Table.Row> rows = table.Sample;
        bool isHeaded = HasHeadings(table);
        int left = table.Margin + (HasRowLabels(table) ? 1 : 0);
        string[][] entries =
            [.. rows.Skip(isHeaded ? 1 : 0).Select(row => row.Cells[Math.Min(left, row.Cells.Length)..])];
        entries = entries is [[{ Length: > 2 } bits], ..] && !bits.AsSpan().ContainsAnyExcept('0', '1')
            ? Array.ConvertAll(entries, row => string.Concat(row).Select(bit => $"{bit}").ToArray())
            : entries;
        int size = entries.FirstOrDefault()?.Length ?? 0;
        entries = [.. entries.Take(size)];
        if (size < (isSuggested ? 1 : 3)
            || entries.Any(row => row.Length != size || row.Any(cell => IsEdge(cell) is null)))
        {
            return false;
        }

        if (isHeaded && size == 3 && EndNames.NamesWeights(rows[0].Cells[^1]))
        {
            return false;
        }

        // More rows than columns are edges with weights, unless a blank line starts another matrix or all are 0 and 1.
        int rowCount = rows.Count - (isHeaded ? 1 : 0);
        bool isFollowed = rowCount > size
            && table.Input.Text.AsSpan(rows[size - 1].End..rows[size].Offset).Contains('\n')
            && entries.All(row => row.All(IsBit));
        if (rowCount == size || isFollowed || (rowCount < size && !table.IsAllSampled))
        {
            return isSuggested || IsSureMatrix(table.Input, rows[0].Offset, entries);
        }

        return size > 2 && rowCount > 2 && rows.Skip(isHeaded ? 1 : 0)
            .All(row => row.Cells.Length == 1 || row.Cells.Skip(left).All(IsBit));
    }

    /// <summary>
    /// Whether the first rows of a square of numbers are a matrix. It asks if they may as well be edges.
    /// </summary>
    public static bool IsSureMatrix(InputText input, int offset, string[][] rows)
    {
        int size = rows[0].Length;
        if (rows.Length > size || rows.Any(row => row.Length != size || row.Any(cell => IsEdge(cell) is null)))
        {
            return false;
        }

        int[] places = [.. Enumerable.Range(0, rows.Length)];
        bool hasNoLoops = places.All(place => IsEdge(rows[place][place]) == false);
        bool isSymmetric = places.All(row => places.All(column => rows[row][column] == rows[column][row]));
        if ((rows.All(row => row.All(IsBit)) && (size > 2 || hasNoLoops)) || (size > 3 && hasNoLoops && isSymmetric))
        {
            return true;
        }

        return size < 3 || (size == 3 && !hasNoLoops && !isSymmetric) ? false : throw input.Ask(
            offset, $"this may be an adjacency matrix with weights, or {size} edges with theirs",
            "pass format: \"matrix\", or name the columns of the two ends, as in columns: [1, 2]");
    }

    public static bool HasHeadings(Table table) => table.Input.Options.HasHeader
        ?? (table.IndexHeader == 0 || (table.Sample is [var first, _, ..]
            && (first.Cells.Skip(table.Margin + 1).Any(cell => IsEdge(cell) is null && cell.Length > 0)
                || (first.Cells.Length > 2 && Cells.CountUp(first.Cells)
                    && table.Sample.Skip(1).All(row => row.Cells.All(IsBit)) && table.Sample.Count > 3))));

    public static bool HasRowLabels(Table table) => table.IndexHeader == 0
        || (table.Width > 1 && table.Sample.Skip(1).Any(row => IsEdge(row[table.Margin]) is null));

    private static bool IsBit(string entry) =>
        IsEdge(entry) is { } isEdge && (!isEdge || char.IsLetter(entry[0]) || WholeLabels.Whole(entry) is "1");
}
