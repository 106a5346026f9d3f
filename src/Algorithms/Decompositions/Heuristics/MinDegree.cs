using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Heuristics;

/// <summary>
/// Eliminates a vertex of least degree, again and again, in O(w²) steps for each bag. What is left when the
/// steps run out makes one bag.
/// Source: Bodlaender and Koster, Treewidth computations I. Upper bounds (2010).
/// </summary>
internal static class MinDegree
{
    /// <summary>Gives its bags to <paramref name="found"/>, even when a limit cuts it short and is thrown on.</summary>
    public static void Decompose(Graph graph, long steps, Effort effort, Action<BagSequence> found)
    {
        long stop = effort.Spent + steps;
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
