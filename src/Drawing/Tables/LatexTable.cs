namespace HeapLang.Drawing;

/// <summary>
/// Writes a table as a tabular that needs no package. One that is too wide for the page gets narrower gaps and smaller
/// type, then wraps its text, and at last is cut into blocks of columns that each repeat the first.
/// </summary>
internal sealed class LatexTable
{
    // As many rows as a page of an article holds, with a heading and a caption.
    private const int RowsPerBlock = 40;
    private const double NarrowestWrapped = 70;

    private static readonly Size[] Sizes =
        [new("", 5, 6), new(@"\small", 4.63, 4), new(@"\footnotesize", 4.26, 3), new(@"\scriptsize", 3.99, 2.5)];

    private readonly TextTable _table;
    private readonly Size _size;
    private readonly double _room;
    private readonly double[] _widths;
    private readonly bool[] _isWrapped;

    private LatexTable(TextTable table, Size size, double room, bool wraps)
    {
        (_table, _size, _room) = (table, size, room);
        double[] natural = [.. table.Columns.Select(column => Texts(column).Max(size.Width))];
        double Wrapped(Column column, double width) => Math.Max(
            Math.Min(width, NarrowestWrapped), Texts(column).SelectMany(text => text.Split(' ')).Max(size.Width));
        double[] least = [.. table.Columns.Zip(natural, (column, width) =>
            wraps && !column.IsNumeric ? Wrapped(column, width) : width)];

        // Each column that can wrap gives up the same share of what it can spare.
        double spare = room - 2 - least.Sum() - (2 * size.Gap * least.Length);
        double share = Math.Clamp(spare / Math.Max(1, natural.Sum() - least.Sum()), 0, 1);
        _widths = [.. least.Zip(natural, (low, high) => low + (share * (high - low)))];
        _isWrapped = [.. _widths.Zip(natural, (width, full) => width < full - 0.01)];
    }

    private IEnumerable<int> AllColumns => Enumerable.Range(0, _widths.Length);

    public static void Write(TextTable table, Easel easel, TextWriter output)
    {
        string Legible(string text) => easel.LegibleUpTo(text, int.MaxValue);
        TextTable set = table with
        {
            Columns = [.. table.Columns.Select(column => new Column(
                Legible(column.Heading), [.. column.Cells.Select(column.Typeset).Select(Legible)], column.IsNumeric))],
        };
        double room = easel.Page.Width;
        LatexTable fitted = Sizes.Select(size => new LatexTable(set, size, room, wraps: size != Sizes[0]))
            .FirstOrDefault(each => each.Width(each.AllColumns) <= room) ?? new(set, Sizes[2], room, wraps: true);
        List<List<int>> blocks = fitted.Blocks();
        if (blocks.Select(fitted.Width).DefaultIfEmpty().Max() is var widest && widest > room)
        {
            easel.Warn($"a cell is too wide to fit {room:0} points: the table takes about {widest:0}",
                "give it a larger width, or shorten the cell");
        }

        fitted.Write(blocks, output);
    }

    private static IEnumerable<string> Texts(Column column) => column.Cells.Prepend(column.Heading);

    private double Width(IEnumerable<int> columns) => 1 + columns.Sum(column => _widths[column] + (2 * _size.Gap));

    private List<List<int>> Blocks()
    {
        List<List<int>> blocks = _widths.Length > 0 ? [[0]] : [];
        foreach (int column in AllColumns.Skip(1))
        {
            if (blocks[^1].Count > 1 && Width(blocks[^1].Append(column)) > _room)
            {
                blocks.Add([0]);
            }

            blocks[^1].Add(column);
        }

        return blocks;
    }

    private void Write(List<List<int>> blocks, TextWriter output)
    {
        bool isPlain = _size == Sizes[0];
        output.Write(isPlain ? "" : $"{{{_size.Command}\\setlength{{\\tabcolsep}}{{{Scene.Show(_size.Gap)}pt}}%\n");
        string between = "";
        foreach (List<int> columns in blocks)
        {
            // The later columns of a triangle start further down.
            IEnumerable<int> rows = _table.Rows.Where(row => columns == blocks[0]
                || columns.Skip(1).Any(column => _table.Columns[column].Cells[row].Length > 0));
            foreach (int[] some in rows.Chunk(RowsPerBlock).DefaultIfEmpty([]))
            {
                output.Write(between);
                WriteTabular(columns, some, output);
                between = "\\par\\medskip\n";
            }
        }

        output.Write(isPlain ? "" : "}%\n");
    }

    private void WriteTabular(List<int> columns, int[] rows, TextWriter output)
    {
        void WriteRow(Func<Column, string> text) => output.WriteLine(
            string.Join(" & ", columns.Select(column => Cell(text(_table.Columns[column]), column))) + @" \\");
        output.WriteLine($@"\begin{{tabular}}{{{string.Concat(columns.Select(Alignment))}}}");
        output.WriteLine(@"\hline");
        if (_table.HasHeadings)
        {
            WriteRow(column => column.Heading);
            output.WriteLine(@"\hline");
        }

        Array.ForEach(rows, row => WriteRow(column => column.Cells[row]));
        output.WriteLine(@"\hline");
        output.WriteLine(@"\end{tabular}%");
    }

    private string Alignment(int column) =>
        (_isWrapped[column] ? $"p{{{Scene.Show(_widths[column])}pt}}" : _table.Columns[column].IsNumeric ? "r" : "l")
        + (column == 0 && _table.HasRowHeadings ? "|" : "");

    // The \\ of the row above would take a leading bracket or star for its own.
    private string Cell(string text, int column) =>
        _isWrapped[column] ? $@"\rightskip=0pt plus 1fil\relax {TexText.Escape(text)}"
        : text.TrimStart() is ['[' or '*', ..] ? $"{{{TexText.Escape(text)}}}"
        : TexText.Escape(text);

    /// <summary>A size of type, the width of its digits in Computer Modern, and the gap beside each column.</summary>
    private sealed record Size(string Command, double Digit, double Gap)
    {
        // Lettering allows for faces whose small letters are wider than these.
        public double Width(string text) => text.Sum(unit => char.IsAsciiDigit(unit)
            ? Digit
            : Lettering.Width($"{unit}", 2 * Digit) * (char.IsAsciiLetterLower(unit) ? 0.88 : 1));
    }
}
