using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>Why some bags and edges are not a tree decomposition of a graph.</summary>
public sealed class DecompositionFault
{
    internal DecompositionFault(DecompositionFaultKind kind, ImmutableArray<int> vertices, ImmutableArray<int> bags)
    {
        Kind = kind;
        Vertices = vertices;
        Bags = bags;
    }

    /// <summary>The broken condition, which also says how to read the vertices and the bags.</summary>
    public DecompositionFaultKind Kind { get; }

    /// <summary>The vertices of the graph at which it is broken.</summary>
    public ImmutableArray<int> Vertices { get; }

    /// <summary>The positions of the bags at which it is broken.</summary>
    public ImmutableArray<int> Bags { get; }

    /// <summary>The fault as a sentence, with vertices and bags counted from 0.</summary>
    public override string ToString() => Kind switch
    {
        DecompositionFaultKind.UnknownVertex =>
            $"bag {Bags[0]} holds {Vertices[0]}, which is not a vertex of the graph",
        DecompositionFaultKind.UnknownBag => $"the edge from bag {Bags[0]} to bag {Bags[1]} ends at no bag",
        DecompositionFaultKind.NotATree => $"the edge from bag {Bags[0]} to bag {Bags[1]} closes a cycle",
        DecompositionFaultKind.BagsNotConnected => $"no path leads from bag {Bags[0]} to bag {Bags[1]}",
        DecompositionFaultKind.VertexNotCovered => $"vertex {Vertices[0]} is in no bag",
        DecompositionFaultKind.VertexNotConnected =>
            $"vertex {Vertices[0]} is in bags {Bags[0]} and {Bags[1]}, but not in bag {Bags[2]} between them",
        _ => $"no bag holds both ends of the edge from {Vertices[0]} to {Vertices[1]}",
    };
}
