using HeapLang.Algorithms.Decompositions;
using HeapLang.Algorithms.Decompositions.Exact;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms;

/// <summary>
/// Tree decompositions of least or nearly least width. The same graph always gets the same decomposition, unless a
/// limit cuts the search short. The graph with no vertices has width -1, and one empty bag.
/// </summary>
public static class Treewidth
{
    /// <summary>A good decomposition, not always optimal, for an effort linear in the size of the graph.</summary>
    /// <exception cref="LimitExceededException">The time or memory limit was reached.</exception>
    /// <exception cref="SolveCanceledException">The call was canceled.</exception>
    public static TreeDecomposition Decompose(Graph graph, SolveOptions? options = null) =>
        Decompose(graph, new Budget(options));

    /// <summary>The treewidth.</summary>
    /// <exception cref="LimitExceededException">A limit was reached. The exception has the bounds.</exception>
    /// <exception cref="SolveCanceledException">The call was canceled. The exception has the bounds.</exception>
    public static int Width(Graph graph, SolveOptions? options = null) =>
        IsTiny(graph) ? TinyTreewidth.Width(graph) : Solve(graph, options).Bounds.Upper;

    /// <summary>A decomposition of least width.</summary>
    /// <exception cref="LimitExceededException">A limit was reached. The exception has the bounds.</exception>
    /// <exception cref="SolveCanceledException">The call was canceled. The exception has the bounds.</exception>
    public static TreeDecomposition Find(Graph graph, SolveOptions? options = null) =>
        IsTiny(graph) ? FindTiny(graph) : Solve(graph, options).Decomposition();

    /// <summary>
    /// Bounds on the treewidth, with a decomposition that attains the upper one. Works until they meet, or until a
    /// limit or cancellation, for which it does not throw.
    /// </summary>
    public static Bounds<TreeDecomposition> Bound(Graph graph, SolveOptions? options = null)
    {
        if (IsTiny(graph))
        {
            TreeDecomposition optimal = FindTiny(graph);
            return new(optimal.Width, optimal.Width, optimal, StopReason.Finished);
        }

        var solver = new TreewidthSolver(graph, new Budget(options), reports: true);
        StopReason reason = Budget.RunUntilStopped(solver.RunToOptimum);
        return new(solver.Bounds.Lower, solver.Bounds.Upper, solver.Decomposition(), reason);
    }

    /// <summary>As the public method, under the budget of another solver, to which it reports no bounds.</summary>
    internal static TreeDecomposition Decompose(Graph graph, Budget budget)
    {
        if (IsTiny(graph))
        {
            return FindTiny(graph);
        }

        var solver = new TreewidthSolver(graph, budget, reports: false);
        solver.RunHeuristics();
        return solver.Decomposition();
    }

    /// <summary>One greedy elimination, in near-linear time. Reports no bounds.</summary>
    internal static TreeDecomposition DecomposeQuickly(Graph graph, Budget budget)
    {
        var solver = new TreewidthSolver(graph, budget, reports: false);
        solver.RunGreedy();
        return solver.Decomposition();
    }

    private static bool IsTiny(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph.VertexCount <= TinyTreewidth.MostVertices;
    }

    private static TreeDecomposition FindTiny(Graph graph) =>
        TinyTreewidth.Decompose(graph).ToDecomposition(graph.VertexCount);

    private static TreewidthSolver Solve(Graph graph, SolveOptions? options)
    {
        var solver = new TreewidthSolver(graph, new Budget(options), reports: true);
        solver.RunToOptimum();
        return solver;
    }
}
