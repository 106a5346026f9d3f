namespace HeapLang.Algorithms;

/// <summary>
/// A path decomposition that sweeps each component breadth first from a far corner, which suits grids and meshes, on
/// which the greedy eliminations do badly. Takes O(V + E) steps to learn its width w, and O(w · V) to list its bags.
/// Source: the ordering of Cuthill and McKee, Reducing the bandwidth of sparse symmetric matrices (1969).
/// </summary>
internal static class Sweep
{
    private const long MostEntries = 1 << 25;

    /// <summary>The decomposition, or null when it is wider than given or its bags are too many to list.</summary>
    public static BagSequence? Decompose(Graph graph, int width, Effort effort)
    {
        List<int> order = Order(graph, effort);
        int[] lastSteps = new int[graph.VertexCount];
        for (int step = 0; step < order.Count; step++)
        {
            lastSteps[order[step]] = step;
            foreach (int other in graph.Neighbours(order[step]))
            {
                lastSteps[other] = step;
            }
        }

        (int largest, long entries) = Measure(lastSteps);
        if (largest > width + 1 || entries > MostEntries)
        {
            return null;
        }

        using var memory = new MemoryLease(effort.Budget, "the bags of a path decomposition");
        memory.Grow((4 * entries) + (40L * order.Count));
        var bags = new BagSequence();
        List<int> open = [];
        for (int step = 0; step < order.Count; step++)
        {
            effort.Spend(16 + open.Count);
            open.Insert(~open.BinarySearch(order[step]), order[step]);
            int[] bag = [.. open];
            if (open.RemoveAll(vertex => lastSteps[vertex] == step) > 0)
            {
                bags.Add(bag);
            }
        }

        return bags;
    }

    private static List<int> Order(Graph graph, Effort effort)
    {
        bool[] isOrdered = new bool[graph.VertexCount];
        List<int> order = [];
        foreach (List<int> component in BreadthFirst.Components(graph))
        {
            order.AddRange(BreadthFirst.From(graph, component[^1], isOrdered));
        }

        effort.Spend(8L * (graph.VertexCount + graph.EdgeCount));
        return order;
    }

    private static (int Largest, long Entries) Measure(int[] lastSteps)
    {
        int[] closing = new int[lastSteps.Length];
        Array.ForEach(lastSteps, step => closing[step]++);
        (int open, int largest, long entries) = (0, 0, 0);
        foreach (int closed in closing)
        {
            largest = Math.Max(largest, ++open);
            entries += open;
            open -= closed;
        }

        return (largest, entries);
    }
}
