namespace HeapLang.Algorithms.BinaryTrees.Blocks;

/// <summary>When a kernel is split into its blocks. The size of the tree does not depend on it.</summary>
internal enum BlockUse
{
    /// <summary>In turns with the work on the whole kernel, once that has failed to settle it quickly.</summary>
    InTurns,

    /// <summary>Never, so that the step can be timed against its absence.</summary>
    Never,

    /// <summary>Always, and with no work on the whole kernel, so that the step can be tested alone.</summary>
    Alone,
}
