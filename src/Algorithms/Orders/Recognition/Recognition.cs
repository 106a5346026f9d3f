using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders.Dags;

namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// Looks for a realiser of a DAG in any vertex order. A transitive orientation of the complement, joined with the arcs,
/// gives one linear order, and its reverse gives the other (Dushnik and Miller, 1941). The orientation is proposed
/// unchecked, and then accepted when both unions are acyclic. O((V + A) log V) time and O(V + A) memory.
/// </summary>
internal readonly struct Recognition
{
    private const int BytesPerVertex = 160;
    private const int BytesPerArc = 8;

    private readonly Func<Obstruction>? _explain;

    private Recognition(Realiser realiser) => Realiser = realiser;

    private Recognition(Func<Obstruction> explain) => _explain = explain;

    /// <summary>Null when the DAG is no permutation DAG.</summary>
    public Realiser? Realiser { get; }

    public static Recognition Of(Dag dag, Budget budget)
    {
        budget.Check();
        return dag.Store is ListedArcs arcs ? OfListed(arcs, budget) : new(((ImpliedArcs)dag.Store).Realiser);
    }

    /// <summary>Null when there is a realiser. May cost a check of transitivity, which recognition does not.</summary>
    public Obstruction? FindObstruction() => _explain?.Invoke();

    private static Recognition OfListed(ListedArcs arcs, Budget budget)
    {
        int[] scores = OrderCheck.Scores(arcs, arcs.TopologicalOrder.AsSpan());
        if (Tournament.FindTie(scores) is null)
        {
            return new Recognition(new Realiser([.. arcs.TopologicalOrder], scores));
        }

        long bytes = ((long)BytesPerVertex * arcs.VertexCount) + (BytesPerArc * arcs.ArcCount);
        budget.Reserve(bytes, "the recognition of a permutation DAG");
        Recognition recognition = Verify(arcs, new ComplementOrientation(arcs, budget), budget);
        budget.Release(bytes);
        return recognition;
    }

    private static Recognition Verify(ListedArcs arcs, ComplementOrientation orientation, Budget budget)
    {
        int[] positionOf = new int[arcs.VertexCount];
        int[] rankOf = new int[arcs.VertexCount];
        for (int vertex = 0; vertex < arcs.VertexCount; vertex++)
        {
            (int before, int after) = orientation.CountUnrelated(vertex);
            positionOf[vertex] = arcs.Parents[vertex].Length + before;
            rankOf[vertex] = arcs.Parents[vertex].Length + after;
        }

        if (Tournament.FindTie(positionOf) is { } positionTie)
        {
            return new Recognition(() => Explain(arcs, orientation, positionTie, isReversed: false, budget));
        }

        if (Tournament.FindTie(rankOf) is { } rankTie)
        {
            return new Recognition(() => Explain(arcs, orientation, rankTie, isReversed: true, budget));
        }

        int[] order = Permutation.Inverse(positionOf);
        return new Recognition(new Realiser(order, Array.ConvertAll(order, vertex => rankOf[vertex])));
    }

    private static Obstruction Explain(
        ListedArcs arcs, ComplementOrientation orientation, (int, int) tie, bool isReversed, Budget budget)
    {
        if (Reachability.FindMissingArc(arcs, budget) is (int child, int parent, int grandparent))
        {
            return new Obstruction(ObstructionKind.MissingTransitiveArc, [child, parent, grandparent]);
        }

        // As the arcs are transitive and the orientation is acyclic, just one side of the triangle is an arc.
        int[] triangle = Tournament.FindTriangle(arcs.VertexCount, tie, (one, other) => arcs.AreRelated(one, other)
            ? arcs.HasArc(other, one)
            : (orientation.PlaceOf(one) < orientation.PlaceOf(other)) != isReversed);
        int[] placed = [.. triangle.OrderBy(orientation.PlaceOf)];
        List<int> cycle = ForcingCycleFinder.Through(placed[0], placed[1], placed[2], arcs, orientation);
        return new Obstruction(ObstructionKind.ForcingCycle, [.. ForcingCycleShortener.Shorten(cycle, arcs)]);
    }
}
