namespace HeapLang.Algorithms;

/// <summary>What proves a maximum binary tree, where reductions and local search leave a gap.</summary>
public enum MbtMethod
{
    /// <summary>
    /// Our own solvers, joined by branch and cut on hard inputs when <see cref="SolveOptions.Backend"/> is set.
    /// </summary>
    Automatic,

    /// <summary>The dynamic program over a tree decomposition. For graphs only.</summary>
    Treewidth,

    /// <summary>CP-SAT, which needs <see cref="SolveOptions.Backend"/>.</summary>
    Sat,
}
