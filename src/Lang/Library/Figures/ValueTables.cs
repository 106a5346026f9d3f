using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

internal sealed record Cell(Value Value, HeapType Type);

/// <summary>Rows of values, which are worked out as they are read. A null cell is left empty.</summary>
internal sealed record ValueTable(string[]? Headings, IEnumerable<IEnumerable<Cell?>> Rows)
{
    /// <summary>Whether the first column says what each row is.</summary>
    public bool HasRowHeadings { get; init; }

    public void WriteCsv(TextWriter output, FileFormat format, Meter meter)
    {
        var csv = new CsvWriter(output, format);
        if (Headings is not null)
        {
            csv.Row(Headings.Select(CsvWriter.Text));
        }

        foreach (IEnumerable<Cell?> row in Rows)
        {
            csv.Row(row.Select(cell => cell is null ? ""
                : cell.Type.IsNumeric ? Scalars.Number(cell.Value)
                : CsvWriter.Text(LiteralWriter.Plain(cell.Value, cell.Type, meter))));
        }
    }
}

/// <summary>Lays values out in rows and columns.</summary>
internal static class ValueTables
{
    public static bool IsScalar(HeapType type) => type.IsWild || (type.Fields.IsEmpty && type.ElementAt(0) is null);

    /// <summary>The table that CSV holds, or null if the value is none.</summary>
    public static ValueTable? Data(Value value, HeapType type, Meter meter) => (value.Object, type.ElementAt(0)) switch
    {
        (HeapWitness, _) =>
            Columns(value, type, meter, ("index", "indices"), ("value", "values"), ("parent", "parents")),
        (LabellingWitness, _) => Columns(value, type, meter, ("vertex", "order"), ("value", "sequence")),
        (RecordValue, _) => Records([value], Fields(type), meter),
        (_, null) => null,
        (_, var element) when IsScalar(element) =>
            new(["value"], value.Source.Elements(meter).Select(item => new[] { new Cell(item, element) })),
        (_, { Fields.IsEmpty: false } element) => Records(value.Source.Elements(meter), Fields(element), meter),
        (_, var element) => new(null, value.Source.Elements(meter).Select(row =>
            row.Source.Elements(meter).Select((item, column) => new Cell(item, element.ElementAt(column)!)))),
    };

    /// <summary>The same for people: a tally has headings, and an inner record has columns of its own.</summary>
    public static ValueTable? ForPeople(Value value, HeapType type, Meter meter) => value.Object switch
    {
        ValueList { IsTally: true } => Data(value, type, meter)! with { Headings = ["value", "count"] },
        RecordValue => Records([value], [.. RowPart.Of(type)], meter),
        ListSource list when type.ElementAt(0) is RecordType element =>
            Records(list.Elements(meter), [.. RowPart.Of(element)], meter),
        _ => Data(value, type, meter),
    };

    private static RowPart[] Fields(HeapType type) =>
        [.. type.Fields.Select((field, index) => new RowPart(field.Name, field.Type, [index]))];

    private static ValueTable Records(IEnumerable<Value> records, RowPart[] parts, Meter meter) => new(
        [.. parts.Select(part => part.Name)],
        records.Select(record => parts.Select(part => new Cell(part.In(record, meter), part.Type))));

    // Fields that are lists of one length stand side by side.
    private static ValueTable Columns(
        Value value, HeapType type, Meter meter, params (string Heading, string Field)[] columns)
    {
        (ListValue Items, HeapType Type)[] lists = [.. columns
            .Select(column => type.IndexOfField(column.Field))
            .Select(field => (
                value.As<Structure>().Field(field, meter).List(meter), type.Fields[field].Type.ElementAt(0)!))];
        return new ValueTable(
            [.. columns.Select(column => column.Heading)],
            Enumerable.Range(0, lists[0].Items.Count)
                .Select(row => lists.Select(list => new Cell(list.Items[row], list.Type))));
    }
}
