using HeapLang.Drawing;
using HeapLang.Limits;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

/// <summary>Spells a table of values for people: for LaTeX, Markdown, a notebook or a terminal.</summary>
internal sealed class TableSpeller(Meter meter)
{
    private const long LargestExactReal = 1L << 53;

    /// <summary>The decimals of reals; by default as many as each column needs.</summary>
    public int? Digits { get; init; }

    /// <summary>Whether reals keep all their digits, as in a literal.</summary>
    public bool KeepsReals { get; init; }

    /// <summary>About how many characters a cell that is neither a number nor a text may have.</summary>
    public int CellRoom { get; init; } = int.MaxValue;

    public TextTable Of(ValueTable table)
    {
        List<Cell?[]> rows = [];
        foreach (IEnumerable<Cell?> row in table.Rows)
        {
            rows.Add([.. row]);
            meter.Reserve(rows[^1].Length + 1, 64);
        }

        int count = rows.Select(row => row.Length).Append(table.Headings?.Length ?? 0).Max();
        meter.Reserve((double)count * rows.Count, 2 * IntPtr.Size);
        Column At(int column) => ColumnOf(
            table.Headings?.ElementAtOrDefault(column) ?? "", [.. rows.Select(row => row.ElementAtOrDefault(column))]);
        return new TextTable([.. Enumerable.Range(0, count).Select(At)]) { HasRowHeadings = table.HasRowHeadings };
    }

    private Column ColumnOf(string heading, Cell?[] cells)
    {
        Cell[] present = [.. cells.OfType<Cell>()];
        bool isNumeric = Array.TrueForAll(present, cell => cell.Type.IsNumeric);
        bool rounds = isNumeric && !KeepsReals && present.Any(cell => cell.Value.IsReal);
        Func<double, string>? spell = rounds ? Decimals.For(present.Select(cell => cell.Value.Real), Digits) : null;

        // A quotient that came out whole lines up with the reals around it. No digit of an Int is ever dropped.
        string Text(Cell cell) => cell.Value switch
        {
            { IsReal: true } or { IsSmall: true, Small: > -LargestExactReal and < LargestExactReal }
                when spell?.Invoke(cell.Value.Real) is { } text && (cell.Value.IsReal || !text.Contains('e')) => text,
            _ when isNumeric => Scalars.Number(cell.Value),
            { Object: string text } => text,
            _ => LiteralWriter.Write(cell.Value, cell.Type, meter, CellRoom),
        };
        return new Column(heading, [.. cells.Select(cell => cell is null ? "" : Text(cell))], isNumeric);
    }
}
