namespace HeapLang.Algorithms;

/// <summary>A sequence as dense ranks from 0, with the number of distinct ones.</summary>
internal readonly record struct RankedSequence(int[] Ranks, int RankCount)
{
    public int Length => Ranks.Length;

    public ValueRange Range => new(0, (ulong)Math.Max(0, RankCount - 1));
}
