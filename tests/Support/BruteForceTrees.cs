using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>The size of a largest tree, by growing every tree from every root. For a dozen vertices or so.</summary>
public static class BruteForceTrees
{
    // A tree of degree at most arity + 1 can be rooted at a leaf, so a graph is a digraph with arcs both ways.
    public static int Size(Graph graph, int arity = 2, int? root = null) =>
        Size(graph.VertexCount, graph.HasEdge, arity, root);

    public static int Size(Dag dag, int arity = 2, int? root = null) => Size(dag.VertexCount, dag.HasArc, arity, root);

    private static int Size(int count, Func<int, int, bool> mayHang, int arity, int? root)
    {
        // The most vertices that can be added, when those in `waiting` have still to be given their children.
        Dictionary<(int, int, int, int), int> known = [];
        int Best(int used, int waiting, int parent, int room)
        {
            if (known.TryGetValue((used, waiting, parent, room), out int best))
            {
                return best;
            }

            best = waiting == 0 ? 0 : Best(used, waiting & (waiting - 1), int.TrailingZeroCount(waiting), arity);
            for (int child = 0; child < count && room > 0; child++)
            {
                if ((used & (1 << child)) == 0 && mayHang(child, parent))
                {
                    best = Math.Max(best, 1 + Best(used | (1 << child), waiting | (1 << child), parent, room - 1));
                }
            }

            return known[(used, waiting, parent, room)] = best;
        }

        IEnumerable<int> roots = root is { } only ? [only] : Enumerable.Range(0, count);
        return roots.Select(top => 1 + Best(1 << top, 0, top, arity)).DefaultIfEmpty().Max();
    }
}
