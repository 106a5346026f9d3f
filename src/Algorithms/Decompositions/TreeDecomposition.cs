using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>Bags of vertices joined by edges. Whether they decompose a graph is for the validator to say.</summary>
public sealed class TreeDecomposition
{
    /// <summary>Takes the bags, sorted and without repeats, and the edges as pairs of positions among them.</summary>
    public TreeDecomposition(IEnumerable<IEnumerable<int>> bags, IEnumerable<(int A, int B)> edges)
        : this([.. bags.Select(bag => bag.Order().Distinct().ToImmutableArray())], edges.ToImmutableArray())
    {
    }

    /// <summary>Takes bags that are already rising.</summary>
    internal TreeDecomposition(ImmutableArray<ImmutableArray<int>> bags, ImmutableArray<(int A, int B)> edges)
    {
        Bags = bags;
        Edges = edges;
        Width = bags.IsEmpty ? -1 : bags.Max(bag => bag.Length) - 1;
    }

    /// <summary>The bags, each with its vertices rising.</summary>
    public ImmutableArray<ImmutableArray<int>> Bags { get; }

    /// <summary>The edges of the tree, as pairs of positions in <see cref="Bags"/>.</summary>
    public ImmutableArray<(int A, int B)> Edges { get; }

    /// <summary>The size of the largest bag, less one; -1 when no bag has a vertex.</summary>
    public int Width { get; }
}
