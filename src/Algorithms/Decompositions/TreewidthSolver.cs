using HeapLang.Algorithms.Decompositions.Exact;
using HeapLang.Algorithms.Decompositions.Heuristics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>
/// Narrows the bounds on the treewidth of one graph, cheapest steps first, and has a valid decomposition to give
/// wherever a limit stops it.
/// </summary>
internal sealed class TreewidthSolver
{
    // From this size on, a pass over the whole graph takes long enough for the order of the passes to matter.
    private const int LargeGraph = 50_000;
    private const int SampleSize = 4096;

    private readonly Graph _graph;
    private readonly Effort _effort;
    private readonly bool _reports;
    private string _stage = "";

    /// <summary>Only a solver that reports tells its bounds to the budget, which may be another problem's.</summary>
    public TreewidthSolver(Graph graph, Budget budget, bool reports)
    {
        _graph = graph;
        _effort = new Effort(budget);
        _reports = reports;
        Bounds = new WidthBounds(graph.VertexCount, LeastWidthForEdges(graph), _ => Report());
    }

    public WidthBounds Bounds { get; }

    public TreeDecomposition Decomposition() => Bounds.Best().ToDecomposition(_graph.VertexCount);

    public void RunGreedy() => MinDegree.Decompose(_graph, 200_000_000 + (500 * _graph.Size), _effort, Bounds.Offer);

    public void RunHeuristics()
    {
        Enter("first bounds");
        using KernelSolver? solver = Reduce();
        solver?.RunHeuristics();
    }

    public void RunToOptimum()
    {
        // A rough sweep is the one pass that bounds a large mesh well, so it comes before any that a limit may cut.
        Enter("first bounds");
        if (_graph.VertexCount >= LargeGraph && !Bounds.HaveMet)
        {
            int widest = _graph.VertexCount / 16;
            Bounds.Offer(BreadthFirstSweep.Decompose(_graph, widest, _effort, entries: 6 * _graph.Size));
        }

        using KernelSolver? solver = Reduce();
        solver?.RunToOptimum();
        if (!Bounds.HaveMet)
        {
            throw _effort.Budget.TooLarge(
                $"the exact search for the treewidth holds at most {WidthTest.MostVertices} vertices at once, and "
                + "found no proof that small in this graph, so more time or memory would not help");
        }
    }

    // A graph of width k has at most k · V - k(k + 1) / 2 edges.
    private static int LeastWidthForEdges(Graph graph)
    {
        long width = Math.Min(0, graph.VertexCount - 1);
        while ((width * graph.VertexCount) - (width * (width + 1) / 2) < graph.EdgeCount)
        {
            width++;
        }

        return (int)width;
    }

    // Null when the first bounds meet.
    private KernelSolver? Reduce()
    {
        (Graph graph, WidthBounds bounds) = (_graph, Bounds);
        if (graph.VertexCount >= LargeGraph && !bounds.HaveMet)
        {
            // A sample often has the lower bound that the reductions need, and then all else runs on a small graph.
            Contraction.FindLowerBounds(Subgraph.DenseSample(graph, SampleSize, _effort), _effort, bounds.Raise);
            (graph, bounds) = Shrink(graph, bounds);
        }

        FindFirstBounds(graph, bounds);
        if (bounds.HaveMet)
        {
            return null;
        }

        Enter("searching");
        (graph, bounds) = Shrink(graph, bounds);
        return new KernelSolver(graph, bounds, _effort);
    }

    private (Graph, WidthBounds) Shrink(Graph graph, WidthBounds bounds)
    {
        if (bounds.HaveMet)
        {
            return (graph, bounds);
        }

        var kernel = new WidthKernel(graph, bounds.Lower, _effort);
        return (kernel.Graph, bounds.For(kernel));
    }

    // The elimination is kept short, so that a wide graph soon has both bounds.
    private void FindFirstBounds(Graph graph, WidthBounds bounds)
    {
        if (!bounds.HaveMet)
        {
            MinDegree.Decompose(graph, 10_000_000 + (50 * graph.Size), _effort, bounds.Offer);
        }

        if (!bounds.HaveMet)
        {
            bounds.Offer(BreadthFirstSweep.Decompose(graph, Math.Min(bounds.Upper, Bounds.Upper) - 1, _effort));
            Contraction.FindLowerBounds(graph, _effort, bounds.Raise);
        }
    }

    private void Enter(string stage)
    {
        _stage = stage;
        Report();
    }

    private void Report()
    {
        if (_reports)
        {
            _effort.Budget.Report(_stage, Bounds.Lower, Bounds.Upper);
        }
    }
}
