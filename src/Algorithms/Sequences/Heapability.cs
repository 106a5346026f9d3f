using System.Collections.Immutable;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Greedy;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms;

/// <summary>
/// Whether a sequence fits one heap, and how few heaps hold it, in O(n log n) by best fit. Starting a new heap only
/// when no slot fits is optimal (Istrate and Bonchiș). Up to 64 elements, the two counting methods allocate nothing.
/// </summary>
public static class Heapability
{
    /// <summary>
    /// Whether the elements can be added to a heap one by one, each as a leaf. The empty sequence can.
    /// </summary>
    public static bool IsHeapable(ReadOnlySpan<int> sequence, int arity = 2, SolveOptions? options = null) =>
        CountHeapsUpTo(2, sequence, arity, options) <= 1;

    /// <summary>The fewest heaps that hold all the elements.</summary>
    public static int CountHeaps(ReadOnlySpan<int> sequence, int arity = 2, SolveOptions? options = null) =>
        CountHeapsUpTo(int.MaxValue, sequence, arity, options);

    /// <summary>The greedy heap of the longest heapable prefix.</summary>
    public static Heap GreedyHeap(ReadOnlySpan<int> sequence, int arity = 2, SolveOptions? options = null)
    {
        BestFit slots = Start(sequence, arity, options, bytesPerElement: 12);
        List<int> parents = [];
        for (int position = 0; position < sequence.Length; position++)
        {
            int parent = slots.Place(position);
            if (position > 0 && parent == BestFit.NoParent)
            {
                break;
            }

            parents.Add(parent);
        }

        return BestFit.ToHeap([.. Enumerable.Range(0, parents.Count)], [.. parents]);
    }

    /// <summary>The fewest heaps that hold all the elements, in the order of their roots.</summary>
    public static ImmutableArray<Heap> Partition(
        ReadOnlySpan<int> sequence, int arity = 2, SolveOptions? options = null)
    {
        BestFit slots = Start(sequence, arity, options, bytesPerElement: 16);
        int[] parents = new int[sequence.Length];
        int[] heapOf = new int[sequence.Length];
        List<int> sizes = [];
        for (int position = 0; position < sequence.Length; position++)
        {
            int parent = parents[position] = slots.Place(position);
            if (parent == BestFit.NoParent)
            {
                sizes.Add(0);
            }

            heapOf[position] = parent == BestFit.NoParent ? sizes.Count - 1 : heapOf[parent];
            sizes[heapOf[position]]++;
        }

        return Split(parents, heapOf, sizes);
    }

    private static ImmutableArray<Heap> Split(int[] parents, int[] heapOf, List<int> sizes)
    {
        (int[] Positions, int[] Parents)[] heaps = [.. sizes.Select(size => (new int[size], new int[size]))];
        for (int position = parents.Length - 1; position >= 0; position--)
        {
            int node = --sizes[heapOf[position]];
            heaps[heapOf[position]].Positions[node] = position;
            heaps[heapOf[position]].Parents[node] = parents[position];
        }

        return [.. heaps.Select(heap => BestFit.ToHeap(heap.Positions, heap.Parents))];
    }

    private static int CountHeapsUpTo(int limit, ReadOnlySpan<int> sequence, int arity, SolveOptions? options) =>
        sequence.Length <= TinySequence.MaxLength
            ? TinySequence.CountHeapsUpTo(limit, sequence, arity)
            : CountManyUpTo(limit, sequence, arity, options);

    private static int CountManyUpTo(int limit, ReadOnlySpan<int> sequence, int arity, SolveOptions? options)
    {
        // Most sequences that need a second heap show it at once.
        if (TinySequence.CountHeapsUpTo(limit, sequence[..TinySequence.MaxLength], arity) == limit)
        {
            return limit;
        }

        return Start(sequence, arity, options, bytesPerElement: 0).CountRootsUpTo(limit);
    }

    private static BestFit Start(ReadOnlySpan<int> sequence, int arity, SolveOptions? options, long bytesPerElement)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        var budget = new Budget(options);
        RankedSequence ranked = Ranks.Of(sequence, budget);
        budget.Reserve(bytesPerElement * sequence.Length, "the heaps");
        return new BestFit(ranked, arity, new Workspace(budget));
    }
}
