namespace HeapLang.Algorithms;

public abstract partial class SolverBackend
{
    /// <summary>
    /// Looks for the heaviest choice of parents that outweighs <paramref name="toBeat"/>, for about
    /// <paramref name="work"/> steps of the dynamic program. Returns what it has when the budget is spent.
    /// </summary>
    internal abstract ParentChoice ChooseParents(ParentProblem problem, int toBeat, long work, Budget budget);
}
