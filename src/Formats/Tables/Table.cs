namespace HeapLang.Formats;

/// <summary>Text as rows and columns: its separator, and a sample of its first rows to find the header in.</summary>
internal sealed class Table
{
    /// <summary>Stands for the separator of a table that has one column.</summary>
    public const char NoSeparator = '\u001F';

    private const int SampledLines = 200;
    private const int SampledCharacters = 1 << 18;

    private readonly int _start;

    public Table(InputText input, FileFormat? format, char? separator = null)
    {
        Input = input;
        char? declared = DeclaredSeparator(input.Text);
        _start = declared is null ? 0 : input.Text.IndexOf('\n', StringComparison.Ordinal) + 1;
        int end = SampleEnd(input, _start);
        Separator = separator ?? input.Options.Separator ?? declared ?? Separators.Detect(input, _start, end, format);
        using var rows = new TableRows(input, Separator, _start, end);
        while (rows.MoveNext())
        {
            if (rows.IsComment)
            {
                Comments.Add(new Row(CommentCells(rows.Raw), rows.Offset));
                continue;
            }

            string[] cells = [.. Enumerable.Range(0, rows.Count).Select(column => rows[column].ToString())];
            Sample.Add(new Row(cells, rows.Offset));
        }

        Width = Sample.CountBy(row => row.Cells.Length).DefaultIfEmpty().MaxBy(group => (group.Value, group.Key)).Key;
    }

    public InputText Input { get; }

    public char Separator { get; }

    /// <summary>The first rows that are neither empty nor comments.</summary>
    public List<Row> Sample { get; } = [];

    /// <summary>The comments among those rows, split into cells, since some programs put the header in one.</summary>
    public List<Row> Comments { get; } = [];

    /// <summary>The commonest number of cells in a row.</summary>
    public int Width { get; }

    /// <summary>All rows, comments too, from an offset at which one starts.</summary>
    public TableRows RowsFrom(int offset) => new(Input, Separator, Math.Max(offset, _start), Input.Text.Length);

    // Excel's way to name the separator.
    private static char? DeclaredSeparator(ReadOnlySpan<char> text) =>
        text.TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', (',' or ';' or '|' or '\t') and var mark, ..]
            ? mark
            : null;

    // The sample ends at the end of a line, and after at least one.
    private static int SampleEnd(InputText input, int start)
    {
        int end = start;
        int count = 0;
        foreach (ReadOnlySpan<char> line in new Lines(input, start))
        {
            count += line[0] is '#' or '%' ? 0 : 1;
            end = input.Text.IndexOf('\n', input.OffsetOf(line)) is >= 0 and int next ? next + 1 : input.Text.Length;
            if (count >= SampledLines || (count > 0 && end - start > SampledCharacters))
            {
                break;
            }
        }

        return end;
    }

    private string[] CommentCells(ReadOnlySpan<char> comment) =>
        comment.TrimStart("#% ").ToString().Split(Separator == ' ' ? [' ', '\t'] : [Separator],
            StringSplitOptions.TrimEntries | (Separator == ' ' ? StringSplitOptions.RemoveEmptyEntries : 0));

    internal sealed record Row(string[] Cells, int Offset)
    {
        public string this[int column] => column < Cells.Length ? Cells[column] : "";
    }
}
