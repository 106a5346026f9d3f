using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms.Sequences.Search;

/// <summary>
/// The elements that can be the root of a longest heap, and what they reach, in linear time. In a falling series or a
/// skew sum each root reaches a small part, and few reach more than a good heap holds.
/// </summary>
internal static class Roots
{
    /// <summary>The first root of the largest reach.</summary>
    public static Root Widest(RankedSequence sequence, Budget budget)
    {
        using var workspace = new Workspace(budget);
        return Of(sequence, workspace).MaxBy(root => root.Reach);
    }

    /// <summary>All of them, from left to right.</summary>
    public static IEnumerable<Root> Of(RankedSequence sequence, Workspace workspace)
    {
        int[]? below = sequence.RankCount < sequence.Length ? sequence.CountBelowEachRank(workspace) : null;
        for (int position = 0, found = 0; position >= 0; position = NextSmaller(sequence.Ranks, position))
        {
            workspace.Budget.Poll(found++);

            // The elements before a minimum are larger, so none of them is counted twice.
            int rank = sequence.Ranks[position];
            yield return new Root(position, sequence.Length - position - (below?[rank] ?? rank));
        }
    }

    /// <summary>The part of the sequence that some of its roots reach. They are given from left to right.</summary>
    public static Relabelled ReachedBy(ReadOnlySpan<Root> roots, RankedSequence sequence, Workspace workspace)
    {
        int[] positions = [];
        int count = 0;
        for (int index = 0; index < roots.Length; index++)
        {
            // The next root is smaller, so from there on it reaches all that this one does.
            (int position, int left) = roots[index];
            int end = index + 1 < roots.Length ? roots[index + 1].Position : sequence.Length;
            for (int least = sequence.Ranks[position]; position < end && left > 0; position++)
            {
                workspace.Budget.Poll(position);
                if (sequence.Ranks[position] >= least)
                {
                    workspace.Ensure(ref positions, count + 1L);
                    positions[count++] = position;
                    left--;
                }
            }
        }

        int[] source = positions[..count];
        int[] values = Array.ConvertAll(source, position => sequence.Ranks[position]);
        return new Relabelled(Ranks.Of(values, workspace), source);
    }

    private static int NextSmaller(int[] ranks, int position)
    {
        int offset = ranks[position] == 0 ? -1 : ranks.AsSpan(position).IndexOfAnyInRange(0, ranks[position] - 1);
        return offset < 0 ? -1 : position + offset;
    }
}
