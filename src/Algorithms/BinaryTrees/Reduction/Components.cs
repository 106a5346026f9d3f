using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>The connected components of a graph, each as a graph of its own. O(V + E).</summary>
internal static class Components
{
    /// <summary>Those that weigh more than <paramref name="weight"/>, heaviest first.</summary>
    public static List<Minor> Above(int weight, CapacityGraph graph, Effort effort)
    {
        int[] numbers = new int[graph.VertexCount];
        Array.Fill(numbers, -1);
        List<Minor> components = [];
        List<int> vertices = [];
        for (int first = 0; first < graph.VertexCount; first++)
        {
            if (numbers[first] < 0 && Explore(graph, first, vertices, numbers, effort) > weight)
            {
                components.Add(Induce(graph, [.. vertices], numbers));
            }
        }

        return components.Count < 2 ? components : [.. components.OrderByDescending(part => part.Graph.TotalWeight)];
    }

    // Lists and numbers the vertices of a component, and returns its weight.
    private static int Explore(CapacityGraph graph, int first, List<int> vertices, int[] numbers, Effort effort)
    {
        int weight = 0;
        vertices.Clear();
        vertices.Add(first);
        numbers[first] = 0;
        for (int index = 0; index < vertices.Count; index++)
        {
            weight += graph.Weights[vertices[index]];
            effort.Spend(graph.Degree(vertices[index]));
            foreach (int half in graph.HalvesAt(vertices[index]))
            {
                if (numbers[graph.Across(half)] < 0)
                {
                    numbers[graph.Across(half)] = vertices.Count;
                    vertices.Add(graph.Across(half));
                }
            }
        }

        return weight;
    }

    private static Minor Induce(CapacityGraph graph, int[] vertices, int[] numbers)
    {
        List<int> edges = [];
        List<int> ends = [];
        foreach (int vertex in vertices)
        {
            foreach (int half in graph.HalvesAt(vertex))
            {
                if (half % 2 == 0)
                {
                    edges.Add(half / 2);
                    ends.Add(numbers[vertex]);
                    ends.Add(numbers[graph.Across(half)]);
                }
            }
        }

        var induced = new CapacityGraph(
            graph.Weights.Pick(vertices),
            graph.Capacities.Pick(vertices),
            [.. ends],
            graph.Ranks is null ? null : graph.Ranks.Pick(vertices));
        return new Minor(induced, vertices, [.. edges], []);
    }
}
