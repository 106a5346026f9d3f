using HeapLang.Algorithms.Orders.Dags;

namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// Turns a failure of <see cref="ComplementOrientation"/> into an odd closed walk in the complement that has no
/// triangular chord, which rules out every transitive orientation (Gilmore and Hoffman, 1964). O(V log V + A).
/// <para>
/// Two unrelated pairs force each other when they share one end and their other ends are related. The cut that
/// separated a pair names an older pair that forced it, and so on back to the vertex that was put first in a module.
/// </para>
/// </summary>
internal static class ForcingCycleFinder
{
    /// <summary>Takes three vertices, from left to right, of which only the outer two are related.</summary>
    public static List<int> Through(int left, int middle, int right, ListedArcs arcs, ComplementOrientation orientation)
    {
        MinimumTree cutAges = CutAges(orientation, arcs.VertexCount);
        List<(int Left, int Right)> leftCauses = Causes((left, middle), orientation, cutAges);
        List<(int Left, int Right)> rightCauses = Causes((middle, right), orientation, cutAges);
        int source = leftCauses[^1].Left;
        List<int> bridge = PathAvoiding(source, leftCauses[^1].Right, rightCauses[^1].Right, arcs);

        // This ring of forcings leads from (left, middle) round to (middle, right), which forces (middle, left).
        return Walk([
            .. leftCauses,
            .. bridge.Select(vertex => (source, vertex)),
            .. Enumerable.Reverse(rightCauses),
            (middle, left),
        ]);
    }

    private static MinimumTree CutAges(ComplementOrientation orientation, int vertexCount)
    {
        int[] cutBefore = new int[vertexCount];
        for (int cut = 0; cut < orientation.Cuts.Count; cut++)
        {
            cutBefore[orientation.Cuts[cut].Middle] = cut;
        }

        return new MinimumTree(cutBefore);
    }

    private static List<(int Left, int Right)> Causes(
        (int Left, int Right) pair, ComplementOrientation orientation, MinimumTree cutAges)
    {
        List<(int, int)> causes = [];
        while (true)
        {
            causes.Add(pair);
            int oldestCut = cutAges.Minimum(orientation.PlaceOf(pair.Left) + 1, orientation.PlaceOf(pair.Right) + 1);
            int pivot = orientation.Cuts[oldestCut].Pivot;
            if (pivot == pair.Left)
            {
                return causes;
            }

            bool isPivotFirst = orientation.PlaceOf(pivot) < orientation.PlaceOf(pair.Left);
            pair = isPivotFirst ? (pivot, pair.Right) : (pair.Left, pivot);
        }
    }

    // A shortest path along arcs, either way, through vertices unrelated to the source. It exists because the source
    // ends a lexicographic search: of any two components unrelated to it, one shares a module with it that leaves out
    // the other, and forcing never leaves a module.
    private static List<int> PathAvoiding(int source, int from, int to, ListedArcs arcs)
    {
        int[] towardsEnd = [.. Enumerable.Repeat(-1, arcs.VertexCount)];
        foreach (int relative in arcs.Relatives(source))
        {
            towardsEnd[relative] = source;
        }

        towardsEnd[to] = to;
        var queue = new Queue<int>([to]);
        while (towardsEnd[from] < 0)
        {
            int vertex = queue.Dequeue();
            foreach (int relative in arcs.Relatives(vertex))
            {
                if (towardsEnd[relative] < 0)
                {
                    towardsEnd[relative] = vertex;
                    queue.Enqueue(relative);
                }
            }
        }

        List<int> path = [from];
        while (path[^1] != to)
        {
            path.Add(towardsEnd[path[^1]]);
        }

        return path;
    }

    // The walk always ends in the latest pair, and steps back when the next pair keeps the other vertex of it.
    private static List<int> Walk(List<(int Left, int Right)> ring)
    {
        List<int> walk = [ring[0].Left, ring[0].Right];
        foreach ((int left, int right) in ring)
        {
            if (walk[^1] != left && walk[^1] != right)
            {
                walk.Add(walk[^2]);
            }

            int fresh = walk[^1] == left ? right : left;
            if (fresh != walk[^2])
            {
                walk.Add(fresh);
            }
        }

        // The walk has come back to its first pair, in one direction or the other.
        return walk[..^(walk[^1] == walk[0] ? 1 : 2)];
    }
}
