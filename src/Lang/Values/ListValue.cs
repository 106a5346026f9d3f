using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>A stored, immutable list.</summary>
internal abstract class ListValue(int count) : ListSource
{
    public int Count { get; } = count;

    public override int ChunkCount => Math.Clamp(Count, 1, MostChunks);

    public override BigInteger? KnownLength => Count;

    public abstract Value this[int position] { get; }

    public static ListValue From(IEnumerable<Value> elements, Meter meter)
    {
        var list = new ListBuilder(meter);
        foreach (Value element in elements)
        {
            list.Add(element);
        }

        return list.Build();
    }

    public static ListValue Pair(Value first, Value second) => IntList.Holds(first) && IntList.Holds(second)
        ? new IntList([(int)first.Small, (int)second.Small])
        : new ValueList([first, second]);

    public override Cursor Open(Meter meter) => new Walk(this, 0, Count);

    public override Cursor Open(Meter meter, int? chunk, bool reuse) => chunk is { } index
        ? new Walk(this, (int)((long)Count * index / ChunkCount), (int)((long)Count * (index + 1) / ChunkCount))
        : Open(meter);

    public override Value? At(BigInteger position, Meter meter) => position < Count ? this[(int)position] : null;

    public override ListValue Store(Meter meter) => this;

    /// <summary>The same elements in one array, for work that reads them all.</summary>
    public virtual ListValue Flat(Meter meter) => this;

    private sealed class Walk(ListValue list, int start, int end) : Cursor
    {
        private int _next = start;

        public override bool MoveNext(out Value element)
        {
            bool hasMore = _next < end;
            element = hasMore ? list[_next++] : default;
            return hasMore;
        }
    }
}

/// <summary>Ints that fit in 32 bits, in the form that the solvers take. It owns the array.</summary>
internal sealed class IntList(int[] items) : ListValue(items.Length)
{
    public static IntList Empty { get; } = new([]);

    public int[] Items { get; } = items;

    /// <summary>
    /// Whether a loop rewrites the array from round to round, so that nothing about it may be remembered.
    /// </summary>
    public bool IsView { get; init; }

    public override Value this[int position] => Value.Of(Items[position]);

    public static bool Holds(Value value) => value.IsSmall && value.Small == (int)value.Small;

    /// <summary>Positions from 0 as a script counts them, from 1.</summary>
    public static IntList FromPositions(IEnumerable<int> positions) =>
        new([.. positions.Select(position => position + 1)]);

    public override void Weigh(Census census) => census.AddArray(Count, sizeof(int));
}

/// <summary>Reals, none of them NaN. It owns the array.</summary>
internal sealed class RealList(double[] items) : ListValue(items.Length)
{
    public double[] Items { get; } = items;

    public override Value this[int position] => Value.Of(Items[position]);

    public override void Weigh(Census census) => census.AddArray(Count, sizeof(double));
}

/// <summary>Any values but lazy lists. It owns the array.</summary>
internal sealed class ValueList(Value[] items) : ListValue(items.Length)
{
    /// <summary>Whether it holds the pairs that `tally` gave, which the REPL shows as a table.</summary>
    public bool IsTally { get; init; }

    public override Value this[int position] => items[position];

    public override void Weigh(Census census) => census.AddValues(items);
}
