using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders.Dags;

namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// Decides whether some sequence along a given order has a given DAG. That is so exactly when the order is topological
/// and the paper's tournament H(G, γ) is acyclic; the scores in H are then the ranks of every such sequence.
/// O(V + A) for listed arcs and O(V log V) for implied ones; naming an obstruction adds O(V log V).
/// </summary>
internal static class OrderCheck
{
    private const int BytesPerVertex = 40;

    /// <summary>Gives an obstruction, or else null and the realiser.</summary>
    /// <exception cref="ArgumentException">The order does not list every vertex once.</exception>
    public static Obstruction? Run(Dag dag, ReadOnlySpan<int> order, Budget budget, out Realiser realiser)
    {
        budget.Check();
        if (dag.Store is ImpliedArcs implied && implied.IsOwnOrder(order))
        {
            realiser = implied.Realiser;
            return null;
        }

        realiser = default;
        budget.Reserve((long)BytesPerVertex * dag.VertexCount, "the check of the order");
        int[] positionOf = PositionsIn(order, dag.VertexCount);
        if (dag.Store.FindForwardArc(positionOf) is (int child, int parent))
        {
            return new Obstruction(ObstructionKind.ForwardArc, [child, parent]);
        }

        budget.Check();
        int[] scores = Scores(dag.Store, order);
        if (Tournament.FindTie(scores) is { } tie)
        {
            return FindObviousMissingArc(dag.Store) ?? ExplainTie(dag.Store, [.. order], tie);
        }

        realiser = new Realiser([.. order], scores);
        return null;
    }

    /// <summary>
    /// For each position of a topological order: its parents, and the later vertices but its children.
    /// </summary>
    public static int[] Scores(ArcStore arcs, ReadOnlySpan<int> order)
    {
        int[] scores = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            scores[position] = arcs.ParentsLessChildren(order[position]) + (order.Length - 1 - position);
        }

        return scores;
    }

    private static int[] PositionsIn(ReadOnlySpan<int> order, int vertexCount)
    {
        int[] positionOf = new int[vertexCount];
        Array.Fill(positionOf, -1);
        for (int position = 0; position < order.Length; position++)
        {
            int vertex = order[position];
            if ((uint)vertex >= (uint)vertexCount)
            {
                throw new ArgumentException($"the order lists {vertex}, which is not a vertex", nameof(order));
            }

            if (positionOf[vertex] >= 0)
            {
                throw new ArgumentException($"the order lists vertex {vertex} twice", nameof(order));
            }

            positionOf[vertex] = position;
        }

        return order.Length == vertexCount
            ? positionOf
            : throw new ArgumentException($"the order leaves out vertex {positionOf.IndexOf(-1)}", nameof(order));
    }

    // A Hasse diagram given for its closure may have umbrellas too, but the missing arc is what its author must hear.
    // Trying one parent of each vertex always finds it there, and keeps the cost linear.
    private static Obstruction? FindObviousMissingArc(ArcStore arcs)
    {
        if (arcs is not ListedArcs { Parents: var parents })
        {
            return null;
        }

        int[] lastChild = [.. Enumerable.Repeat(-1, arcs.VertexCount)];
        for (int child = 0; child < arcs.VertexCount; child++)
        {
            int richest = -1;
            foreach (int parent in parents[child])
            {
                lastChild[parent] = child;
                richest = richest < 0 || parents[parent].Length > parents[richest].Length ? parent : richest;
            }

            foreach (int grandparent in richest < 0 ? [] : parents[richest])
            {
                if (lastChild[grandparent] != child)
                {
                    return new Obstruction(ObstructionKind.MissingTransitiveArc, [child, richest, grandparent]);
                }
            }
        }

        return null;
    }

    private static Obstruction ExplainTie(ArcStore arcs, int[] order, (int, int) tie)
    {
        int[] positions = Tournament.FindTriangle(order.Length, tie, (one, other) =>
            one < other ? arcs.HasArc(order[other], order[one]) : !arcs.HasArc(order[one], order[other]));
        Array.Sort(positions);
        (int first, int middle, int last) = (order[positions[0]], order[positions[1]], order[positions[2]]);
        return arcs.HasArc(last, first)
            ? new Obstruction(ObstructionKind.Umbrella, [first, middle, last])
            : new Obstruction(ObstructionKind.MissingTransitiveArc, [last, middle, first]);
    }
}
