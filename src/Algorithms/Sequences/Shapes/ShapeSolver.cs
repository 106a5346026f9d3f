using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Greedy;
using HeapLang.Algorithms.Sequences.Pruning;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms.Sequences.Shapes;

/// <summary>
/// Runs a <see cref="ShapeTable"/> over a whole sequence. Unlike a stream, it knows where each value comes last, and it
/// stops reading once one shape is left that keeps whatever follows.
/// </summary>
internal sealed class ShapeSolver(int arity, PruningRules rules, Incumbent incumbent, Budget budget)
{
    private const int WorkBetweenReports = 1 << 18;

    /// <summary>The length of a longest heapable subsequence, or null if the table passes the given size.</summary>
    public int? Length(ReadOnlySpan<int> values, ValueRange range, int mostShapes)
    {
        using var workspace = new Workspace(budget);
        return (int?)Fill(values, range, mostShapes, workspace, null)?.MostKept;
    }

    /// <summary>A longest heapable subsequence, or null if the table passes the given size.</summary>
    public Heap? Find(RankedSequence sequence, int mostShapes)
    {
        using var workspace = new Workspace(budget);
        var log = new DecisionLog(workspace);
        return Fill(sequence.Ranks, sequence.Range, mostShapes, workspace, log) is { } table
            ? BestFit.Replay(sequence, arity, log.Trace(table.LeadingHistory), budget)
            : null;
    }

    private ShapeTable? Fill(
        ReadOnlySpan<int> values, ValueRange range, int mostShapes, Workspace workspace, DecisionLog? log)
    {
        incumbent.Enter("refining shapes");
        int[] ends = FindEnds(values, range, workspace);
        var table = new ShapeTable(ends.Length, arity, rules, workspace, log);
        foreach (int absent in Enumerable.Range(0, ends.Length).Where(rank => ends[rank] == 0))
        {
            table.Retire(absent);
        }

        int position = 0;
        for (int work = 0; position < values.Length && table.SaturatedFrom > 0; position++, work += table.Count)
        {
            int rank = (int)range.OffsetOf(values[position]);
            table.Add(rank, position);
            if (ends[rank] == position + 1)
            {
                table.Retire(rank);
            }

            if (table.Count > mostShapes)
            {
                return null;
            }

            if (work > WorkBetweenReports)
            {
                work = 0;
                Report((int)table.MostKept, values.Length - position - 1, log);
            }
        }

        table.AddRun(values.Length - position);
        incumbent.Limit((int)table.MostKept);
        return table;
    }

    private void Report(int mostKept, int unread, DecisionLog? log)
    {
        incumbent.Limit(mostKept + unread);
        if (log is null)
        {
            incumbent.Reach(mostKept);
        }
    }

    /// <summary>For each rank, the position after its last element; 0 if it has none.</summary>
    private int[] FindEnds(ReadOnlySpan<int> values, ValueRange range, Workspace workspace)
    {
        int[] ends = workspace.Allocate<int>((long)range.Spread + 1);
        for (int position = values.Length - 1, unseen = ends.Length; position >= 0 && unseen > 0; position--)
        {
            budget.Poll(position);
            ref int end = ref ends[range.OffsetOf(values[position])];
            if (end == 0)
            {
                end = position + 1;
                unseen--;
            }
        }

        return ends;
    }
}
