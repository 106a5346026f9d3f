namespace HeapLang.Algorithms;

/// <summary>The conditions that a tree decomposition can break, in the order in which they are checked.</summary>
public enum DecompositionFaultKind
{
    /// <summary>Bags[0] holds Vertices[0], which the graph does not have.</summary>
    UnknownVertex,

    /// <summary>The edge from Bags[0] to Bags[1] has an end that is not the position of a bag.</summary>
    UnknownBag,

    /// <summary>The edge from Bags[0] to Bags[1] closes a cycle, is a loop, or repeats another.</summary>
    NotATree,

    /// <summary>No path of edges leads from Bags[0] to Bags[1].</summary>
    BagsNotConnected,

    /// <summary>Vertices[0] is in no bag.</summary>
    VertexNotCovered,

    /// <summary>Vertices[0] is in Bags[0] and Bags[1], but not in Bags[2], which lies between them.</summary>
    VertexNotConnected,

    /// <summary>Vertices[0] and Vertices[1] are adjacent, but no bag holds both.</summary>
    EdgeNotCovered,
}
