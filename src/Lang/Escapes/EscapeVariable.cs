using HeapLang.Evaluation;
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

/// <summary>A script's variable or function as an escape declares it.</summary>
/// <param name="Name">Its name in the script.</param>
/// <param name="Type">Its type in the script, or that of a function's result.</param>
/// <param name="Width">The type of the Ints in it.</param>
internal sealed record EscapeVariable(string Name, HeapType Type, IntWidth Width = IntWidth.Int)
{
    /// <summary>The parameters, if it is a function.</summary>
    public Parameter[]? Parameters { get; init; }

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

    /// <summary>The variable, or null if C# has no type for it.</summary>
    public static EscapeVariable? Of(string name, HeapType type) =>
        type != HeapType.Nothing && CanBeSpelt(type) ? new(name, type) : null;

    /// <summary>Likewise for a function.</summary>
    public static EscapeVariable? Of(string name, Signature function) =>
        CanBeSpelt(function.Result) && function.Parameters.All(each => Of(name, each.Type) is not null)
            ? new(name, function.Result) { Parameters = [.. function.Parameters] }
            : null;

    /// <summary>The narrowest width that holds every Int of a value of this variable.</summary>
    public IntWidth WidthOf(Value value, Meter meter) => HasInts ? WidthOf(value, Type, meter) : IntWidth.Int;

    /// <summary>All that the compiled code depends on.</summary>
    public override string ToString() => Parameters is null
        ? $"{Name}: {Type} as {WidthName}"
        : $"{Name}({string.Join(", ", Parameters.Select(each => $"{each.Name}: {each.Type}"))}): {Type} as {WidthName}";

    private static bool CanBeSpelt(HeapType type) =>
        !type.Mentions(part => part is FunctionType or ArrowType || part == HeapType.Unknown);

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
