using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Makes minors, whose treewidth is at most that of the graph. A vertex of least degree is contracted into the
/// neighbour with which it shares fewest neighbours, in O(d²) steps.
/// Source: Bodlaender, Wolle and Koster, Contraction and treewidth lower bounds (2006), "least-c".
/// </summary>
internal static class Contraction
{
    // Past this degree, counting shared neighbours costs more than it gains.
    private const int MostNeighboursCompared = 48;

    /// <summary>Tells of each record among the least degrees of the minors, which bound the treewidth.</summary>
    public static void FindLowerBounds(Graph graph, Effort effort, Action<int> found)
    {
        using var minor = new ShrinkingGraph(graph, effort);
        var queue = new DegreeQueue(minor);
        int best = 0;
        while (minor.Remaining > best + 1 && queue.TryPeek(out int vertex))
        {
            if (minor.Degree(vertex) > best)
            {
                best = minor.Degree(vertex);
                found(best);
            }

            ContractAway(minor, queue, vertex);
        }
    }

    /// <summary>A minor of at most the given size, in which so many first vertices keep their numbers.</summary>
    public static Graph Minor(Graph graph, int size, int kept, Effort effort)
    {
        using var minor = new ShrinkingGraph(graph, effort);
        var queue = new DegreeQueue(minor, kept);
        while (minor.Remaining > size && queue.TryPeek(out int vertex))
        {
            ContractAway(minor, queue, vertex);
        }

        return minor.ToGraph();
    }

    private static void ContractAway(ShrinkingGraph minor, DegreeQueue queue, int vertex)
    {
        // The list of a vertex stays as it is once the vertex is gone.
        ReadOnlySpan<int> neighbours = minor.Neighbours(vertex);
        if (neighbours.IsEmpty)
        {
            minor.Remove(vertex);
        }
        else
        {
            minor.Contract(vertex, BestPartner(minor, neighbours));
        }

        queue.Update([vertex]);
        queue.Update(neighbours);
    }

    private static int BestPartner(ShrinkingGraph minor, ReadOnlySpan<int> neighbours)
    {
        bool compares = neighbours.Length is > 2 and <= MostNeighboursCompared;
        (int Shared, int Degree, int Vertex) best = (int.MaxValue, 0, 0);
        foreach (int other in neighbours)
        {
            int shared = compares ? neighbours.Length - minor.Strangers(other, neighbours).Length : 0;
            if (shared < best.Shared || (shared == best.Shared && minor.Degree(other) < best.Degree))
            {
                best = (shared, minor.Degree(other), other);
            }
        }

        return best.Vertex;
    }
}
