using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// What is left of a graph once its almost simplicial vertices of degree at most k are eliminated: those whose
/// neighbours, but for one, form a clique. The kernel is a minor, and the graph has width at most max(k, its width).
/// Takes O(k²) steps for each vertex tried.
/// Source: Bodlaender, Koster and van den Eijkhof, Preprocessing rules for triangulation of probabilistic
/// networks (2005).
/// </summary>
internal sealed class WidthKernel
{
    private readonly BagSequence _eliminated;
    private readonly int[] _names;

    public WidthKernel(Graph graph, int width, Effort effort)
    {
        using var shrinking = new ShrinkingGraph(graph, effort);

        // A new edge can also free a vertex next to both its ends. Further passes find those, while they pay.
        int before;
        do
        {
            before = shrinking.Remaining;
            Reduce(shrinking, width);
        }
        while (before - shrinking.Remaining > shrinking.Remaining / 64);

        _eliminated = shrinking.Bags;
        _names = shrinking.RemainingVertices();
        Graph = _eliminated.Count == 0 ? graph : shrinking.ToGraph();
    }

    public Graph Graph { get; }

    /// <summary>The width of the bags of the eliminated vertices.</summary>
    public int EliminatedWidth => _eliminated.Width;

    /// <summary>A decomposition of the whole graph, from one of the kernel.</summary>
    public BagSequence Lift(BagSequence bags)
    {
        if (_names is [] || _eliminated.Count == 0)
        {
            return _names is [] ? _eliminated : bags;
        }

        var whole = new BagSequence();
        whole.AddRange(_eliminated);
        whole.AddRange(bags.Renamed(vertex => _names[vertex]));
        return whole;
    }

    private static void Reduce(ShrinkingGraph graph, int width)
    {
        var waiting = new Queue<int>(graph.RemainingVertices());
        bool[] isSettled = new bool[graph.VertexCount];
        while (waiting.TryDequeue(out int vertex))
        {
            isSettled[vertex] = true;
            if (graph.Contains(vertex) && graph.Degree(vertex) <= width && IsAlmostSimplicial(graph, vertex))
            {
                foreach (int member in graph.Eliminate(vertex))
                {
                    if (isSettled[member])
                    {
                        isSettled[member] = false;
                        waiting.Enqueue(member);
                    }
                }
            }
        }
    }

    // The missing edges among the neighbours must form a star: one centre, and at most one missing at each other.
    private static bool IsAlmostSimplicial(ShrinkingGraph graph, int vertex)
    {
        ReadOnlySpan<int> neighbours = graph.Neighbours(vertex);
        if (neighbours.Length <= 2)
        {
            return true;
        }

        int ends = 0;
        int most = 0;
        foreach (int other in neighbours)
        {
            int missing = graph.Strangers(other, neighbours).Length;
            if (missing > 1 && most > 1)
            {
                return false;
            }

            ends += missing;
            most = Math.Max(most, missing);
        }

        return ends == 2 * most;
    }
}
