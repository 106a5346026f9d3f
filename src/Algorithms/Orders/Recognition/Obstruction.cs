using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>A proof that no sequence has a given DAG, at all or along a given order.</summary>
public sealed class Obstruction
{
    /// <summary>Holds a claim as it is. <see cref="ObstructionValidator"/> checks it.</summary>
    public Obstruction(ObstructionKind kind, ImmutableArray<int> vertices)
    {
        Kind = kind;
        Vertices = vertices.IsDefault ? throw new ArgumentNullException(nameof(vertices)) : vertices;
    }

    /// <summary>What is wrong, and so how to read <see cref="Vertices"/>.</summary>
    public ObstructionKind Kind { get; }

    /// <summary>The vertices that show it, arranged as each <see cref="ObstructionKind"/> describes.</summary>
    public ImmutableArray<int> Vertices { get; }
}
