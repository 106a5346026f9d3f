using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>A field of the records in a list. Those of an inner record are parts too, as `loss.mean` is.</summary>
internal sealed record RowPart(string Name, HeapType Type, int[] Path)
{
    public static IEnumerable<RowPart> Of(HeapType record) => record.Fields.SelectMany((field, index) =>
        field.Type is RecordType
            ? Of(field.Type).Select(inner =>
                new RowPart($"{field.Name}.{inner.Name}", inner.Type, [index, .. inner.Path]))
            : [new RowPart(field.Name, field.Type, [index])]);

    /// <summary>The same part of a row, which is a record or else a list.</summary>
    public Value In(Value row, Meter meter) => Path.Aggregate(row, (value, index) =>
        value.Object is Structure record ? record.Field(index, meter) : value.List(meter)[index]);
}
