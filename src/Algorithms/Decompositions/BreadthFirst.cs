namespace HeapLang.Algorithms;

internal static class BreadthFirst
{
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
