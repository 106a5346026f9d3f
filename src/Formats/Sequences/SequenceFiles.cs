using System.Text.RegularExpressions;
using static HeapLang.Formats.FileFormat;

namespace HeapLang.Formats;

/// <summary>
/// Picks the reader for a sequence: by the format if it is known, and otherwise by the shape of the text.
/// </summary>
internal static partial class SequenceFiles
{
    public static NumberList Read(InputFile file)
    {
        FileFormat? format = file.Options.Format ?? FileFormats.OfPath(file.Name);
        format = format == PlainText ? null : format;
        if (format is not (null or Numbers or BFile or Csv or Tsv or Json))
        {
            throw GraphFiles.Unfit(file.Name, format.Value, "a sequence", [Numbers, Csv, Tsv, Json, BFile]);
        }

        InputText input = file.ReadAll();
        if (format != Json && Words.Trim(input.Text).IsEmpty)
        {
            file.Warn(new InputException(file.Name, "the file is empty"));
        }

        bool isTable = file.Options.NeedTable;
        return format switch
        {
            Json => new JsonSequenceReader(input).Read(),
            null when JsonStart().IsMatch(input.Text) => new JsonSequenceReader(input).Read(),
            BFile when !isTable => BFileReader.Read(input),
            Numbers when !isTable => new ListReader(input, new ListLayout(input)).Read(),
            null when !isTable && IsAllNumbers(input) => ReadUnmarkedList(input),
            _ => ReadTableOrList(input, format),
        };
    }

    private static bool IsAllNumbers(InputText input) =>
        !NotOfPlainNumbers().IsMatch(input.Text.AsSpan(0, Math.Min(input.Text.Length, 1 << 16)));

    private static NumberList ReadTableOrList(InputText input, FileFormat? format)
    {
        var table = new Table(input, format);
        if (table.Separator == ',' && input.Options.Separator is null && IsOneColumnWithCommas(table))
        {
            return ColumnReader.Read(new Table(input, format, Table.NoSeparator));
        }

        if (input.Options.NeedTable)
        {
            return ColumnReader.Read(table);
        }

        bool isList = (table.Sample is [var only] && IsRowOfNumbers(only)) || (format is null && !HasColumns(table));
        return isList ? ReadUnmarkedList(input) : ColumnReader.Read(table);
    }

    private static bool IsRowOfNumbers(Table.Row row) =>
        row.Cells.SelectMany(cell => cell.Split(' ')).Where(word => NumberText.IsNumber(word)).Skip(1).Any();

    // A heading of one cell above "1,5" and "2,25" says that the commas are within the numbers. So may an option.
    private static bool IsOneColumnWithCommas(Table table)
    {
        ReadOptions options = table.Input.Options;
        int firstRow = table.Sample.FindIndex(row => row.Cells.Any(cell => Cells.LooksLikeData(cell)));
        bool hasClue = firstRow switch
        {
            < 0 => false,
            0 => options.DecimalMark == ',' || options.ThousandsMark == ',',
            _ => table.Sample[firstRow - 1].Cells.Length == 1 && options.Column is not { Number: > 1 },
        };
        return hasClue && table.Sample.Skip(firstRow)
            .All(row => row.Cells.Length <= 1 || NumberText.IsNumber(string.Join(',', row.Cells)));
    }

    // Rows of equal length under a header as long, or beside a column of dates or names.
    private static bool HasColumns(Table table)
    {
        List<Table.Row> rows = [.. table.Sample.SkipWhile(row => !row.Cells.Any(cell => NumberText.IsNumber(cell)))];
        bool hasHeader = table.Sample.Count > rows.Count && table.Sample[^(rows.Count + 1)].Cells.Length == table.Width;
        bool hasText = rows.Count > 1
            && Enumerable.Range(0, table.Width).Any(column => rows.TrueForAll(row => IsText(row[column])));
        bool isEven = 2 * rows.Count(row => row.Cells.Length == table.Width) > rows.Count || table.Separator != ' ';
        return table.Width > 1 && rows.Count > 0 && isEven && (hasHeader || hasText);
    }

    private static bool IsText(string cell) =>
        cell.Length > 0 && !cell.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries)
            .Any(word => NumberText.IsNumber(word));

    private static NumberList ReadUnmarkedList(InputText input)
    {
        var layout = new ListLayout(input);
        if (!BFileReader.Resembles(layout.FirstLines) || input.Options.Separator is not null
            || layout.SpacesAreInNumbers)
        {
            return new ListReader(input, layout).Read();
        }

        return OeisNumber().IsMatch(input.Text.AsSpan(0, layout.Start)) ? BFileReader.Read(input) : throw input.Error(
            layout.Start, "the first of the two columns counts up, so it may be an index",
            "column: 2 reads the second column, and format: \"numbers\" reads both, row by row");
    }

    [GeneratedRegex(@"\A\s*(\[\s*[-\d""\[\]{]|\{\s*"")")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"[^\d\s.,;+-]|\d-\d|\.\d+\.")]
    private static partial Regex NotOfPlainNumbers();

    [GeneratedRegex(@"\bA\d{6}\b")]
    private static partial Regex OeisNumber();
}
