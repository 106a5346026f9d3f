using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders.Alphabet;
using HeapLang.Algorithms.Sequences.Greedy;

namespace HeapLang.Algorithms.Sequences.Ranking;

/// <summary>
/// A sequence with the same permutation DAG as another, or as a part of it, so that its heaps are heaps of the other.
/// </summary>
/// <param name="Sequence">The new sequence.</param>
/// <param name="Source">For each of its elements, the position in the original; null if it is the original.</param>
internal readonly record struct Relabelled(RankedSequence Sequence, int[]? Source = null)
{
    /// <summary>The whole sequence, over the smallest alphabet.</summary>
    public static Relabelled Of(RankedSequence original, Budget budget)
    {
        (int[] values, int[] source) = AlphabetRelabelling.Smallest(original.Ranks, budget);
        return new Relabelled(Ranks.Of<int>(values, budget), source);
    }

    /// <summary>
    /// An alphabet size that is certainly enough, in linear time. Consecutive ranks can share a value when the
    /// lower ends before the higher starts; and with positions and values swapped, so can the elements of a rising run.
    /// </summary>
    public static int EasyAlphabetSize(RankedSequence sequence, Budget budget)
    {
        using var workspace = new Workspace(budget);
        int[] ranks = sequence.Ranks;
        bool[] isSeen = workspace.Allocate<bool>(sequence.RankCount + 1L);
        bool[] overlapsNext = workspace.Allocate<bool>(sequence.RankCount);
        int descents = 0;
        for (int position = 0; position < ranks.Length; position++)
        {
            budget.Poll(position);
            int rank = ranks[position];
            descents += position > 0 && rank < ranks[position - 1] ? 1 : 0;
            (isSeen[rank], overlapsNext[rank]) = (true, isSeen[rank + 1]);
        }

        return 1 + Math.Min(descents, overlapsNext.AsSpan().Count(true));
    }

    /// <summary>
    /// The elements in order of value, each with its position as its value. Those of one rising run share a value.
    /// </summary>
    public Relabelled Transposed(Workspace workspace)
    {
        int[] ranks = Sequence.Ranks;
        int[] next = Sequence.CountBelowEachRank(workspace);
        int[] runs = workspace.Allocate<int>(ranks.Length);
        int[] source = workspace.Allocate<int>(ranks.Length);
        int run = 0;
        for (int position = 0; position < ranks.Length; position++)
        {
            workspace.Budget.Poll(position);
            run += position > 0 && ranks[position] < ranks[position - 1] ? 1 : 0;
            int place = next[ranks[position]]++;
            (runs[place], source[place]) = (run, Source?[position] ?? position);
        }

        return new Relabelled(new RankedSequence(runs, run + 1), source);
    }

    /// <summary>The same heap, on the positions of the original.</summary>
    public Heap Restore(Heap heap)
    {
        if (Source is null)
        {
            return heap;
        }

        // The root comes first in the original too.
        const int LeftOut = BestFit.NoParent - 1;
        int root = Source[heap.Indices[0]];
        int[] parentOf = new int[Source.Max() - root + 1];
        Array.Fill(parentOf, LeftOut);
        for (int node = 0; node < heap.Size; node++)
        {
            parentOf[Source[heap.Indices[node]] - root] = node == 0 ? BestFit.NoParent : Source[heap.Parents[node]];
        }

        int[] positions = [.. Enumerable.Range(root, parentOf.Length).Where(node => parentOf[node - root] != LeftOut)];
        return BestFit.ToHeap(positions, Array.ConvertAll(positions, position => parentOf[position - root]));
    }
}
