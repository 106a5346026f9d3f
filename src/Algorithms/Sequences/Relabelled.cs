namespace HeapLang.Algorithms;

/// <summary>
/// A sequence with the same permutation DAG as another, and so the same heaps, over the smallest alphabet.
/// </summary>
/// <param name="Sequence">The new sequence.</param>
/// <param name="Source">For each of its elements, the position in the original.</param>
internal readonly record struct Relabelled(RankedSequence Sequence, int[] Source)
{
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

    /// <summary>The same heap, on the positions of the original.</summary>
    public Heap Restore(Heap heap)
    {
        const int LeftOut = BestFit.NoParent - 1;
        int[] parentOf = new int[Source.Length];
        Array.Fill(parentOf, LeftOut);
        for (int node = 0; node < heap.Size; node++)
        {
            parentOf[Source[heap.Indices[node]]] = node == 0 ? BestFit.NoParent : Source[heap.Parents[node]];
        }

        int[] positions = [.. Enumerable.Range(0, parentOf.Length).Where(position => parentOf[position] != LeftOut)];
        return BestFit.ToHeap(positions, Array.ConvertAll(positions, position => parentOf[position]));
    }
}
