using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Printing;
using HeapLang.Values;

namespace HeapLang.Library;

internal static class SequenceFunctions
{
    public static readonly Function[] All =
    [
        Statistic("lis", "The length of a longest non-decreasing subsequence.",
            new("lis([1, 3, 3, 2, 4])", "4"), (keys, meter) => SequenceStatistics.LongestRising(keys, meter.Options)),
        Statistic("lds", "The length of a longest strictly decreasing subsequence.",
            new("lds([1, 3, 3, 2, 4])", "2"), (keys, meter) => SequenceStatistics.LongestFalling(keys, meter.Options)),
        Statistic("inversions", "The number of pairs in which the earlier element is the larger.",
            new("inversions([3, 1, 2])", "2"), (keys, meter) => SequenceStatistics.Inversions(keys, meter.Options)),
        Statistic("descents", "The number of elements that are larger than the next.",
            new("descents([3, 1, 1, 2])", "1"), (keys, _) => SequenceStatistics.Descents(keys)),
        Statistic("ascents", "The number of elements that are smaller than the next.",
            new("ascents([3, 1, 1, 2])", "1"), (keys, _) => SequenceStatistics.Ascents(keys)),
        new("occurrences", "The number of subsequences that are in the same relative order as a pattern, ties included.",
            new("occurrences([1, 4, 3, 2], [1, 3, 2])", "3"),
            new Overload("(σ: [Number], pattern: [Number]) -> Int", call =>
                Value.Of(SequenceStatistics.Occurrences(call.Keys(0), call.Keys(1), call.Options)))),
        new("inverse", "The inverse of a permutation of 1..n.",
            new("inverse([2, 3, 1])", "[3, 1, 2]"),
            new Overload("(p: [Int]) -> [Int]", call => Value.Of(new IntList(Inverse(call))))),
        new("shape", "The paper's shape of a heap over the values 1..k: for each of 0..k, the free slots under that value.",
            new("shape(witness lhs [1, 3], 4)", "[0, 1, 0, 2, 0]"),
            new Overload("(heap: Heap, k: Int) -> [Int]", Shape)),
    ];

    /// <summary>The inverse of the first argument, which must be a permutation of 1..n.</summary>
    public static int[] Inverse(Call call)
    {
        ListValue list = call.List(0);
        int[] inverse = new int[call.Frame.Reserve(list.Count, sizeof(int))];
        for (int position = 0; position < list.Count; position++)
        {
            Value value = list[position];
            bool isInRange = value.IsSmall && value.Small >= 1 && value.Small <= list.Count;
            if (!isInRange || inverse[value.Small - 1] != 0)
            {
                throw call.Blame(0, NotAPermutation(list.Count, value, isRepeated: isInRange));
            }

            inverse[value.Small - 1] = position + 1;
        }

        return inverse;
    }

    private static Function Statistic(string name, string summary, Example example, Func<int[], Meter, long> compute) =>
        new(name, summary, example, new Overload("(σ: [Number]) -> Int", call => Value.Of(compute(call.Keys(0), call.Frame))));

    private static Value Shape(Call call)
    {
        var witness = call[0].As<HeapWitness>();
        int alphabetSize = call.Int(1, "k");
        int[] values = new int[call.Frame.Reserve(witness.Sequence.Count, sizeof(int))];
        call.Frame.Reserve(alphabetSize + 1.0, 4 * sizeof(int));
        Array.Fill(values, 1);
        foreach (int position in witness.Heap.Indices)
        {
            Value value = witness.Sequence[position];
            values[position] = value.IsSmall && value.Small >= 1 && value.Small <= alphabetSize
                ? (int)value.Small
                : throw call.Blame(0, OutsideAlphabet(value, alphabetSize));
        }

        return Value.Of(new IntList([.. HeapShape.Of(values, witness.Heap, alphabetSize, witness.Arity)]));
    }

    private static Problem NotAPermutation(int length, Value value, bool isRepeated) => new(
        Code.BadValue, $"this is not a permutation of 1..{length}: it has {Scalars.Brief(value)}{(isRepeated ? " twice" : "")}");

    private static Problem OutsideAlphabet(Value value, int alphabetSize) =>
        new(Code.BadValue, $"this heap holds {Scalars.Brief(value)}, which is not one of 1..{alphabetSize}");
}
