using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>Seeded graphs for the tests and benchmarks of treewidth.</summary>
public static class TreewidthInputs
{
    /// <summary>A graph from the given number of random pairs, some of which are loops or repeats.</summary>
    public static Graph Sparse(Random random, int vertices, int pairs) =>
        new(vertices, Enumerable.Range(0, pairs).Select(_ => (random.Next(vertices), random.Next(vertices))));

    /// <summary>A graph with each edge at the given probability.</summary>
    public static Graph Dense(Random random, int vertices, double density) =>
        new(vertices, GraphFamilies.Complete(vertices).Edges.Where(_ => random.NextDouble() < density));

    /// <summary>
    /// A k-tree with hubs that keeps each edge at the given probability, but all of its first clique, so that its
    /// treewidth is exactly k.
    /// </summary>
    public static Graph OfWidth(Random random, int vertices, int width, double kept)
    {
        List<(int, int)> edges = [.. GraphFamilies.Complete(width + 1).Edges];
        List<int[]> cliques = [[.. Enumerable.Range(0, width + 1)]];
        for (int vertex = width + 1; vertex < vertices; vertex++)
        {
            int[] clique = [.. cliques[random.Next(cliques.Count)]];
            clique[random.Next(clique.Length)] = vertex;
            cliques.Add(clique);
            edges.AddRange(clique.Where(_ => random.NextDouble() < kept).Select(other => (other, vertex)));
        }

        return Shuffled(random, new Graph(vertices, edges));
    }

    /// <summary>
    /// A grid whose last row is joined to its first: a prism, for two columns. When it is long, its treewidth is twice
    /// the number of columns.
    /// </summary>
    public static Graph ClosedBand(int rows, int columns)
    {
        IEnumerable<(int, int)> seam = Enumerable.Range(0, columns).Select(top => (top, top + ((rows - 1) * columns)));
        return new Graph(rows * columns, GraphFamilies.Grid(rows, columns).Edges.Concat(seam));
    }

    /// <summary>Cycles with random chords, each of which shares so many vertices with the one before it.</summary>
    public static Graph Chain(Random random, int pieces, int size, int chords, int shared)
    {
        List<(int, int)> edges = [];
        for (int piece = 0; piece < pieces; piece++)
        {
            int first = piece * (size - shared);
            List<(int U, int V)> own = [.. GraphFamilies.Cycle(size).Edges, .. Sparse(random, size, chords).Edges];
            edges.AddRange(own.Select(edge => (first + edge.U, first + edge.V)));
        }

        return Shuffled(random, new Graph((pieces * (size - shared)) + shared, edges));
    }

    /// <summary>The squares of a chess board, adjacent when a queen can move between them.</summary>
    public static Graph Queens(int side) => new(side * side, GraphFamilies.Complete(side * side).Edges.Where(edge =>
    {
        (int rows, int columns) = ((edge.V / side) - (edge.U / side), Math.Abs((edge.V % side) - (edge.U % side)));
        return rows == 0 || columns == 0 || rows == columns;
    }));

    /// <summary>The same graph with its vertices in a random order.</summary>
    public static Graph Shuffled(Random random, Graph graph)
    {
        int[] names = [.. Enumerable.Range(0, graph.VertexCount)];
        random.Shuffle(names);
        return new Graph(graph.VertexCount, graph.Edges.Select(edge => (names[edge.U], names[edge.V])));
    }
}
