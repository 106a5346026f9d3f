using HeapLang.Formats;

namespace HeapLang.Types;

/// <summary>Types as messages speak of them.</summary>
internal static class TypeWords
{
    public static string Describe(HeapType type) => type switch
    {
        TypeVariable { IsNumericOnly: true } => "a number",
        TypeVariable => "of the same type as the others",
        ListType { Element: TypeVariable { IsNumericOnly: false } } => "a list",
        ListType { Element: ListType { Element: TypeVariable } } => "a list of lists",
        ListType { Element: var element } when element == HeapType.Number || element is TypeVariable =>
            "a list of numbers",
        ListType { Element: var element } when element == HeapType.Never => "an empty list",
        ListType => $"a list {DisplayText.Brief($"{type}")}",
        ArrowType => $"a function {type}",
        FunctionType => "a function",
        PairType => $"a pair {DisplayText.Brief($"{type}")}",
        RecordType => $"a record {DisplayText.Brief($"{type}", 100)}",
        _ when type == HeapType.Nothing => "nothing",
        _ => $"{("AEIOU".Contains($"{type}"[0]) ? "an" : "a")} {type}",
    };

    /// <summary>How to get from one type to another, for the slips that are common in this field.</summary>
    public static string? Bridge(HeapType found, HeapType wanted) => (found, wanted) switch
    {
        (ListType, _) when wanted == HeapType.Dag => "`permdag(σ)` is the dag of a sequence.",
        (FunctionType, FunctionType) => "a function cannot be built up from itself: carry a list, and fold over that.",
        (_, ArrowType { Parameters.Length: 1 }) => "a function is written `x => …`, or by its name alone.",
        (RecordType { Fields: [var only] }, _) when CommonType.Of(only.Type, wanted) is not null =>
            $"take its field `.{only.Name}`.",
        _ when found == HeapType.Dag && wanted == HeapType.Graph => "`undirected(G)` drops the directions.",
        _ when found == HeapType.Graph && wanted == HeapType.Dag => "write it as `dag { child -> parent }`.",
        _ when found == HeapType.Graph && wanted == HeapType.Decomposition => "`decompose(G)` finds one.",
        _ when found == HeapType.Real && wanted == HeapType.Int => "`floor`, `ceil` and `round` give an Int.",
        _ when found.IsNumeric && wanted == HeapType.Duration => "give it a unit, as in 500ms, 10s or 2min.",
        _ when found.IsNumeric && wanted == HeapType.Bool => "compare it, as in `x != 0`.",
        _ when found == HeapType.Int && !wanted.Fields.IsEmpty =>
            "a query gives a number; `witness` before it gives the object.",
        (_, ListType) when found == HeapType.Heap => "its elements are `.values`.",
        (_, ListType) when found == HeapType.Dag => "`mbt` is the query for a dag.",
        _ when wanted == HeapType.Text => "put it in a text: \"{…}\".",
        _ => null,
    };
}
