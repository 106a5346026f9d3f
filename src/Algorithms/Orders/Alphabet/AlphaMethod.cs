namespace HeapLang.Algorithms;

/// <summary>
/// The routes to the alphabet size under a given order. All give the same size and the same sequence.
/// </summary>
public enum AlphaMethod
{
    /// <summary>The fastest method.</summary>
    Automatic,

    /// <summary>The paper's GreedyAssign. Its path visits every vertex.</summary>
    Greedy,

    /// <summary>A heaviest path in the tournament H(G, γ), which is not built. Its path is short.</summary>
    MinMax,

    /// <summary>A linear program over the <see cref="Polyhedron"/>. Needs <see cref="SolveOptions.Backend"/>.</summary>
    LinearProgram,
}
