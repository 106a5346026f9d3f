namespace HeapLang.Algorithms.Limits.Backends;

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

            // With no limit on work or time, only want of memory is left to stop it.
            if (work == long.MaxValue)
            {
                throw budget.TooLarge("CP-SAT ran out of memory");
            }
        }
    }
}
