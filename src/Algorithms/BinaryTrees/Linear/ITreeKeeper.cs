namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// What <see cref="BranchAndCut"/> needs of a graph or a DAG: it makes the trees, and holds the bounds.
/// </summary>
internal interface ITreeKeeper
{
    /// <summary>The weight of the best tree so far. No single vertex weighs more.</summary>
    int ToBeat { get; }

    /// <summary>Makes a tree that is like the shares. If they are those of a tree, it weighs no less.</summary>
    void Round(TreeShares shares);

    void Limit(int upper);
}
