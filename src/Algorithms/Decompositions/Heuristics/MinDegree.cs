namespace HeapLang.Algorithms;

/// <summary>
/// Eliminates a vertex of least degree, again and again, in O(w²) steps for each bag. The steps are capped at a
/// multiple of V + E, which only a very wide graph reaches; what is left then makes one bag.
/// Source: Bodlaender and Koster, Treewidth computations I. Upper bounds (2010).
/// </summary>
internal static class MinDegree
{
    private const long BaseSteps = 400_000_000;
    private const long StepsPerElement = 500;

    /// <summary>Gives its bags to <paramref name="found"/>, even when a limit cuts it short and is thrown on.</summary>
    public static void Decompose(Graph graph, Effort effort, Action<BagSequence> found)
    {
        long stop = effort.Spent + BaseSteps + (StepsPerElement * ((long)graph.VertexCount + graph.EdgeCount));
        using var shrinking = new ShrinkingGraph(graph, effort);
        var queue = new DegreeQueue(shrinking);
        try
        {
            while (effort.Spent < stop && queue.TryPeek(out int vertex))
            {
                queue.Update(shrinking.Eliminate(vertex));
            }
        }
        finally
        {
            found(shrinking.Finish());
        }
    }
}
