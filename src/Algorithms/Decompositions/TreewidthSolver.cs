namespace HeapLang.Algorithms;

/// <summary>Narrows the bounds on the treewidth of one graph, and holds a valid decomposition at every moment.</summary>
internal sealed class TreewidthSolver(Graph graph, Budget budget, bool reports)
{
    private readonly Effort _effort = new(budget);
    private BagSequence _best = BagSequence.OneBag(graph.VertexCount);

    public int Lower { get; private set; }

    public int Upper => _best.Width;

    public TreeDecomposition Decomposition() => _best.ToDecomposition(graph.VertexCount);

    public void RunGreedy() => MinDegree.Decompose(graph, _effort, Offer);

    public void RunHeuristics()
    {
        RunGreedy();
    }

    public void RunToOptimum()
    {
        RunHeuristics();
        Contraction.FindLowerBounds(graph, _effort, Raise);
        while (Lower < Upper)
        {
            switch (WidthTest.Run(graph, Lower, long.MaxValue / 2, _effort))
            {
                case (Verdict.Fits, { } bags):
                    Offer(bags);
                    break;
                case (Verdict.TooWide, _):
                    Raise(Lower + 1);
                    break;
                default:
                    throw budget.TooLarge("the graph is too large for the exact search");
            }
        }
    }

    private void Offer(BagSequence bags)
    {
        _best = bags.Width <= Upper ? bags : _best;
        Raise(Lower);
    }

    private void Raise(int lower)
    {
        Lower = Math.Max(Lower, lower);
        if (reports)
        {
            budget.Report("searching", Lower, Upper);
        }
    }
}
