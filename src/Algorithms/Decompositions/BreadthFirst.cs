namespace HeapLang.Algorithms;

/// <summary>Lists the components of a graph in breadth-first order, in O(V + E).</summary>
internal static class BreadthFirst
{
    /// <summary>Each component, from its least vertex.</summary>
    public static IEnumerable<List<int>> Components(Graph graph)
    {
        bool[] isSeen = new bool[graph.VertexCount];
        for (int start = 0; start < graph.VertexCount; start++)
        {
            if (!isSeen[start])
            {
                yield return From(graph, start, isSeen);
            }
        }
    }

    /// <summary>The component of a vertex, nearest first. Marks its vertices as seen.</summary>
    public static List<int> From(Graph graph, int start, bool[] isSeen)
    {
        List<int> order = [start];
        isSeen[start] = true;
        for (int index = 0; index < order.Count; index++)
        {
            foreach (int next in graph.Neighbours(order[index]))
            {
                if (!isSeen[next])
                {
                    isSeen[next] = true;
                    order.Add(next);
                }
            }
        }

        return order;
    }
}
