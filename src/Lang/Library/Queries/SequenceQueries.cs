using HeapLang.Algorithms;
using HeapLang.Evaluation;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The queries on sequences.</summary>
internal static class SequenceQueries
{
    private static readonly HeapType[] Sequences = [new ListType(HeapType.Number)];

    public static readonly Query[] All =
    [
        new(
            "heapable",
            "Whether the elements, taken in order, can each be hung under an earlier one that is not larger. "
                + "The witness is the greedy heap of the longest heapable prefix.",
                new("heapable [1, 3, 3, 2, 4]", "true"))
        {
            Cost = "O(n log n).",
            Subjects = Sequences,
            Clauses = [Clause.Arity],
            ValueType = HeapType.Bool,
            WitnessType = HeapType.Heap,
            Value = call => Value.Of(Heapability.IsHeapable(call.Keys, call.Arity, call.Options)),
            Witness = call =>
                Solve(
                    call,
                    (keys, arity, witness) => Value.Of(witness(Heapability.GreedyHeap(keys, arity, call.Options)))),
        },
        new("lhs", "The length of a longest heapable subsequence. The witness is a heap of that size.",
            new("(witness lhs [1, 5, 3, 2, 4]).size", "4"))
        {
            Cost = "`by shapes` is linear in n for a fixed number of distinct values. `by search` takes any alphabet, "
                + "and is exponential at worst.",
            Subjects = Sequences,
            Clauses = [Clause.Arity],
            Methods = ["shapes", "search"],
            WitnessType = HeapType.Heap,
            Value =
                call => Value.Of(LongestHeapable.Length(call.Keys, call.Arity, (LhsMethod)call.Method, call.Options)),
            Witness = call => Solve(call, (keys, arity, witness) =>
                Value.Of(witness(LongestHeapable.Find(keys, arity, (LhsMethod)call.Method, call.Options)))),
            Bounds = call => Solve(call, (keys, arity, witness) =>
            {
                Bounds<Heap> bounds = LongestHeapable.Bound(keys, arity, (LhsMethod)call.Method, call.Options);
                return call.Bounds(bounds, witness(bounds.Witness));
            }),
        },
        new("heaps", "The fewest heaps that together hold every element. The witness is a list of such heaps.",
            new("heaps [3, 2, 1, 4, 1]", "3"))
        {
            Cost = "O(n log n).",
            Subjects = Sequences,
            Clauses = [Clause.Arity],
            WitnessType = new ListType(HeapType.Heap),
            Value = call => Value.Of(Heapability.CountHeaps(call.Keys, call.Arity, call.Options)),
            Witness = call => Solve(call, (keys, arity, witness) => Value.Of(ListValue.From(
                Heapability.Partition(keys, arity, call.Options).Select(heap => Value.Of(witness(heap))), call.Frame))),
        },
    ];

    // Reads the subject and the arity once, for the solver and for the witnesses that it gives.
    private static Value Solve(QueryCall call, Func<int[], int, Func<Heap, HeapWitness>, Value> solve)
    {
        (ListValue sequence, int arity) = (call.Sequence, call.Arity);
        return solve(call.KeysOf(sequence), arity, heap => new HeapWitness(heap, sequence, arity));
    }
}
