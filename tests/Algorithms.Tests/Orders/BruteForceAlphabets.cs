namespace HeapLang.Algorithms.Tests.Orders;

/// <summary>Alphabet sizes of DAGs on a few vertices, by the definition: a table of the DAGs of all words.</summary>
internal sealed class BruteForceAlphabets
{
    private readonly Dictionary<long, int> _leastSize = [];
    private readonly (int Child, int Parent)[] _pairs;
    private readonly int _vertexCount;

    public BruteForceAlphabets(int vertexCount)
    {
        _vertexCount = vertexCount;
        _pairs = [.. DagFamilies.ArcsOf(new int[vertexCount])];
        foreach (int[] word in SequenceFamily.Words(vertexCount, vertexCount))
        {
            long shape = Shape((child, parent) => word[parent] <= word[child]);
            _leastSize[shape] = Math.Min(_leastSize.GetValueOrDefault(shape, vertexCount), word.Distinct().Count());
        }
    }

    /// <summary>Every DAG whose vertices are numbered parents first, which covers all up to isomorphism.</summary>
    public IEnumerable<Dag> AllDags => Enumerable.Range(0, 1 << _pairs.Length)
        .Select(shape => new Dag(_vertexCount, _pairs.Where((_, bit) => ((shape >> bit) & 1) == 1)));

    public static IEnumerable<int[]> TopologicalOrders(Dag dag)
    {
        IEnumerable<int[]> orders = [[]];
        int[] vertices = [.. Enumerable.Range(0, dag.VertexCount)];
        ILookup<int, int> parents = dag.Arcs.ToLookup(arc => arc.Child, arc => arc.Parent);
        foreach (int _ in vertices)
        {
            orders = orders.SelectMany(order => vertices
                .Where(vertex => !order.Contains(vertex) && parents[vertex].All(order.Contains))
                .Select(vertex => (int[])[.. order, vertex]));
        }

        return orders;
    }

    /// <summary>Null stands for infinity.</summary>
    public int? Under(Dag dag, int[] topologicalOrder)
    {
        long shape = Shape((child, parent) => dag.HasArc(topologicalOrder[child], topologicalOrder[parent]));
        return _leastSize.TryGetValue(shape, out int size) ? size : null;
    }

    public int? Minimum(Dag dag) => TopologicalOrders(dag).Min(order => Under(dag, order));

    private long Shape(Func<int, int, bool> hasArc) =>
        _pairs.Aggregate(0L, (shape, pair) => (2 * shape) + (hasArc(pair.Child, pair.Parent) ? 1 : 0));
}
