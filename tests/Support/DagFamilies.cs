using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>Seeded DAGs with listed arcs, and sequences whose DAGs have a known shape.</summary>
public static class DagFamilies
{
    /// <summary>
    /// The arcs of a permutation DAG by the definition. No arc may span more than <paramref name="reach"/>.
    /// </summary>
    public static List<(int Child, int Parent)> ArcsOf(int[] sequence, int reach = int.MaxValue)
    {
        List<(int, int)> arcs = [];
        for (int child = 0; child < sequence.Length; child++)
        {
            for (int parent = Math.Max(0, child - reach); parent < child; parent++)
            {
                if (sequence[parent] <= sequence[child])
                {
                    arcs.Add((child, parent));
                }
            }
        }

        return arcs;
    }

    public static Dag Listed(int[] sequence) => new(sequence.Length, ArcsOf(sequence));

    public static int[] RandomOrder(int vertexCount, int seed) =>
        Array.ConvertAll(SequenceFamilies.Permutation(vertexCount, seed), vertex => vertex - 1);

    /// <summary>The arcs with the vertices renamed at random.</summary>
    public static List<(int Child, int Parent)> Renamed(
        int vertexCount, IEnumerable<(int Child, int Parent)> arcs, int seed)
    {
        int[] names = RandomOrder(vertexCount, seed);
        return [.. arcs.Select(arc => (names[arc.Child], names[arc.Parent]))];
    }

    public static Dag Shuffled(Dag dag, int seed) => new(dag.VertexCount, Renamed(dag.VertexCount, dag.Arcs, seed));

    public static Dag Random(int vertexCount, double density, int seed)
    {
        var random = new Random(seed);
        IEnumerable<(int, int)> arcs = ArcsOf(new int[vertexCount]).Where(_ => random.NextDouble() < density);
        return new Dag(vertexCount, Renamed(vertexCount, arcs, seed));
    }

    /// <summary>A zigzag of arcs closed into a ring. From three pairs on, it is no permutation DAG.</summary>
    public static Dag Crown(int pairs) => new(2 * pairs, Enumerable.Range(0, pairs)
        .SelectMany(pair => new[] { (pairs + pair, pair), (pairs + pair, (pair + 1) % pairs) }));

    /// <summary>
    /// A falling sequence with noise, so that no arc spans more than <paramref name="reach"/> positions.
    /// </summary>
    public static int[] SparseSequence(int length, int reach, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, length).Select(position => random.Next(reach) - position)];
    }

    /// <summary>
    /// A permutation made by putting each pattern, in turn, in place of one random element of the next: a decomposition
    /// as deep as there are patterns.
    /// </summary>
    public static int[] Nested(IEnumerable<int[]> patterns, int seed)
    {
        var random = new Random(seed);
        var values = new LinkedList<int>([0]);
        (int low, int high) = (0, 0);
        foreach (int[] pattern in patterns)
        {
            int hole = random.Next(pattern.Length);
            int Value(int entry) => entry - pattern[hole] + (entry < pattern[hole] ? low : high);
            Array.ForEach([.. pattern.Take(hole).Reverse()], entry => values.AddFirst(Value(entry)));
            Array.ForEach(pattern[(hole + 1)..], entry => values.AddLast(Value(entry)));
            (low, high) = (low + 1 - pattern[hole], high + pattern.Length - pattern[hole]);
        }

        return [.. values];
    }

    public static int[] RandomlyNested(int depth, int seed) =>
        Nested(Enumerable.Range(seed, depth).Select(step => SequenceFamilies.Permutation(2 + (step % 7), step)), seed);

    /// <summary>The pattern 2413, nested in itself.</summary>
    public static int[] DeeplyNested(int depth) => Nested(Enumerable.Repeat<int[]>([2, 4, 1, 3], depth), seed: 1);
}
