namespace HeapLang.Drawing;

/// <summary>The vertices of a dag along an order, and what is to be shown of them. Links join positions.</summary>
/// <param name="Nodes">The vertices, first to last.</param>
/// <param name="Values">Their labelling, if there is one.</param>
/// <param name="Marks">The arcs and the gaps of an obstruction.</param>
/// <param name="GapsAreDirected">Whether a gap lacks one certain arc, and not an arc either way.</param>
internal sealed record Lineup(Node[] Nodes, IReadOnlyList<int>? Values, Link[] Marks, bool GapsAreDirected)
{
    /// <summary>For the dag of a sequence, the element that each vertex stands for.</summary>
    public string[]? Elements { get; init; }

    public int Count => Nodes.Length;

    /// <summary>The role of the arcs that are not marked.</summary>
    public Role Background => Marks.Length == 0 ? Role.Plain : Role.Pale;
}
