using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

/// <summary>Lays values out as the rows of CSV or TSV.</summary>
internal static class ValueTables
{
    public static bool IsScalar(HeapType type) => type.IsWild || (type.Fields.IsEmpty && type.ElementAt(0) is null);

    /// <summary>What writes the value as a table, or null if it is none.</summary>
    public static Action<TextWriter>? Writer(WriteRequest request, FileFormat format)
    {
        if (Rows(request) is not { } rows)
        {
            return null;
        }

        return output =>
        {
            var csv = new CsvWriter(output, format);
            foreach (IEnumerable<string> row in rows)
            {
                csv.Row(row);
            }
        };
    }

    private static IEnumerable<IEnumerable<string>>? Rows(WriteRequest request) =>
        (request.Value.Object, request.Element) switch
        {
            (HeapWitness, _) => Columns(request, ("index", "indices"), ("value", "values"), ("parent", "parents")),
            (LabellingWitness, _) => Columns(request, ("vertex", "order"), ("value", "sequence")),
            (RecordValue, _) => Records([request.Value], request.Type, request.Meter),
            (_, null) => null,
            (_, var element) when IsScalar(element) =>
                request.Elements.Select(item => new[] { Cell(item, element, request.Meter) }).Prepend(["value"]),
            (_, { Fields.IsEmpty: false } element) => Records(request.Elements, element, request.Meter),
            (_, var element) => request.Elements.Select(row =>
                row.Source.Elements(request.Meter).Select((item, column) =>
                    Cell(item, element.ElementAt(column)!, request.Meter))),
        };

    private static IEnumerable<IEnumerable<string>> Records(IEnumerable<Value> records, HeapType type, Meter meter) =>
        records
            .Select(record => type.Fields.Select((field, index) =>
                Cell(record.As<Structure>().Field(index, meter), field.Type, meter)))
            .Prepend(type.Fields.Select(field => CsvWriter.Text(field.Name)));

    // Fields that are lists of one length stand side by side.
    private static IEnumerable<IEnumerable<string>> Columns(
        WriteRequest request, params (string Heading, string Field)[] columns)
    {
        Meter meter = request.Meter;
        (ListValue Items, HeapType Type)[] lists = [.. columns
            .Select(column => request.Type.IndexOfField(column.Field))
            .Select(field => (
                request.Value.As<Structure>().Field(field, meter).List(meter),
                request.Type.Fields[field].Type.ElementAt(0)!))];
        return Enumerable.Range(0, lists[0].Items.Count)
            .Select(row => lists.Select(list => Cell(list.Items[row], list.Type, meter)))
            .Prepend(columns.Select(column => column.Heading));
    }

    private static string Cell(Value value, HeapType type, Meter meter) =>
        type.IsNumeric ? Scalars.Number(value) : CsvWriter.Text(LiteralWriter.Plain(value, type, meter));
}
