using System.Collections.Immutable;
using System.Runtime.InteropServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>
/// The arcs of a permutation DAG, implied by the ranks of a sequence: a vertex points to those with a lower position
/// and a lower rank. Vertex v stands at position v, or at n-1-v once the DAG is reversed.
/// </summary>
internal sealed class ImpliedArcs(int[] ranks, bool isReversed) : ArcStore
{
    private long _arcCount = -1;

    public Realiser Realiser => new(OwnOrder(), ranks);

    public override int VertexCount => ranks.Length;

    public override long ArcCount
    {
        get
        {
            if (Volatile.Read(ref _arcCount) < 0)
            {
                Volatile.Write(ref _arcCount, Permutation.LowerOnTheLeft(ranks).Sum(count => (long)count));
            }

            return Volatile.Read(ref _arcCount);
        }
    }

    public override ImmutableArray<int> TopologicalOrder => ImmutableCollectionsMarshal.AsImmutableArray(OwnOrder());

    /// <summary>Costs O(log V) for each arc and each vertex, so a sparse DAG is listed quickly too.</summary>
    public override IEnumerable<(int Child, int Parent)> Arcs
    {
        get
        {
            var rankOf = new MinimumTree([.. Enumerable.Range(0, VertexCount).Select(RankOf)]);
            for (int child = 0; child < VertexCount; child++)
            {
                int end = isReversed ? VertexCount : child;
                int parent = isReversed ? child : -1;
                while ((parent = rankOf.FirstBelow(RankOf(child), parent + 1)) < end)
                {
                    yield return (child, parent);
                }
            }
        }
    }

    public int VertexAt(int position) => isReversed ? ranks.Length - 1 - position : position;

    public int PositionOf(int vertex) => VertexAt(vertex);

    public int RankOf(int vertex) => ranks[PositionOf(vertex)];

    public override bool HasArc(int child, int parent) =>
        PositionOf(parent) < PositionOf(child) && RankOf(parent) < RankOf(child);

    public bool IsOwnOrder(ReadOnlySpan<int> order)
    {
        int matched = 0;
        while (matched < order.Length && order[matched] == VertexAt(matched))
        {
            matched++;
        }

        return matched == order.Length && matched == VertexCount;
    }

    // Position and rank both count the parents, and between them each unrelated vertex once.
    public override int ParentsLessChildren(int vertex) => PositionOf(vertex) + RankOf(vertex) - (VertexCount - 1);

    public override (int Child, int Parent)? FindForwardArc(int[] positionOf)
    {
        var negatedPositionByRank = new MinimumTree([.. Enumerable.Repeat(int.MaxValue, VertexCount)]);
        for (int index = 0; index < VertexCount; index++)
        {
            int child = VertexAt(index);
            int lastParent = -negatedPositionByRank.Minimum(0, ranks[index]);
            if (lastParent > positionOf[child])
            {
                return (child, positionOf.IndexOf(lastParent));
            }

            negatedPositionByRank.Lower(ranks[index], -positionOf[child]);
        }

        return null;
    }

    public override ArcStore Reverse() =>
        new ImpliedArcs([.. Enumerable.Reverse(ranks).Select(rank => ranks.Length - 1 - rank)], !isReversed);

    /// <summary>A vertex's nearest parents form a staircase, which is walked in O(log V) a step.</summary>
    public override List<(int, int)> Reduction(Budget budget)
    {
        var buffer = new ArcBuffer(budget, "the reduction");
        var negatedPositionByRank = new MinimumTree([.. Enumerable.Repeat(int.MaxValue, VertexCount)]);
        for (int position = 0; position < VertexCount; position++)
        {
            int lowestRank = 0;
            while (negatedPositionByRank.Minimum(lowestRank, ranks[position]) is var latest and not int.MaxValue)
            {
                buffer.Add(VertexAt(position), VertexAt(-latest));
                lowestRank = ranks[-latest] + 1;
            }

            negatedPositionByRank.Lower(ranks[position], -position);
        }

        return buffer.Arcs;
    }

    private int[] OwnOrder()
    {
        int[] order = new int[VertexCount];
        for (int position = 0; position < order.Length; position++)
        {
            order[position] = VertexAt(position);
        }

        return order;
    }
}
