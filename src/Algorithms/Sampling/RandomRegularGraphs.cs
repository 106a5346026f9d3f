using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sampling;

/// <summary>
/// The edges of a random d-regular graph on 0..n-1, where d &lt; n and nd is even. If d or n - 1 - d is at most 5 it
/// is exactly uniform: Bollobás's pairing is drawn until it is simple, about e^((d² - 1)/4) times. Beyond that, a
/// Markov chain whose limit is uniform runs for a fixed number of steps, in O(nd).
/// </summary>
internal static class RandomRegularGraphs
{
    private const int LargestExactDegree = 5;
    private const int SwitchesPerEdge = 30;

    public static List<(int, int)> Draw(int n, int degree, SeededRandom random, Budget budget)
    {
        GraphFamilies.Reserve(n, (long)n * degree, budget);
        int sparser = Math.Min(degree, Math.Max(0, n - 1 - degree));
        List<(int, int)> edges = sparser <= LargestExactDegree
            ? ByPairing(n, sparser, random, new Effort(budget))
            : BySwitching(n, sparser, random, new Effort(budget));
        return sparser == degree ? edges : Complement(new Graph(n, edges), budget);
    }

    /// <summary>
    /// Starts from a circulant graph with shuffled labels, and again and again tries to exchange the ends of two edges.
    /// </summary>
    public static List<(int, int)> BySwitching(int n, int degree, SeededRandom random, Effort effort)
    {
        List<(int, int)> edges = Circulant(RandomSequences.Permutation(n, random, effort.Budget), degree);
        long Key(int u, int v) => ((long)Math.Min(u, v) * n) + Math.Max(u, v);
        HashSet<long> present = [.. edges.Select(edge => Key(edge.Item1, edge.Item2))];
        for (long step = 0; step < (long)SwitchesPerEdge * edges.Count; step++)
        {
            effort.Spend(32);
            (int one, int other) = (random.Below(edges.Count), random.Below(edges.Count));
            (int a, int b) = edges[one];
            (int c, int d) = random.Below(2) == 0 ? edges[other] : (edges[other].Item2, edges[other].Item1);
            if (a != c && b != d && !present.Contains(Key(a, c)) && !present.Contains(Key(b, d)))
            {
                present.Remove(Key(a, b));
                present.Remove(Key(c, d));
                present.Add(Key(a, c));
                present.Add(Key(b, d));
                (edges[one], edges[other]) = ((a, c), (b, d));
            }
        }

        return edges;
    }

    private static List<(int, int)> ByPairing(int n, int degree, SeededRandom random, Effort effort)
    {
        int[] ends = [.. Enumerable.Range(0, n * degree).Select(end => end / degree)];
        int[] neighbours = new int[ends.Length];
        int[] degrees = new int[n];
        var edges = new List<(int, int)>(ends.Length / 2);
        while (2 * edges.Count < ends.Length)
        {
            effort.Spend(8);
            int next = (2 * edges.Count) + 1;
            int chosen = next + random.Below(ends.Length - next);
            (ends[next], ends[chosen]) = (ends[chosen], ends[next]);
            (int u, int v) = (ends[next - 1], ends[next]);
            if (u == v || neighbours.AsSpan(u * degree, degrees[u]).Contains(v))
            {
                // To mend just this pair would favour some graphs.
                Array.Clear(degrees);
                edges.Clear();
                continue;
            }

            neighbours[(u * degree) + degrees[u]++] = v;
            neighbours[(v * degree) + degrees[v]++] = u;
            edges.Add((u, v));
        }

        return edges;
    }

    private static List<(int, int)> Circulant(int[] labels, int degree)
    {
        int n = labels.Length;
        (int, int) Chord(int from, int length) => (labels[from] - 1, labels[(from + length) % n] - 1);
        return
        [
            .. Enumerable.Range(0, n * (degree / 2)).Select(index => Chord(index % n, 1 + (index / n))),
            .. Enumerable.Range(0, degree % 2 * n / 2).Select(from => Chord(from, n / 2)),
        ];
    }

    private static List<(int, int)> Complement(Graph graph, Budget budget)
    {
        var edges = new List<(int, int)>();
        for (int u = 0; u < graph.VertexCount; u++)
        {
            budget.Check();
            edges.AddRange(Enumerable.Range(0, u).Where(v => !graph.HasEdge(u, v)).Select(v => (u, v)));
        }

        return edges;
    }
}
