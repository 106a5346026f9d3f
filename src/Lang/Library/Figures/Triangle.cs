using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

/// <summary>
/// Tallies by n as one table, with a row for each n and a column for each value. They come as [n, tally] pairs, as
/// records of two such fields, or as a bare list of tallies.
/// </summary>
internal sealed class Triangle
{
    private readonly Argument _rows;
    private readonly Meter _meter;
    private readonly RowPart? _size;
    private readonly RowPart _tally;

    private Triangle(Argument rows, Meter meter, RowPart? size, RowPart tally) =>
        (_rows, _meter, _size, _tally) = (rows, meter, size, tally);

    /// <summary>Whether its rows are numbered, and do not say what n is.</summary>
    public bool IsNumbered => _size is null;

    /// <summary>Whether `tally` made its rows, so that it is a triangle without being asked.</summary>
    public bool IsEvident => _rows.Value.Object is ListValue { Count: > 0 } list
        && list.Elements(_meter).All(row =>
            _tally.In(row, _meter).Object is ValueList { IsTally: true } or ListValue { Count: 0 });

    /// <summary>Null if the type is none of the three.</summary>
    public static Triangle? Of(Argument rows, Meter meter) => rows.Element switch
    {
        RecordType { Fields: [var size, var tally] } when IsTally(tally.Type) =>
            new(rows, meter, new(size.Name, size.Type, [0]), new(tally.Name, tally.Type, [1])),
        PairType pair when IsTally(pair.Second) =>
            new(rows, meter, new("n", pair.First, [0]), new("", pair.Second, [1])),
        { } element when IsTally(element) => new(rows, meter, null, new("", element, [])),
        _ => null,
    };

    /// <summary>A value that a row lacks has the count 0, but nothing stands after the row's last count.</summary>
    /// <param name="offset">The n of the first row, if the rows are numbered.</param>
    public ValueTable Table(Value offset)
    {
        HeapType pair = _tally.Type.ElementAt(0)!;
        Value[] rows = [.. _rows.Value.List(_meter).Elements(_meter)];
        Dictionary<Value, Value>[] tallies = [.. rows.Select(Counts)];
        IEnumerable<Value> seen = tallies.SelectMany(tally => tally.Keys).Distinct(new ValueComparer(_meter));
        Value[] values = [.. Sorting.Sort(ListValue.From(seen, _meter), _meter).Elements(_meter)];
        IEnumerable<Cell?> Row(Dictionary<Value, Value> tally, int row) => values
            .Take(Array.FindLastIndex(values, tally.ContainsKey) + 1)
            .Select(value => (Cell?)new Cell(tally.GetValueOrDefault(value, Value.Of(0)), pair.ElementAt(1)!))
            .Concat(Enumerable.Repeat<Cell?>(null, values.Length)).Take(values.Length)
            .Prepend(_size is null
                ? new Cell(Value.Of(offset.Big + row), HeapType.Int)
                : new Cell(_size.In(rows[row], _meter), _size.Type));
        return new ValueTable(
            [_size?.Name ?? "n", .. values.Select(value => LiteralWriter.Plain(value, pair.ElementAt(0)!, _meter))],
            tallies.Select(Row))
        {
            HasRowHeadings = true,
        };
    }

    private static bool IsTally(HeapType type) =>
        type is ListType { Element: { IsWild: false } pair } && pair.ElementAt(1) is { IsNumeric: true };

    private Dictionary<Value, Value> Counts(Value row, int index)
    {
        var counts = new Dictionary<Value, Value>(new ValueComparer(_meter));
        foreach (Value entry in _tally.In(row, _meter).Source.Elements(_meter))
        {
            if (entry.List(_meter) is not [var value, var count] || !counts.TryAdd(value, count))
            {
                throw _rows.Refusal($"row {index + 1} is no tally, which has one [value, count] pair for each value");
            }
        }

        return counts;
    }
}
