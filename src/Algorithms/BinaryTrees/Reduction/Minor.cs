namespace HeapLang.Algorithms;

/// <summary>A graph made from a source by deleting and contracting, with what it takes to carry a tree back.</summary>
/// <param name="Graph">What is left.</param>
/// <param name="VertexSources">For each vertex, one of the source's vertices that it stands for.</param>
/// <param name="EdgeSources">For each edge, the source's edge.</param>
/// <param name="Contracted">Each contracted edge of the source, with the vertex that holds it now.</param>
internal sealed record Minor(
    CapacityGraph Graph, int[] VertexSources, int[] EdgeSources, (int Edge, int Vertex)[] Contracted)
{
    /// <summary>The tree of the same weight in the source.</summary>
    public Subtree Lift(Subtree tree)
    {
        bool[] members = tree.Members(Graph);
        List<int> edges = new(tree.Edges.Length + Contracted.Length);
        foreach (int edge in tree.Edges)
        {
            edges.Add(EdgeSources[edge]);
        }

        foreach ((int edge, int vertex) in Contracted)
        {
            if (members[vertex])
            {
                edges.Add(edge);
            }
        }

        return new Subtree(tree.Weight, VertexSources[tree.Anchor], [.. edges]);
    }

    /// <summary>
    /// The connected components that weigh more than <paramref name="weight"/>, heaviest first. O(V + E).
    /// </summary>
    public static List<Minor> ComponentsAbove(int weight, CapacityGraph graph, Effort effort)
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
            Pick(graph.Weights, vertices),
            Pick(graph.Capacities, vertices),
            [.. ends],
            graph.Ranks is null ? null : Pick(graph.Ranks, vertices));
        return new Minor(induced, vertices, [.. edges], []);
    }

    public static int[] Pick(int[] values, int[] places)
    {
        int[] picked = new int[places.Length];
        for (int index = 0; index < places.Length; index++)
        {
            picked[index] = values[places[index]];
        }

        return picked;
    }
}
