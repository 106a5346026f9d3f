namespace HeapLang.Algorithms;

/// <summary>
/// Narrows the bounds on the treewidth of one graph, cheapest steps first, and has a valid decomposition to give
/// wherever a limit stops it.
/// </summary>
internal sealed class TreewidthSolver
{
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

    private long Size => (long)_graph.VertexCount + _graph.EdgeCount;

    public TreeDecomposition Decomposition() => Bounds.Best().ToDecomposition(_graph.VertexCount);

    public void RunGreedy() => MinDegree.Decompose(_graph, 200_000_000 + (500 * Size), _effort, Bounds.Offer);

    public void RunHeuristics()
    {
        using KernelSolver? solver = Reduce();
        solver?.RunHeuristics();
    }

    public void RunToOptimum()
    {
        using KernelSolver? solver = Reduce();
        solver?.RunToOptimum();
        if (!Bounds.HaveMet)
        {
            throw _effort.Budget.TooLarge($"the exact search cannot hold more than {WidthTest.MostVertices} vertices");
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

    // Null when the first bounds meet. The first elimination is kept short, so that a wide graph soon has both bounds.
    private KernelSolver? Reduce()
    {
        Enter("first bounds");
        if (!Bounds.HaveMet)
        {
            MinDegree.Decompose(_graph, 10_000_000 + (50 * Size), _effort, Bounds.Offer);
        }

        if (!Bounds.HaveMet)
        {
            Bounds.Offer(Sweep.Decompose(_graph, Bounds.Upper - 1, _effort));
            Contraction.FindLowerBounds(_graph, _effort, Bounds.Raise);
        }

        if (Bounds.HaveMet)
        {
            return null;
        }

        Enter("searching");
        var kernel = new Kernel(_graph, Bounds.Lower, _effort);
        return new KernelSolver(kernel.Graph, Bounds.For(kernel), _effort);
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
