using System.Collections.Immutable;
using System.Runtime.InteropServices;
using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders;
using HeapLang.Algorithms.Orders.Dags;

namespace HeapLang.Algorithms;

/// <summary>An immutable directed acyclic graph on the vertices 0..n-1. Arcs point from child to parent.</summary>
public sealed class Dag
{
    /// <summary>Builds a DAG in O(V log V + A). Repeated arcs are ignored.</summary>
    /// <exception cref="CycleException">The arcs hold a cycle or a loop.</exception>
    public Dag(int vertexCount, IEnumerable<(int Child, int Parent)> arcs)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        ReadOnlySpan<(int, int)> pairs = arcs is List<(int, int)> list ? CollectionsMarshal.AsSpan(list) : [.. arcs];
        Store = ListedArcs.From(vertexCount, pairs);
    }

    private Dag(ArcStore store) => Store = store;

    /// <summary>The number of vertices.</summary>
    public int VertexCount => Store.VertexCount;

    /// <summary>The number of arcs. The DAG of a sequence counts them on first use, in O(V log V).</summary>
    public long ArcCount => Store.ArcCount;

    /// <summary>Each arc once, in lexicographic order, produced on demand.</summary>
    public IEnumerable<(int Child, int Parent)> Arcs => Store.Arcs;

    /// <summary>All vertices, parents first.</summary>
    public ImmutableArray<int> TopologicalOrder => Store.TopologicalOrder;

    internal ArcStore Store { get; }

    /// <summary>
    /// The permutation DAG of a sequence: an arc from j to i when i &lt; j and sequence[i] ≤ sequence[j].
    /// Takes O(n log n) time and O(n) memory, as the arcs are never stored.
    /// </summary>
    public static Dag FromSequence(ReadOnlySpan<int> sequence) =>
        new(new ImpliedArcs(Permutation.RanksOf(sequence), isReversed: false));

    /// <summary>Whether there is an arc from <paramref name="child"/> to <paramref name="parent"/>.</summary>
    public bool HasArc(int child, int parent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(child);
        ArgumentOutOfRangeException.ThrowIfNegative(parent);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(child, VertexCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(parent, VertexCount);
        return Store.HasArc(child, parent);
    }

    /// <summary>The same vertices with every arc turned round, in O(V).</summary>
    public Dag Reverse() => new(Store.Reverse());

    /// <summary>The transitive closure: an arc from each vertex to each of its ancestors.</summary>
    /// <exception cref="LimitExceededException">The result is too large, or time ran out.</exception>
    public Dag Closure(SolveOptions? options = null) =>
        Store is ListedArcs listed ? new Dag(VertexCount, Reachability.Closure(listed, new Budget(options))) : this;

    /// <summary>The transitive reduction, or Hasse diagram: the fewest arcs that have the same closure.</summary>
    /// <exception cref="LimitExceededException">The result is too large, or time ran out.</exception>
    public Dag Reduction(SolveOptions? options = null) => new(VertexCount, Store.Reduction(new Budget(options)));

    /// <summary>The graph with an edge for each arc.</summary>
    /// <exception cref="LimitExceededException">The result is too large, or time ran out.</exception>
    public Graph Undirected(SolveOptions? options = null) => new(VertexCount, Store.ListArcs(new Budget(options)));

    /// <summary>The parents of each vertex. The DAG of a sequence lists them anew on each call.</summary>
    internal AdjacencyLists Parents(Budget budget) => Store is ListedArcs listed
        ? listed.Parents
        : AdjacencyLists.From(VertexCount, CollectionsMarshal.AsSpan(Store.ListArcs(budget)), bothWays: false);

    /// <summary>The children of each vertex. The DAG of a sequence lists them anew on each call.</summary>
    internal AdjacencyLists Children(Budget budget) => Reverse().Parents(budget);
}
