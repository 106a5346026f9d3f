using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>Lists the components of a graph in breadth-first order, in O(V + E).</summary>
internal static class BreadthFirst
{
    /// <summary>Each component, from its least vertex.</summary>
    public static IEnumerable<List<int>> Components(Graph graph, Effort effort)
    {
        bool[] isSeen = new bool[graph.VertexCount];
        for (int start = 0; start < graph.VertexCount; start++)
        {
            if (!isSeen[start])
            {
                List<int> component = [];
                Append(graph, start, isSeen, component, effort);
                yield return component;
            }
        }
    }

    /// <summary>All vertices, a component at a time, each from a vertex that is farthest from its least one.</summary>
    public static List<int> FromFarEnds(Graph graph, Effort effort)
    {
        bool[] isSeen = new bool[graph.VertexCount];
        var order = new List<int>(graph.VertexCount);
        foreach (List<int> component in Components(graph, effort))
        {
            Append(graph, component[^1], isSeen, order, effort);
        }

        return order;
    }

    private static void Append(Graph graph, int start, bool[] isSeen, List<int> order, Effort effort)
    {
        order.Add(start);
        isSeen[start] = true;
        for (int index = order.Count - 1; index < order.Count; index++)
        {
            effort.Spend(4 + graph.Degree(order[index]));
            foreach (int next in graph.Neighbours(order[index]))
            {
                if (!isSeen[next])
                {
                    isSeen[next] = true;
                    order.Add(next);
                }
            }
        }
    }
}
