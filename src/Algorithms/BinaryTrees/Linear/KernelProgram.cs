using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// Branch and cut on a connected graph, less its spare twins. What the prices rule out is deleted, and the rest is
/// reduced to a kernel again. Once that has half the edges, the search starts afresh on it.
/// </summary>
internal sealed class KernelProgram : IDisposable
{
    // The first solve cannot pause, so on a huge graph it waits until the turns are nearly as long.
    private const int MostTurnsForFirstSolve = 64;

    private readonly KernelBounds _bounds;
    private readonly SolverBackend _backend;
    private readonly Effort _effort;
    private Remnant _searched;
    private BranchAndCut? _search;

    public KernelProgram(CapacityGraph graph, KernelBounds bounds, SolverBackend backend, Effort effort)
    {
        (_bounds, _backend, _effort) = (bounds, backend, effort);
        bool[] isSpare = SpareTwins.Of(graph, effort);
        _searched = Remnant.Whole(graph);
        _searched = Left = Without(edge => isSpare[graph.Ends[2 * edge]] || isSpare[graph.Across(2 * edge)]);
    }

    /// <summary>Where a better tree may still be. It has an edge unless the bounds are settled.</summary>
    public Remnant Left { get; private set; }

    public void Run(long work)
    {
        CapacityGraph graph = _searched.Graph;
        if (_bounds.IsSettled || TreeRelaxation.FirstCost(graph) / MostTurnsForFirstSolve > work)
        {
            return;
        }

        _search ??= new BranchAndCut(
            graph.ToProblem(Roots(graph)), new KernelKeeper(_searched, _bounds, _effort), _backend, _effort);
        if (_search.Run(work) || _bounds.IsSettled)
        {
            return;
        }

        TreeColumns columns = _search.Columns;
        Left = Without(edge => Array.TrueForAll(columns.Link(2 * edge).Columns, columns.IsRuledOut));
        if (2 * Left.Graph.EdgeCount < graph.EdgeCount)
        {
            Dispose();
            (_searched, _search) = (Left, null);
        }
    }

    public void Dispose() => _search?.Dispose();

    private Remnant Without(Func<int, bool> isNeedless)
    {
        Remnant left = _searched.Without(isNeedless, _bounds.ToBeat, _effort);
        _bounds.Offer(left.Lift(Subtree.HeaviestVertex(left.Graph)));
        _bounds.Limit(left.Graph.TotalWeight);
        return left;
    }

    // A tree with an edge that holds a leaf holds its neighbour too. The first root is the one least likely left out.
    private int[] Roots(CapacityGraph graph) =>
    [
        .. graph.HeavyVertices(_bounds.ToBeat)
            .Select(vertex => graph.HalvesAt(vertex) is [int only] ? graph.Across(only) : vertex)
            .Distinct()
            .OrderByDescending(vertex =>
                graph.Weights[vertex] + graph.Capacities[vertex] + int.Log2(graph.Degree(vertex)))
            .ThenByDescending(graph.Degree),
    ];
}
