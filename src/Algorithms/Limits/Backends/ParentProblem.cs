namespace HeapLang.Algorithms.Limits.Backends;

/// <summary>
/// A tree problem for the backend: use some vertices, and give each but one root a used parent. Where the arcs have
/// cycles, a choice of CP-SAT may hold cycles that miss the root; only those within <see cref="Cuts"/> are ruled out.
/// </summary>
/// <param name="Weights">What using each vertex is worth.</param>
/// <param name="MostChildren">The most children of each vertex.</param>
/// <param name="Arcs">The parents to choose from.</param>
/// <param name="Roots">The vertices that may be the root. CP-SAT takes the first that is used.</param>
/// <param name="IsUndirected">Arcs 2e and 2e + 1 are one edge, and the root may have one more child.</param>
internal sealed record ParentProblem(
    int[] Weights, int[] MostChildren, (int Child, int Parent)[] Arcs, int[] Roots, bool IsUndirected)
{
    /// <summary>Sets of vertices that, if used at all, must hold the root or have a parent outside.</summary>
    public List<int[]> Cuts { get; } = [];
}
