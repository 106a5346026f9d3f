using System.Collections.Immutable;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>How a <see cref="Dag"/> holds its arcs: listed, or implied by a sequence.</summary>
internal abstract class ArcStore
{
    public abstract int VertexCount { get; }

    public abstract long ArcCount { get; }

    public abstract IEnumerable<(int Child, int Parent)> Arcs { get; }

    public abstract ImmutableArray<int> TopologicalOrder { get; }

    public abstract bool HasArc(int child, int parent);

    /// <summary>The number of parents of a vertex, less the number of its children. O(1).</summary>
    public abstract int ParentsLessChildren(int vertex);

    /// <summary>An arc whose child has a lower position than its parent, or null.</summary>
    public abstract (int Child, int Parent)? FindForwardArc(int[] positionOf);

    public abstract ArcStore Reverse();

    public abstract List<(int, int)> Reduction(Budget budget);

    public List<(int, int)> ListArcs(Budget budget)
    {
        var buffer = new ArcBuffer(budget, $"a list of {ArcCount} arcs");
        buffer.MakeRoom(ArcCount);
        foreach ((int child, int parent) in Arcs)
        {
            buffer.Add(child, parent);
        }

        return buffer.Arcs;
    }
}
