using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>The five kinds of node in a nice tree decomposition.</summary>
public enum NiceNodeKind
{
    /// <summary>No children, and an empty bag.</summary>
    Leaf,

    /// <summary>The bag of its one child, with one more vertex.</summary>
    IntroduceVertex,

    /// <summary>The bag of its one child, which holds both ends of the edge that is introduced.</summary>
    IntroduceEdge,

    /// <summary>The bag of its one child, less one vertex.</summary>
    Drop,

    /// <summary>The bag of both its children.</summary>
    Join,
}

/// <summary>One node of a nice tree decomposition.</summary>
public sealed class NiceNode
{
    /// <summary>Takes the parts of a node. Whether they fit is for <see cref="NiceValidator"/> to say.</summary>
    public NiceNode(NiceNodeKind kind, IEnumerable<int> bag, IEnumerable<int> children, IEnumerable<int> vertices)
        : this(kind, bag.Order().Distinct().ToImmutableArray(), [.. children], [.. vertices])
    {
    }

    /// <summary>Takes a bag that is already rising.</summary>
    internal NiceNode(
        NiceNodeKind kind, ImmutableArray<int> bag, ImmutableArray<int> children, ImmutableArray<int> vertices)
    {
        Kind = kind;
        Bag = bag;
        Children = children;
        Vertices = vertices;
    }

    /// <summary>How its bag comes from those of its children.</summary>
    public NiceNodeKind Kind { get; }

    /// <summary>The vertices of its bag, rising.</summary>
    public ImmutableArray<int> Bag { get; }

    /// <summary>The positions of its children among the nodes.</summary>
    public ImmutableArray<int> Children { get; }

    /// <summary>The vertex introduced or dropped, or the two ends of the edge introduced, rising; else none.</summary>
    public ImmutableArray<int> Vertices { get; }
}
