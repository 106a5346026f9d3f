using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Pruning;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms.Sequences.Search;

/// <summary>
/// The exact search for any alphabet. Where every root reaches only a small part of the sequence, it first solves the
/// parts of the widest roots one by one, since a good heap rules most of the others out. What is left goes to one
/// <see cref="TwoWaySearch"/>, in which neighbouring roots share their states.
/// </summary>
internal static class HorizonSearch
{
    // The work that single roots may take: about that of a few passes over the whole.
    private const int TrialWorkPerElement = 1024;
    private const int WorkToOpenTrial = 1 << 14;

    // Most sequences are solved within this work, and are spared the search by value.
    private const long HeadStart = 1 << 27;
    private const int HeadStartPerElement = 1024;

    /// <summary>
    /// Improves the incumbent until it is optimal, and gives the <see cref="HorizonPass.Work"/> done.
    /// </summary>
    public static long Solve(RankedSequence sequence, int arity, PruningRules rules, Incumbent incumbent, Budget budget)
    {
        using var workspace = new Workspace(budget);
        var part = new Relabelled(sequence);
        long work = 0;
        long allowance = (long)TrialWorkPerElement * sequence.Length;
        if (rules.HasFlag(PruningRules.RootReach) && Roots.Widest(sequence, budget).Reach <= sequence.Length / 2)
        {
            Span<Root> roots = WidestFirst(sequence, incumbent.Lower, workspace);
            while (!roots.IsEmpty && roots[0].Reach > incumbent.Lower && work < allowance && IsSolvedAlone(roots))
            {
                roots = roots[1..];
            }

            part = Roots.ReachedBy(WiderThan(incumbent.Lower, roots), sequence, workspace);
        }

        using var search = new TwoWaySearch(part, elsewhere: 0, arity, rules, incumbent, budget);
        search.Run(HeadStart + ((long)HeadStartPerElement * part.Sequence.Length));
        return work + search.Work;

        bool IsSolvedAlone(ReadOnlySpan<Root> roots)
        {
            using var own = new Workspace(budget);
            Relabelled reached = Roots.ReachedBy(roots[..1], sequence, own);
            int elsewhere = roots.Length > 1 ? roots[1].Reach : 0;
            using var trial = new TwoWaySearch(reached, elsewhere, arity, rules, incumbent, budget);
            trial.RunOneWay(allowance - work);

            // Collecting the part has read the sequence up to its last element.
            work += WorkToOpenTrial + trial.Work + reached.Source![^1] - roots[0].Position;
            return trial.IsDone;
        }
    }

    private static Span<Root> WidestFirst(RankedSequence sequence, int toBeat, Workspace workspace)
    {
        Root[] roots = [];
        int count = 0;
        foreach (Root root in Roots.Of(sequence, workspace).Where(root => root.Reach > toBeat))
        {
            workspace.Ensure(ref roots, count + 1L);
            roots[count++] = root;
        }

        Span<Root> sorted = roots.AsSpan(0, count);
        sorted.Sort((one, other) => one.Reach != other.Reach ? other.Reach - one.Reach : one.Position - other.Position);
        return sorted;
    }

    /// <summary>Those of the sorted roots that may still beat a heap, from left to right.</summary>
    private static Span<Root> WiderThan(int toBeat, Span<Root> widestFirst)
    {
        int count = 0;
        while (count < widestFirst.Length && widestFirst[count].Reach > toBeat)
        {
            count++;
        }

        widestFirst[..count].Sort((one, other) => one.Position - other.Position);
        return widestFirst[..count];
    }
}
