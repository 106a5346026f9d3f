using System.Numerics;
using System.Runtime.CompilerServices;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>Collects a list in the most compact form that holds its elements, within the memory limit.</summary>
internal sealed class ListBuilder(Meter meter) : IWeighable
{
    // At most one of these is in use: the first until an element does not fit it, and so on.
    private int[]? _ints = [];
    private double[]? _reals;
    private Value[]? _values;

    public int Count { get; private set; }

    /// <summary>
    /// Fails at once if a list of this length could not fit, even at four bytes an element and its copy.
    /// </summary>
    public void Expect(BigInteger length) => meter.Reserve((double)length, 2 * sizeof(int));

    public void Add(Value element)
    {
        meter.Tick();
        if (_ints is not null && IntList.Holds(element))
        {
            Append(ref _ints, (int)element.Small);
        }
        else if (element.IsReal && (_reals is not null || Count == 0))
        {
            (_ints, _reals) = (null, _reals ?? []);
            Append(ref _reals, element.Real);
        }
        else
        {
            _values ??= Widen();
            Append(ref _values, element.Stored(meter));
        }
    }

    public void AddAll(ListValue list)
    {
        for (int position = 0; position < list.Count; position++)
        {
            Add(list[position]);
        }
    }

    public ListValue Build() => _ints is not null ? new IntList(Resized(_ints, Count))
        : _reals is not null ? new RealList(Resized(_reals, Count))
        : new ValueList(Resized(_values!, Count));

    public void Weigh(Census census)
    {
        census.AddArray((_ints?.Length ?? 0) + (2L * (_reals?.Length ?? 0)), sizeof(int));
        census.AddValues(_values);
    }

    private Value[] Widen()
    {
        Value[] values = Resized<Value>([], Count);
        for (int position = 0; position < Count; position++)
        {
            values[position] = _ints is not null ? Value.Of(_ints[position]) : Value.Of(_reals![position]);
        }

        (_ints, _reals) = (null, null);
        return values;
    }

    private void Append<T>(ref T[] items, T item)
    {
        if (Count == items.Length)
        {
            items = Resized(items, Math.Max(8, 2.0 * Count));
        }

        items[Count++] = item;
    }

    private T[] Resized<T>(T[] items, double length)
    {
        if (items.Length != length)
        {
            long outgrown = (long)items.Length * Unsafe.SizeOf<T>();
            Array.Resize(ref items, meter.Reserve(length, Unsafe.SizeOf<T>()));
            meter.DropScratch(outgrown);
        }

        return items;
    }
}
