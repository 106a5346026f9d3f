namespace HeapLang.Types;

/// <summary>
/// Finds the one type that can hold the values of two: of both branches of an `if`, or of a list's elements.
/// </summary>
internal static class CommonType
{
    /// <summary>The common type, in which an Int beside a Real becomes a Real; null when there is none.</summary>
    public static HeapType? Of(HeapType a, HeapType b) => Of(a, b, HeapType.Real);

    /// <summary>The common type for a comparison, which leaves numbers as they are so that it is exact.</summary>
    public static HeapType? ToCompare(HeapType a, HeapType b) => Of(a, b, HeapType.Number);

    /// <summary>The type of the elements when the type is looped over; null when it cannot be.</summary>
    public static HeapType? OfElements(HeapType type) =>
        type is PairType pair ? Of(pair.First, pair.Second) : type.ElementAt(0);

    private static HeapType? Of(HeapType a, HeapType b, HeapType mixedNumbers)
    {
        bool Are(HeapType one, HeapType other) => (a == one && b == other) || (a == other && b == one);
        return (a, b) switch
        {
            _ when a == b || b.IsWild => a == HeapType.Never ? b : a,
            _ when a.IsWild => b,
            _ when Are(HeapType.Int, HeapType.Real) => mixedNumbers,
            _ when a.IsNumeric && b.IsNumeric => HeapType.Number,
            _ when Are(HeapType.Vertex, HeapType.Int) || Are(HeapType.Vertex, HeapType.Text)
                || Are(HeapType.Vertex, HeapType.Number) => HeapType.Vertex,
            _ when Are(HeapType.Decomposition, HeapType.NiceDecomposition) => HeapType.Decomposition,
            (FunctionType one, FunctionType other) => new FunctionType([.. one.Origins.Union(other.Origins)]),
            (RecordType, RecordType) => OfRecords(a, b, mixedNumbers),
            _ => OfLists(a, b, mixedNumbers),
        };
    }

    private static HeapType? OfLists(HeapType a, HeapType b, HeapType mixedNumbers)
    {
        HeapType? At(int position) => a.ElementAt(position) is { } left && b.ElementAt(position) is { } right
            ? Of(left, right, mixedNumbers)
            : null;
        if (At(0) is not { } first)
        {
            return null;
        }

        return a is not PairType && b is not PairType ? new ListType(first)
            : At(1) is { } second ? PairType.Of(first, second)
            : null;
    }

    private static RecordType? OfRecords(HeapType a, HeapType b, HeapType mixedNumbers)
    {
        var fields = new List<Field>();
        foreach (Field field in a.Fields)
        {
            if (b.IndexOfField(field.Name) is not (>= 0 and var index)
                || Of(field.Type, b.Fields[index].Type, mixedNumbers) is not { } common)
            {
                return null;
            }

            fields.Add(field with { Type = common });
        }

        return fields.Count == b.Fields.Length ? new RecordType([.. fields]) : null;
    }
}
