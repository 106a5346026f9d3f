using System.Collections.Immutable;
using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>Arcs stored as lists of parents and of children.</summary>
internal sealed class ListedArcs : ArcStore
{
    private ListedArcs(AdjacencyLists parents, AdjacencyLists children, ImmutableArray<int> order)
    {
        Parents = parents;
        Children = children;
        TopologicalOrder = order;
    }

    public AdjacencyLists Parents { get; }

    public AdjacencyLists Children { get; }

    public override ImmutableArray<int> TopologicalOrder { get; }

    public override int VertexCount => Parents.VertexCount;

    public override long ArcCount => Parents.EntryCount;

    public override IEnumerable<(int Child, int Parent)> Arcs
    {
        get
        {
            for (int child = 0; child < VertexCount; child++)
            {
                for (int index = 0; index < Parents[child].Length; index++)
                {
                    yield return (child, Parents[child][index]);
                }
            }
        }
    }

    public static ListedArcs From(int vertexCount, ReadOnlySpan<(int Child, int Parent)> arcs)
    {
        AdjacencyLists parents = AdjacencyLists.From(vertexCount, arcs, bothWays: false);
        foreach ((int child, int parent) in arcs)
        {
            if (child == parent)
            {
                throw new CycleException([child]);
            }
        }

        AdjacencyLists children = parents.Transpose();
        return new ListedArcs(parents, children, TopologicalSort.Order(parents, children));
    }

    public override bool HasArc(int child, int parent) => Parents.Contains(child, parent);

    public bool AreRelated(int one, int other) => HasArc(one, other) || HasArc(other, one);

    public Relatives Relatives(int vertex) => new(Parents[vertex], Children[vertex]);

    public override int ParentsLessChildren(int vertex) => Parents[vertex].Length - Children[vertex].Length;

    public override (int Child, int Parent)? FindForwardArc(int[] positionOf)
    {
        for (int child = 0; child < VertexCount; child++)
        {
            foreach (int parent in Parents[child])
            {
                if (positionOf[child] < positionOf[parent])
                {
                    return (child, parent);
                }
            }
        }

        return null;
    }

    public override ArcStore Reverse() => new ListedArcs(Children, Parents, [.. TopologicalOrder.Reverse()]);

    public override List<(int, int)> Reduction(Budget budget) => Reachability.Reduction(this, budget);
}
