using System.Numerics;
using HeapLang.Limits;
using HeapLang.Types;

namespace HeapLang.Values;

/// <summary>Changes a value of one type into a value of another. It fails rather than lose anything.</summary>
internal delegate Value Converter(Value value, Meter meter);

/// <summary>The conversions that happen without being written.</summary>
internal static class Conversion
{
    /// <summary>The converter between types that are stored alike.</summary>
    public static readonly Converter None = (value, _) => value;

    /// <summary>How a value of one type serves as one of another; null when it cannot.</summary>
    public static Converter? Find(HeapType from, HeapType to)
    {
        bool IsTo(HeapType type) => to == type;
        bool mayBeInt = from == HeapType.Number || from == HeapType.Vertex;
        return (from, to) switch
        {
            _ when from == to || from.IsWild || IsTo(HeapType.Unknown) => None,
            _ when from.IsNumeric && IsTo(HeapType.Number) => None,
            _ when from == HeapType.Int && IsTo(HeapType.Vertex) => ToVertex,
            _ when from == HeapType.Number && IsTo(HeapType.Vertex) => (value, meter) => ToVertex(ToInt(value), meter),
            _ when from == HeapType.Text && IsTo(HeapType.Vertex) => (value, _) => Value.Vertex(value.Text),
            _ when mayBeInt && (IsTo(HeapType.Int) || IsTo(HeapType.Number)) => (value, _) => ToInt(value),
            _ when from.IsNumeric && IsTo(HeapType.Real) => (value, _) => ToReal(value),
            _ when from == HeapType.NiceDecomposition && IsTo(HeapType.Decomposition) => None,
            (FunctionType, ArrowType) => None,
            (FunctionType some, FunctionType all) => all.Includes(some) ? None : null,
            (RecordType, RecordType) => BetweenRecords(from, to),
            _ when to == HeapType.Never || from.ElementAt(0) is null || to.ElementAt(0) is null => null,
            (PairType, _) or (_, PairType) => BetweenPairs(from, to),
            _ => BetweenLists(from.ElementAt(0)!, to.ElementAt(0)!),
        };
    }

    /// <summary>A number or a vertex as the Int that it equals.</summary>
    public static Value ToInt(Value value) => value switch
    {
        { IsReal: true, IsInfinite: true } => value.Real > 0 ? Value.Infinity : Value.NegativeInfinity,
        { IsReal: true } when double.IsInteger(value.Real) => Value.Of(new BigInteger(value.Real)),
        { IsReal: true } or { Object: string } => throw ValueErrors.NotConvertible(value, "a whole number").Raise(),
        _ => value,
    };

    /// <summary>A number as the Real that it equals.</summary>
    public static Value ToReal(Value number) =>
        number.IsReal || number.IsInfinite || new BigInteger(Rounded(number)) == number.Big
            ? Value.Of(number.Real)
            : throw ValueErrors.InexactReal(number).Raise();

    /// <summary>The Real nearest to a number, which must be within their range.</summary>
    public static double Rounded(Value number) =>
        BigReals.IsOutOfRange(number) ? throw ValueErrors.BeyondReals(number).Raise() : number.Real;

    private static Value ToVertex(Value number, Meter meter)
    {
        if (number.IsSmall)
        {
            return number;
        }

        meter.Check(0);
        return number.IsInfinite
            ? throw ValueErrors.NotConvertible(number, "a vertex").Raise()
            : Value.Vertex(number.Label);
    }

    private static Converter? BetweenLists(HeapType from, HeapType to)
    {
        Converter? convert = Find(from, to);
        if (convert is null || convert == None)
        {
            return convert;
        }

        // Small Ints are the same whether they are Ints, Numbers or vertices.
        bool keepsInts = to != HeapType.Real;
        return (list, meter) => keepsInts && list.Object is IntList or RangeList
            ? list
            : Value.Of(ListValue.From(list.List(meter).Elements(meter).Select(item => convert(item, meter)), meter));
    }

    private static Converter? BetweenPairs(HeapType from, HeapType to)
    {
        if (Find(from.ElementAt(0)!, to.ElementAt(0)!) is not { } first
            || Find(from.ElementAt(1)!, to.ElementAt(1)!) is not { } second)
        {
            return null;
        }

        return from is PairType && first == None && second == None
            ? None
            : (value, meter) => value.List(meter) is { Count: 2 } pair
                ? Value.Of(ListValue.Pair(first(pair[0], meter), second(pair[1], meter)))
                : throw ValueErrors.WrongLength(2, value.List(meter).Count).Raise();
    }

    private static Converter? BetweenRecords(HeapType from, HeapType to)
    {
        var fields = new List<(int Index, Converter Convert)>();
        foreach (Field field in to.Fields)
        {
            if (from.IndexOfField(field.Name) is not (>= 0 and var index)
                || Find(from.Fields[index].Type, field.Type) is not { } convert)
            {
                return null;
            }

            fields.Add((index, convert));
        }

        return from.Fields.Length != fields.Count
            ? null
            : (record, meter) => Value.Record(
                [.. fields.Select(field => field.Convert(record.As<Structure>().Field(field.Index, meter), meter))]);
    }
}
