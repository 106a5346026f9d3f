using HeapLang.Algorithms;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>A value with fields, in the order that its static type lists them.</summary>
internal abstract class Structure : IWeighable
{
    public abstract Value Field(int index, Meter meter);

    /// <summary>A list that is equal for equal structures, and orders the others.</summary>
    public abstract ListValue Canonical(Meter meter);

    public abstract void Weigh(Census census);
}

internal class RecordValue(Value[] fields) : Structure
{
    public override Value Field(int index, Meter meter) => fields[index];

    public override ListValue Canonical(Meter meter) => new ValueList(fields);

    public override void Weigh(Census census) => census.AddValues(fields);
}

/// <summary>The record that `bounds` gives. For a host, it remembers what kept the bounds apart.</summary>
internal sealed class BoundsValue(Value[] fields, StopReason stopReason) : RecordValue(fields)
{
    public StopReason StopReason { get; } = stopReason;
}

/// <summary>A view of one of the library's objects, whose fields are worked out when first asked for.</summary>
internal abstract class LibraryStructure(int fieldCount) : Structure
{
    // Boxed, so that threads which race to fill a field never see half of a value.
    private object?[]? _fields;

    public sealed override Value Field(int index, Meter meter)
    {
        object?[] fields = _fields ??= new object?[fieldCount];
        return (Value)(fields[index] ??= Compute(index, meter));
    }

    public override ListValue Canonical(Meter meter) =>
        new ValueList([.. Enumerable.Range(0, fieldCount).Select(index => Field(index, meter))]);

    public override void Weigh(Census census)
    {
        census.AddLibraryObjects(this);
        foreach (object? field in _fields ?? [])
        {
            census.Add((field as Value?)?.Object);
        }
    }

    protected abstract Value Compute(int index, Meter meter);

    /// <summary>A field that is a list, sorted, after sorting each of its elements if they are unordered too.</summary>
    protected Value SortedField(int index, bool sortEach, Meter meter)
    {
        ListValue list = Field(index, meter).List(meter);
        return Value.Of(Sorting.Sort(sortEach ? Sorting.SortEach(list, meter) : list, meter));
    }
}
