using HeapLang.Algorithms.Statistics;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The functions whose argument must be a permutation of 1..n.</summary>
internal static class PermutationFunctions
{
    public static readonly Function[] All =
    [
        new("inverse", "The inverse of a permutation of 1..n.",
            new("inverse([2, 3, 1])", "[3, 1, 2]"),
            new Overload("(p: [Int]) -> [Int]", Inverse)),
        Statistic("cycles", "The number of cycles of a permutation of 1..n, fixed points included.",
            new("cycles([2, 1, 3])", "2"),
            call => Value.Of(PermutationStatistics.Cycles(Subject(call), call.Options))),
        Statistic("fixed_points", "The number of elements of a permutation of 1..n that equal their position.",
            new("fixed_points([2, 1, 3])", "1"),
            call => Value.Of(PermutationStatistics.FixedPoints(Subject(call), call.Options))),
        Statistic("excedances", "The number of elements of a permutation of 1..n that exceed their position.",
            new("excedances([2, 3, 1])", "2"),
            call => Value.Of(PermutationStatistics.Excedances(Subject(call), call.Options))),
        Statistic("bonds", "The number of pairs of neighbours in a permutation of 1..n that differ by one.",
            new("bonds([1, 2, 4, 3])", "2"),
            call => Value.Of(PermutationStatistics.Bonds(Subject(call), call.Options))),
        new("is_simple", "Whether no stretch of 2 to n - 1 positions of a permutation holds consecutive values.",
            new("is_simple([2, 4, 1, 3])", "true"),
            new Overload("(p: [Int]) -> Bool", call =>
                Value.Of(PermutationStatistics.IsSimple(Subject(call), call.Options)))),
    ];

    private static Function Statistic(string name, string summary, Example example, Implementation compute) =>
        new(name, summary, example, new Overload("(p: [Int]) -> Int", compute));

    private static int[] Subject(Call call)
    {
        ListValue list = call.List(0);
        int[] items = (list as IntList)?.Items ?? Narrow(list, call.Frame);
        int fault = PermutationStatistics.FindFault(items, call.Options);
        return fault < 0 ? items : throw call.Blame(0, NotAPermutation(list.Count, list[fault]));
    }

    // An Int too large for 32 bits becomes 0, which no permutation holds either.
    private static int[] Narrow(ListValue list, Meter meter)
    {
        meter.Reserve(list.Count, sizeof(int));
        return [.. list.Elements(meter).Select(value => IntList.Holds(value) ? (int)value.Small : 0)];
    }

    private static Value Inverse(Call call)
    {
        int[] permutation = Subject(call);
        int[] inverse = new int[call.Frame.Reserve(permutation.Length, sizeof(int))];
        for (int position = 0; position < permutation.Length; position++)
        {
            call.Frame.Tick();
            inverse[permutation[position] - 1] = position + 1;
        }

        return Value.Of(new IntList(inverse));
    }

    private static Problem NotAPermutation(int length, Value value) => new(
        Code.BadValue,
        $"this is not a permutation of 1..{length}: it has {Scalars.Brief(value)}"
        + (value.Real >= 1 && value.Real <= length ? " twice" : ""));
}
