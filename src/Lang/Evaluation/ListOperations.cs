using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>The operators on lists and texts.</summary>
internal static class ListOperations
{
    private const int LongestText = 1_000_000_000;

    public static Value Element(Value list, Value position, Meter meter)
    {
        if (list.Object is ListValue stored && position.IsSmall && (ulong)(position.Small - 1) < (ulong)stored.Count)
        {
            return stored[(int)position.Small - 1];
        }

        return (position.IsInfinite || position.Big < 1 ? null : list.Source.At(position.Big - 1, meter))
            ?? throw ValueErrors.PositionOutOfRange(position, list.Source.Length(meter)).Raise();
    }

    /// <summary>The elements at a list of positions.</summary>
    public static Value Elements(Value list, Value positions, Meter meter) =>
        Value.Of(
            ListValue.From(positions.Source.Elements(meter).Select(position => Element(list, position, meter)), meter));

    public static Value IsIn(Value element, Value list, Meter meter) =>
        Value.Of(list.Source.PositionOf(element.Stored(meter), meter) > 0);

    public static Value Range(Value first, Value last) => first.IsInfinite || last.IsInfinite
        ? throw ValueErrors.NotConvertible(first.IsInfinite ? first : last, "a finite end for a range").Raise()
        : Value.Of(new RangeList(first.Big, last.Big));

    public static Value JoinLists(Value left, Value right, Meter meter)
    {
        // A fold that grows a list one element at a time must not copy it each time.
        (ListValue first, ListValue second) = (left.List(meter), right.List(meter));
        switch (first.Count, second.Count)
        {
            case ( >= TreeList.LongestLeaf, 1):
                return Value.Of(TreeList.Splice(first, first.Count, 0, [second[0]], meter));
            case (1, >= TreeList.LongestLeaf):
                return Value.Of(TreeList.Splice(second, 0, 0, [first[0]], meter));
            case (_, 0) or (0, _):
                return Value.Of(second.Count == 0 ? first : second);
        }

        var joined = new ListBuilder(meter);
        joined.AddAll(first);
        joined.AddAll(second);
        return Value.Of(joined.Build());
    }

    public static Value JoinTexts(Value left, Value right, Meter meter)
    {
        ReserveText((long)left.Text.Length + right.Text.Length, meter);
        return Value.Of(left.Text + right.Text);
    }

    public static void ReserveText(long length, Meter meter) =>
        meter.Reserve(length > LongestText ? double.PositiveInfinity : length, sizeof(char));
}
