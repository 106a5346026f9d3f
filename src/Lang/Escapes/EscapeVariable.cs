using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>The C# type that stands for an Int.</summary>
internal enum IntWidth
{
    Int,
    Long,
    BigInteger,
}

/// <summary>A script's variable as an escape declares it.</summary>
/// <param name="Name">Its name in the script.</param>
/// <param name="Type">Its type in the script.</param>
/// <param name="Width">The type of the Ints in it.</param>
internal sealed record EscapeVariable(string Name, HeapType Type, IntWidth Width = IntWidth.Int)
{
    /// <summary>
    /// Whether its C# type depends on the width. The library's types hold no Int that is not an `int`.
    /// </summary>
    public bool HasInts { get; } = MentionsInt(Type);

    public string WidthName => Width switch
    {
        IntWidth.Int => "int",
        IntWidth.Long => "long",
        _ => "BigInteger",
    };

    /// <summary>The narrowest width that holds every Int of a value of this variable.</summary>
    public IntWidth WidthOf(Value value, Meter meter) => HasInts ? WidthOf(value, Type, meter) : IntWidth.Int;

    private static bool MentionsInt(HeapType type) =>
        type == HeapType.Int || (type is not NamedType && type.Parts.Any(MentionsInt));

    private static IntWidth WidthOf(Value value, HeapType type, Meter meter)
    {
        if (type is NamedType || value.Object is IntList or RealList)
        {
            return type != HeapType.Int || IntList.Holds(value) || value.IsInfinite ? IntWidth.Int
                : value.IsSmall ? IntWidth.Long
                : IntWidth.BigInteger;
        }

        IEnumerable<IntWidth> parts = type is RecordType
            ? type.Fields.Select(
                (field, index) => WidthOf(value.As<Structure>().Field(index, meter), field.Type, meter))
            : value.List(meter).Elements(meter)
                .Select((element, index) => WidthOf(element, type.ElementAt(index)!, meter));
        return parts.DefaultIfEmpty().Max();
    }
}
