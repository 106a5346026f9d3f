namespace HeapLang.Drawing;

/// <summary>One column of a table for people. Numbers are spelt plainly, as -1.5e-7, and stand to the right.</summary>
internal sealed record Column(string Heading, IReadOnlyList<string> Cells, bool IsNumeric)
{
    /// <summary>A cell as print has it.</summary>
    public string Typeset(string cell) => IsNumeric ? Numerals.Typeset(cell) : cell;
}

/// <summary>A table for people: columns of one length.</summary>
internal sealed record TextTable(IReadOnlyList<Column> Columns)
{
    /// <summary>Whether the first column says what each row is, as that of a triangle does.</summary>
    public bool HasRowHeadings { get; init; }

    public bool HasHeadings => Columns.Any(column => column.Heading.Length > 0);

    public IEnumerable<int> Rows => Enumerable.Range(0, Columns.Count == 0 ? 0 : Columns[0].Cells.Count);
}
