namespace HeapLang.Algorithms;

/// <summary>
/// A tree problem for CP-SAT: use some vertices, and give each but one root a used parent. Where the arcs have cycles,
/// a choice may hold cycles that miss the root; only those within <see cref="Cuts"/> are ruled out.
/// </summary>
/// <param name="Weights">What using each vertex is worth.</param>
/// <param name="MostChildren">The most children of each vertex.</param>
/// <param name="Arcs">The parents to choose from.</param>
/// <param name="Roots">The root is the first of these that is used.</param>
/// <param name="IsUndirected">Arcs 2e and 2e + 1 are one edge, and the root may have one more child.</param>
internal sealed record ParentProblem(
    int[] Weights, int[] MostChildren, (int Child, int Parent)[] Arcs, int[] Roots, bool IsUndirected)
{
    /// <summary>Sets of vertices that, if used at all, must hold the root or have a parent outside.</summary>
    public List<int[]> Cuts { get; } = [];
}

/// <summary>What CP-SAT found for a <see cref="ParentProblem"/>.</summary>
/// <param name="Upper">No choice weighs more than this, which is never below the weight to beat.</param>
/// <param name="Root">The root of the best choice, or -1 when none was found.</param>
/// <param name="Arcs">The positions of its arcs.</param>
/// <param name="IsFinished">Whether it is proved best, or proved that there is none.</param>
/// <param name="Work">The steps that it took.</param>
internal sealed record ParentChoice(int Upper, int Root, int[] Arcs, bool IsFinished, long Work)
{
    /// <summary>
    /// Throws when the search was cut short by anything but the <paramref name="work"/> that it was given.
    /// </summary>
    public void RequireProgress(long work, Budget budget)
    {
        if (!IsFinished)
        {
            budget.Check();
            if (work == long.MaxValue)
            {
                throw budget.TooLarge("CP-SAT ran out of memory");
            }
        }
    }
}
