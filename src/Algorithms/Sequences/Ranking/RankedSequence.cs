using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sequences.Ranking;

/// <summary>A sequence as dense ranks from 0, with the number of distinct ones.</summary>
internal readonly record struct RankedSequence(int[] Ranks, int RankCount)
{
    public int Length => Ranks.Length;

    public ValueRange Range => new(0, (ulong)Math.Max(0, RankCount - 1));

    /// <summary>For each rank, the number of elements below it.</summary>
    public int[] CountBelowEachRank(Workspace workspace)
    {
        int[] counts = workspace.Allocate<int>(RankCount);
        for (int position = 0; position < Ranks.Length; position++)
        {
            workspace.Budget.Poll(position);
            counts[Ranks[position]]++;
        }

        for (int rank = 0, below = 0; rank < counts.Length; rank++)
        {
            (counts[rank], below) = (below, below + counts[rank]);
        }

        return counts;
    }
}
