using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sampling;

/// <summary>
/// The edges of random graphs on the vertices 0..n-1. Each method checks, before it allocates, that the graph made of
/// them will fit in memory.
/// </summary>
internal static class RandomGraphs
{
    /// <summary>
    /// Gilbert's G(n, p): each pair, larger end first, is taken independently. It skips from edge to edge as Batagelj
    /// and Brandes do, in O(V + E log 1/p).
    /// </summary>
    public static List<(int, int)> Independent(int n, double probability, SeededRandom random, Budget budget)
    {
        GraphFamilies.Reserve(n, (long)(n * (n - 1.0) / 2 * probability), budget);
        var (edges, gaps, effort) = (new List<(int, int)>(), new GeometricGaps(probability), new Effort(budget));
        long smaller = gaps.Next(random);
        for (int larger = 1; larger < n; smaller -= larger++)
        {
            effort.Spend(1);
            for (; smaller < larger; smaller += 1 + gaps.Next(random))
            {
                effort.Spend(8);
                edges.Add((larger, (int)smaller));
            }
        }

        return edges;
    }

    /// <summary>One of the n^(n-2) labelled trees, uniformly, by decoding a random Prüfer sequence in O(n).</summary>
    public static List<(int, int)> Tree(int n, SeededRandom random, Budget budget)
    {
        GraphFamilies.Reserve(n, n, budget);
        if (n < 2)
        {
            return [];
        }

        int[] code = RandomSequences.Word(n - 2, n, random, budget);
        int[] childrenLeft = new int[n];
        Array.ForEach(code, label => childrenLeft[label - 1]++);
        var edges = new List<(int, int)>(n - 1);
        int scanned = Array.IndexOf(childrenLeft, 0);
        int leaf = scanned;
        foreach (int label in code)
        {
            budget.Poll(edges.Count);
            int parent = label - 1;
            edges.Add((leaf, parent));
            leaf = --childrenLeft[parent] == 0 && parent < scanned
                ? parent
                : scanned = Array.IndexOf(childrenLeft, 0, scanned + 1);
        }

        edges.Add((leaf, n - 1));
        return edges;
    }

    /// <summary>
    /// Grows a k-tree from a clique on the first k + 1 vertices, joining each later one to a uniformly chosen clique
    /// of k, and keeps each edge independently. O(nk). This growth does not make all k-trees equally likely.
    /// </summary>
    public static List<(int, int)> PartialKTree(int n, int k, double probability, SeededRandom random, Budget budget)
    {
        k = Math.Min(k, Math.Max(0, n - 1));
        GraphFamilies.Reserve(n, (long)n * k, budget);
        var (edges, effort) = (new List<(int, int)>(), new Effort(budget));

        // The k cliques that a vertex adds are itself with all but one of those that it was joined to.
        int[] joined = new int[n * k];
        for (int vertex = 1; vertex < n; vertex++)
        {
            effort.Spend(1 + k);
            Span<int> clique = joined.AsSpan(vertex * k, Math.Min(vertex, k));
            int choice = vertex > k ? random.Below(1 + (k * (vertex - k))) : 0;
            (int owner, int omitted) = choice == 0 ? (-1, -1) : (k + ((choice - 1) / k), (choice - 1) % k);
            for (int member = 0; member < clique.Length; member++)
            {
                clique[member] = owner < 0 ? member : member == omitted ? owner : joined[(owner * k) + member];
                if (random.Fraction() < probability)
                {
                    edges.Add((vertex, clique[member]));
                }
            }
        }

        return edges;
    }
}
