using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>Seeded graphs and DAGs with hubs, where a tree of bounded arity cannot span.</summary>
public static class TreeInputs
{
    /// <summary>A small graph in which a few hubs have most of the edges. It is often disconnected.</summary>
    public static Graph WithHubs(Random random, int vertexCount) =>
        new(vertexCount, PairsWithHubs(random, vertexCount));

    /// <summary>
    /// A small DAG in which a few parents have most of the arcs, with its vertices in no useful order.
    /// </summary>
    public static Dag DagWithHubs(Random random, int vertexCount)
    {
        int[] names = Shuffled(random, vertexCount);
        return new Dag(
            vertexCount, PairsWithHubs(random, vertexCount).Select(arc => (names[arc.Later], names[arc.Earlier])));
    }

    /// <summary>
    /// A random k-tree, with its decomposition, of which each edge is kept with the given chance. Each new vertex joins
    /// a clique drawn from all so far, so that old vertices become hubs, and keeps one edge at least.
    /// </summary>
    public static (Graph Graph, TreeDecomposition Decomposition) PartialKTree(
        int seed, int vertexCount, int width, double keep = 0.5)
    {
        var random = new Random(seed);
        List<int[]> bags = [[.. Enumerable.Range(0, width + 1)]];
        List<(int, int)> links = [];
        List<(int, int)> edges = [.. Enumerable.Range(1, width).Select(vertex => (vertex - 1, vertex))];
        for (int vertex = width + 1; vertex < vertexCount; vertex++)
        {
            int parent = random.Next(bags.Count);
            int[] bag = [.. bags[parent]];
            random.Shuffle(bag);
            bag[0] = vertex;
            IEnumerable<int> kept = bag.Skip(1).Where((_, at) => at == 0 || random.NextDouble() < keep);
            edges.AddRange(kept.Select(old => (old, vertex)));
            links.Add((parent, bags.Count));
            bags.Add(bag);
        }

        return (new Graph(vertexCount, edges), new TreeDecomposition(bags, links));
    }

    /// <summary>Hubs that are joined only through more connectors than they have room for. Wide, yet small.</summary>
    public static Graph HubsAndConnectors(Random random, int hubs, int connectors) => new(
        hubs + connectors,
        from connector in Enumerable.Range(hubs, connectors)
        from link in Enumerable.Range(0, random.Next(1, 4))
        select (connector, random.Next(hubs)));

    /// <summary>Each new vertex picks up to so many earlier ones, in proportion to their degrees.</summary>
    public static List<(int Later, int Earlier)> PreferentialPairs(int seed, int vertexCount, int mostLinks)
    {
        var random = new Random(seed);
        List<(int, int)> pairs = [];
        List<int> ends = [0];
        for (int vertex = 1; vertex < vertexCount; vertex++)
        {
            int known = ends.Count;
            for (int links = 1 + random.Next(mostLinks); links > 0; links--)
            {
                pairs.Add((vertex, ends[random.Next(known)]));
                ends.AddRange([pairs[^1].Item2, vertex]);
            }
        }

        return pairs;
    }

    private static List<(int Later, int Earlier)> PairsWithHubs(Random random, int vertexCount)
    {
        int hubs = 1 + random.Next(4);
        double toHub = 0.2 + (0.6 * random.NextDouble());
        double elsewhere = 0.3 * random.NextDouble() * random.NextDouble();
        return
        [
            .. from later in Enumerable.Range(0, vertexCount)
               from earlier in Enumerable.Range(0, later)
               where random.NextDouble() < (earlier < hubs ? toHub : elsewhere)
               select (later, earlier),
        ];
    }

    private static int[] Shuffled(Random random, int count)
    {
        int[] names = [.. Enumerable.Range(0, count)];
        random.Shuffle(names);
        return names;
    }
}
