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
        FileFormat? format = FormatOf(file, [Numbers, Csv, Tsv, Json, BFile, MatrixMarket]);
        InputText input = file.ReadAll();
        if (format != Json && Words.Trim(input.Text).IsEmpty)
        {
            file.Warn(new InputException(file.Name, "the file is empty"));
        }

        bool isTable = file.Options.NeedTable;
        return format switch
        {
            Json => ReadJson(input),
            MatrixMarket => ReadVector(input),
            null when IsJson(input) => ReadJson(input),
            null or Numbers or Csv when !isTable && PrintedSequence.Resembles(input.Text) => ReadPrinted(input),
            BFile when !isTable => BFileReader.Read(input),
            Numbers when !isTable => new ListReader(input, new ListLayout(input)).Read(),
            null when PandasSeries().IsMatch(input.Text) => ReadPandasSeries(input),
            null when !isTable && IsAllNumbers(input) => ReadUnmarkedList(input),
            _ => ReadTableOrList(input, format),
        };
    }

    /// <summary>The format, if the options, the extension or a mark name one. A workbook is a table.</summary>
    public static FileFormat? FormatOf(InputFile file, FileFormat[] fitting)
    {
        FileFormat? format = file.Options.Known ?? FileFormats.StatedBy(file.Name);
        if (file.IsWorkbook)
        {
            return Csv;
        }

        if (file.Options.Known is null)
        {
            string start = file.Preview();
            ForeignFormats.RefuseText(start, file.Name);
            format ??= FileFormats.MarkedIn(start) switch
            {
                GraphML or Gexf when !start.Contains("<graph", StringComparison.Ordinal) =>
                    throw new InputException(file.Name, "the file is in XML, and that is not read as a sequence")
                    {
                        Hint = "save it as CSV",
                    },
                Json or Graph6 => null,
                var marked => marked,
            };
        }

        return format is null or PlainText or Excel ? null
            : fitting.Contains(format.Value) ? format
            : throw FileFormats.Unfit(file.Name, format.Value, "a sequence", [.. fitting, Excel]);
    }

    private static bool IsJson(InputText input) => JsonStart().IsMatch(input.Text)
        && (input.Options.NeedTable || input.Text.AsSpan().TrimStart().StartsWith('{') || JsonCursor.Accepts(input));

    private static NumberList ReadJson(InputText input)
    {
        input.File.Note("format", Json.Name());
        return new JsonSequenceReader(input).Read();
    }

    private static NumberList ReadPrinted(InputText input)
    {
        input.File.Note("format", "numbers, as a program printed them");
        return new PrintedSequence(input).Read(input.Text);
    }

    private static NumberList ReadVector(InputText input)
    {
        Match heading = VectorStart().Match(input.Text);
        return heading.Success
            ? new ListReader(input, new ListLayout(input, heading.Length)).Read()
            : throw input.Error(0, "only a Matrix Market array of one row or one column is a sequence");
    }

    private static NumberList ReadPandasSeries(InputText input)
    {
        int end = input.Text.Length - PandasFooter().Match(input.Text).Length;
        return ColumnReader.Read(new Table(input.Before(end), format: null, ' '), input.Options.Column ?? 2);
    }

    private static bool IsAllNumbers(InputText input) =>
        !NotOfPlainNumbers().IsMatch(input.Text.AsSpan(0, Math.Min(input.Text.Length, 1 << 16)));

    private static NumberList ReadTableOrList(InputText input, FileFormat? format)
    {
        var table = new Table(input, format);
        if (table.Separator == ',' && input.Options.Separator is null && IsOneColumnWithCommas(table))
        {
            table = new Table(input, format, Table.NoSeparator);
        }
        else if (!input.Options.NeedTable && table.IndexHeader is null
            && ((table.Sample is [var only] && IsRowOfNumbers(only)) || (format is null && !HasColumns(table))))
        {
            return ReadUnmarkedList(input);
        }

        input.File.Note("format", input.File.IsWorkbook ? Excel.Name() : format?.Name() ?? "a table");
        return ColumnReader.Read(table, input.Options.Column);
    }

    private static bool IsRowOfNumbers(Table.Row row) =>
        row.Cells.SelectMany(cell => cell.Split(' ')).Where(word => NumberText.IsNumber(word)).Skip(1).Any();

    // A heading of one cell above "1,5" and "2,25" says that the commas are within the numbers. So may an option.
    private static bool IsOneColumnWithCommas(Table table)
    {
        ReadOptions options = table.Input.Options;
        int firstRow = table.Sample.FindIndex(row => row.Cells.Any(cell => Cells.LooksLikeData(cell)));
        bool EndsWithComma(Table.Row row) => table.Input.Text.AsSpan(row.Offset..row.End).TrimEnd().EndsWith(',');
        bool hasClue = firstRow switch
        {
            < 0 => false,
            0 => options.DecimalMark == ',' || options.ThousandsMark == ',',
            _ => table.Sample[firstRow - 1].Cells.Length == 1 && options.Column is not { Number: > 1 },
        };
        return hasClue && table.Sample.Skip(firstRow).All(row =>
            !EndsWithComma(row) && (row.Cells.Length <= 1 || NumberText.IsNumber(string.Join(',', row.Cells))));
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
        const string Both = "format: \"numbers\" reads them all, row by row";
        var layout = new ListLayout(input);
        if (input.Options.Separator is not null || layout.SpacesAreInNumbers)
        {
            return new ListReader(input, layout).Read();
        }

        if (BFileReader.Resembles(layout.FirstLines))
        {
            return OeisNumber().IsMatch(input.Text.AsSpan(0, layout.Start)) ? BFileReader.Read(input) : throw input.Ask(
                layout.Start, "the first of the two columns counts up, so it may be an index",
                $"column: 2 reads the second column, and {Both}");
        }

        return layout.CountColumns() is int columns
            ? throw input.Ask(layout.Start, $"these lines may be a table of {columns} columns, or one long list",
                $"choose a column, as in column: {columns}; {Both}; read_sequences reads each line by itself")
            : new ListReader(input, layout).Read();
    }

    [GeneratedRegex(@"\A\s*(\[\s*[-\d""\[\]{]|\{\s*"")")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\A[,;\t]|[^\d\s.,;+-]|\d-\d|\.\d+\.")]
    private static partial Regex NotOfPlainNumbers();

    [GeneratedRegex(@"\bA\d{6}\b")]
    private static partial Regex OeisNumber();

    [GeneratedRegex(@"\A\s*%%MatrixMarket matrix array (real|integer) general\s*(?>%.*\s*)*(\d+ +1|1 +\d+)[ \t]*\n")]
    private static partial Regex VectorStart();

    // Row numbers from 0, and a wide gap before each value.
    [GeneratedRegex(@"\A0 {3,}\S+\n1 {3,}\S+(\n|\z)")]
    private static partial Regex PandasSeries();

    [GeneratedRegex(@"(?m)^(Name: .*, )?(Length: \d+, )?dtype: \w+\s*\z", RegexOptions.RightToLeft)]
    private static partial Regex PandasFooter();
}
