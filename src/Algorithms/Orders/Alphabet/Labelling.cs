using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>
/// A sequence that has a given DAG along an order, with a proof that the order allows no fewer values.
/// </summary>
public sealed class Labelling
{
    /// <summary>Holds a claim as it is. <see cref="LabellingValidator"/> checks it.</summary>
    public Labelling(int size, ImmutableArray<int> order, ImmutableArray<int> sequence, ImmutableArray<int> path)
    {
        Size = size;
        Order = order.IsDefault ? throw new ArgumentNullException(nameof(order)) : order;
        Sequence = sequence.IsDefault ? throw new ArgumentNullException(nameof(sequence)) : sequence;
        Path = path.IsDefault ? throw new ArgumentNullException(nameof(path)) : path;
    }

    /// <summary>The alphabet size: the number of distinct values. It is 0 for no vertices.</summary>
    public int Size { get; }

    /// <summary>The vertices, parents first.</summary>
    public ImmutableArray<int> Order { get; }

    /// <summary>The values, from 1 to <see cref="Size"/>, along <see cref="Order"/>.</summary>
    public ImmutableArray<int> Sequence { get; }

    /// <summary>
    /// The vertices of a heaviest path in the tournament H(G, γ), from the highest value down. A step follows an arc,
    /// or goes to a later vertex that is not a child. There are Size - 1 steps of the second kind, and each needs a
    /// lower value.
    /// </summary>
    public ImmutableArray<int> Path { get; }
}
