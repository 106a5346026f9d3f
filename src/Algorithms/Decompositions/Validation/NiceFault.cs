namespace HeapLang.Algorithms;

/// <summary>The conditions that a nice tree decomposition can break.</summary>
public enum NiceFaultKind
{
    /// <summary>The nodes are not one tree with children before parents and the root last.</summary>
    NotARootedTree,

    /// <summary>The bag of the root is not empty.</summary>
    RootNotEmpty,

    /// <summary>The bag, children or vertices of a node do not fit its kind.</summary>
    WrongForItsKind,

    /// <summary>The bags are not a tree decomposition of the graph.</summary>
    NotADecomposition,

    /// <summary>A node introduces a pair that is not an edge, or an edge that was introduced before.</summary>
    ExtraEdge,

    /// <summary>An edge is introduced outside the run of such nodes below the drop of one of its ends.</summary>
    MisplacedEdge,

    /// <summary>Some edge is never introduced.</summary>
    MissingEdge,
}

/// <summary>Why some nodes are not a nice tree decomposition of a graph.</summary>
/// <param name="Kind">The broken condition.</param>
/// <param name="Node">The position of the node that breaks it, or null when no single node does.</param>
public sealed record NiceFault(NiceFaultKind Kind, int? Node);
