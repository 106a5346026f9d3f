using System.Globalization;
using System.Numerics;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Library;

internal static class ListFunctions
{
    public static readonly Function[] All =
    [
        new("len", "The number of elements of a list, or of characters of a text.",
            new("len(permutations(20))", "2432902008176640000"),
            new("(xs: [T]) -> Int", Length),
            new("(text: Text) -> Int", CountCharacters)),
        new("reverse", "A list or an order read backwards, or a dag with every arc turned round.",
            new("reverse([1, 2, 3])", "[3, 2, 1]"),
            new("(xs: [T]) -> [T]", Reverse),
            new("(order: Order) -> Order", Reverse),
            new("(G: Dag) -> Dag", call => Reverse(call[0].As<NamedDag>()))),
        new("sort", "The elements in rising order. Lists compare lexicographically.",
            new("sort([3, 1, 2])", "[1, 2, 3]"),
            new Overload("(xs: [T]) -> [T]", call => Value.Of(Sorting.Sort(call.List(0), call.Frame)))),
        new("distinct", "The first occurrence of each element, in order.",
            new("distinct([3, 1, 3, 2, 1])", "[3, 1, 2]"),
            new Overload(
                "(xs: [T]) -> [T]", call => Collect(Walk(call, 0).Distinct(new ValueComparer(call.Frame)), call))),
        new("zip", "The pairs of elements at equal positions, as far as the shorter list goes.",
            new("zip([1, 2], [\"a\", \"b\"])", "[[1, \"a\"], [2, \"b\"]]"),
            new Overload("(xs: [T], ys: [U]) -> [[T, U]]", call =>
                Collect(Walk(call, 0).Zip(Walk(call, 1), (x, y) => Value.Of(ListValue.Pair(x, y))), call))),
        new("take", "The first elements of a list, or all if it has fewer.",
            new("take(permutations(3), 2)", "[[1, 2, 3], [1, 3, 2]]"),
            new Overload("(xs: [T], count: Int) -> [T]", Take)),
        new("drop", "A list without its first elements.",
            new("drop([4, 5, 6], 1)", "[5, 6]"),
            new Overload("(xs: [T], count: Int) -> [T]", Drop)),
        new("flatten", "The lists of a list, joined.",
            new("flatten([[1, 2], [], [3]])", "[1, 2, 3]"),
            new Overload("(lists: [[T]]) -> [T]", Flatten)),
        new("contains", "Whether a list has this element.",
            new("contains([4, 5], 5)", "true"),
            new Overload("(xs: [T], x: T) -> Bool", call => Value.Of(Position(call) > 0))),
        new("position", "The first position of an element, or 0 if the list does not have it.",
            new("position([4, 5, 5], 5)", "2"),
            new Overload("(xs: [T], x: T) -> Int", call => Value.Of(Position(call)))),
    ];

    private static IEnumerable<Value> Walk(Call call, int index) => call[index].Source.Elements(call.Frame);

    private static Value Collect(IEnumerable<Value> elements, Call call) =>
        Value.Of(ListValue.From(elements, call.Frame));

    private static Value Length(Call call) =>
        call[0].Object is ListValue list ? Value.Of(list.Count) : Value.Of(call[0].Source.Length(call.Frame));

    private static Value Take(Call call) =>
        Collect(Walk(call, 0).Take((int)Math.Min(Count(call), int.MaxValue)), call);

    private static Value Drop(Call call)
    {
        double left = Count(call);
        return Collect(Walk(call, 0).SkipWhile(_ => left-- > 0), call);
    }

    // Any count will do, `inf` too, since it may pass the end of the list.
    private static double Count(Call call) => call[1].Real >= 0
        ? call[1].Real
        : throw call.Blame(1, ValueErrors.OutOfRange("the count", call[1], 0, long.MaxValue));

    private static Value CountCharacters(Call call)
    {
        int count = 0;
        for (ReadOnlySpan<char> rest = call[0].Text; !rest.IsEmpty; count++)
        {
            int length = StringInfo.GetNextTextElementLength(rest);
            call.Frame.Tick(length);
            rest = rest[length..];
        }

        return Value.Of(count);
    }

    private static Value Reverse(Call call)
    {
        ListValue list = call.List(0);
        return Collect(Enumerable.Range(1, list.Count).Select(back => list[list.Count - back]), call);
    }

    private static Value Reverse(NamedDag dag) => Value.Of(new NamedDag(dag.Dag.Reverse(), dag.Names));

    private static Value Flatten(Call call)
    {
        Frame frame = call.Frame;
        return Collect(Walk(call, 0).SelectMany(list => list.Source.Elements(frame)), call);
    }

    private static BigInteger Position(Call call) => call[0].Source.PositionOf(call[1].Stored(call.Frame), call.Frame);
}
