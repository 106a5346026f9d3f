using System.Runtime.InteropServices;
using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>
/// A simple graph whose vertices have a weight and a capacity, the most tree edges that they may take. A vertex with
/// more edges than capacity is a hub, and any other is free. Edge e has the two halves 2e and 2e + 1.
/// </summary>
internal sealed class CapacityGraph
{
    private readonly int[] _starts;
    private readonly int[] _halves;

    /// <summary>Takes the arrays over, and lowers each capacity to the vertex's degree.</summary>
    public CapacityGraph(int[] weights, int[] capacities, int[] ends, int[]? ranks)
    {
        (Weights, Capacities, Ends, Ranks) = (weights, capacities, ends, ranks);
        _starts = new int[weights.Length + 1];
        _halves = new int[ends.Length];
        foreach (int end in ends)
        {
            _starts[end]++;
        }

        for (int vertex = 0; vertex < weights.Length; vertex++)
        {
            int start = vertex == 0 ? 0 : _starts[vertex - 1];
            capacities[vertex] = Math.Min(capacities[vertex], _starts[vertex]);
            _starts[vertex] += start;
            TotalWeight += weights[vertex];
            HasOnlyPaths &= capacities[vertex] <= 2;
        }

        _starts[^1] = ends.Length;
        for (int half = ends.Length - 1; half >= 0; half--)
        {
            _halves[--_starts[ends[half]]] = half;
        }
    }

    public int VertexCount => Weights.Length;

    public int EdgeCount => Ends.Length / 2;

    public int TotalWeight { get; }

    /// <summary>Whether no capacity is above 2, as at arity 1.</summary>
    public bool HasOnlyPaths { get; } = true;

    public int[] Weights { get; }

    public int[] Capacities { get; }

    /// <summary>The vertex at each half of an edge.</summary>
    public int[] Ends { get; }

    /// <summary>When each vertex is eliminated, if the caller gave a decomposition.</summary>
    public int[]? Ranks { get; }

    public int Degree(int vertex) => _starts[vertex + 1] - _starts[vertex];

    public bool IsHub(int vertex) => Degree(vertex) > Capacities[vertex];

    /// <summary>Where a vertex's halves start, when those of all vertices are listed in turn.</summary>
    public int StartOf(int vertex) => _starts[vertex];

    public ReadOnlySpan<int> HalvesAt(int vertex) => _halves.AsSpan(_starts[vertex], Degree(vertex));

    public int Across(int half) => Ends[half ^ 1];

    public (int U, int V) EndsOf(int edge) => (Ends[2 * edge], Ends[(2 * edge) + 1]);

    /// <summary>
    /// The fewest vertices of which each tree above <paramref name="toBeat"/> has one, heaviest first.
    /// </summary>
    public int[] HeavyVertices(int toBeat)
    {
        int left = TotalWeight;
        IEnumerable<int> heaviestFirst = Enumerable.Range(0, VertexCount).OrderBy(vertex => -Weights[vertex]);
        return [.. heaviestFirst.TakeWhile(vertex => (left -= Weights[vertex]) + Weights[vertex] > toBeat)];
    }

    /// <summary>The problem of the trees that hold one of <paramref name="roots"/>. Its arcs are the halves.</summary>
    public ParentProblem ToProblem(int[] roots) => new(
        Weights,
        [.. Capacities.Select(capacity => capacity - 1)],
        [.. Enumerable.Range(0, Ends.Length).Select(half => (Ends[half], Across(half)))],
        roots,
        IsUndirected: true);

    public AdjacencyLists ToLists() =>
        AdjacencyLists.From(VertexCount, MemoryMarshal.Cast<int, (int, int)>(Ends), bothWays: true);

    public Graph ToGraph() => new(VertexCount, Enumerable.Range(0, EdgeCount).Select(EndsOf));
}
