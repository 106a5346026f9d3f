namespace HeapLang.Algorithms;

/// <summary>
/// Solves a connected kernel by enforcing the capacities of as few hubs as it can. With the others set free the graph
/// shrinks much further, and its exact optimum is an upper bound. Local search then tries to span the same vertices
/// within all capacities. If it cannot, the hubs in its way are enforced too, so at worst all of them are in the end.
/// </summary>
internal sealed class HubRelaxation(
    CapacityGraph graph, KernelBounds bounds, MbtMethod method, TreeBounds progress, Budget budget)
{
    private readonly Effort _effort = new(budget);
    private readonly bool[] _isEnforced = new bool[graph.VertexCount];
    private TreeSearch? _search;
    private Subtree _known = Subtree.HeaviestVertex(graph);

    private TreeSearch Search => _search ??= new TreeSearch(graph, _effort);

    public void Solve()
    {
        bounds.Offer(_known);
        while (!bounds.IsSettled && SolveRelaxation() is { } relaxed)
        {
            progress.Enter("local search");
            List<int> obstacles = Search.Realise(relaxed, _isEnforced, _known, effort: 4);
            Improve(effort: 4);
            obstacles.ForEach(hub => _isEnforced[hub] = true);
        }
    }

    // The best tree under the enforced capacities, or null once it is known not to beat the best real one.
    private Subtree? SolveRelaxation()
    {
        Minor kernel = TreeKernel.Of(graph, _isEnforced, _effort);
        var prover = new KernelProver(kernel.Graph, method, progress, budget);
        var relaxed = new KernelBounds(bounds.ToBeat, bounds.Upper, onTree: null, bounds.Limit);
        for (long work = KernelProver.FirstTurn; ; work *= 4)
        {
            prover.TakeTurn(relaxed, work);
            if (!relaxed.IsSettled)
            {
                SearchFor(work);
                relaxed.Raise(bounds.ToBeat);
            }

            if (relaxed.IsSettled)
            {
                bounds.Limit(relaxed.ToBeat);
                return bounds.IsSettled ? null : kernel.Lift(relaxed.Best!);
            }
        }
    }

    private void SearchFor(long work)
    {
        progress.Enter("local search");
        Search.Load(_known);
        for (long end = _effort.Spent + work; _effort.Spent < end && !bounds.IsSettled;)
        {
            Improve(effort: 4);
        }
    }

    // Sweeps for as long as that gains weight.
    private void Improve(int effort)
    {
        Keep();
        for (int before = 0; before < Search.Weight && !bounds.IsSettled;)
        {
            before = Search.Weight;
            Search.Sweep(bounds.Upper, effort);
            Keep();
        }
    }

    private void Keep()
    {
        if (Search.Weight >= _known.Weight)
        {
            _known = Search.ToSubtree();
            bounds.Offer(_known);
        }
    }
}
