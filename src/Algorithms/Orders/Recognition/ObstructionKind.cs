namespace HeapLang.Algorithms;

/// <summary>The ways in which a DAG, or an order of it, can fail to come from a sequence.</summary>
public enum ObstructionKind
{
    /// <summary>The vertices (u, v, w) have the arcs u → v and v → w, but not u → w.</summary>
    MissingTransitiveArc,

    /// <summary>
    /// The vertices (u, w, v) stand in the order as listed, and have the arc v → u, but neither v → w nor w → u.
    /// </summary>
    Umbrella,

    /// <summary>The vertices (child, parent) are an arc, and the order has the child first.</summary>
    ForwardArc,

    /// <summary>
    /// The vertices are a closed walk of odd length, which may repeat vertices. No arc joins neighbours on the walk,
    /// and vertices two steps apart are equal or joined by an arc. An umbrella-free order would put each vertex before
    /// both of its neighbours or after both, by turns, which an odd length does not allow.
    /// </summary>
    ForcingCycle,
}
