using System.Collections.Immutable;
using HeapLang.Algorithms.Graphs;

namespace HeapLang.Algorithms;

/// <summary>Checks a tree decomposition against the definition. It shares no code with the solvers.</summary>
public static class DecompositionValidator
{
    /// <summary>
    /// The first broken condition, or null for a valid decomposition. Takes O(s log s) time, where s is the size of
    /// the graph and of the bags together. The graph with no vertices needs no bags.
    /// </summary>
    public static DecompositionFault? FindFault(Graph graph, TreeDecomposition decomposition)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(decomposition);
        return FindUnknownVertex(graph, decomposition.Bags)
            ?? FindTreeFault(decomposition)
            ?? FindCoverFault(graph, decomposition);
    }

    private static DecompositionFault? FindUnknownVertex(Graph graph, ImmutableArray<ImmutableArray<int>> bags)
    {
        for (int bag = 0; bag < bags.Length; bag++)
        {
            foreach (int vertex in bags[bag])
            {
                if (vertex < 0 || vertex >= graph.VertexCount)
                {
                    return new(DecompositionFaultKind.UnknownVertex, [vertex], [bag]);
                }
            }
        }

        return null;
    }

    private static DecompositionFault? FindTreeFault(TreeDecomposition decomposition)
    {
        int[] leaders = [.. Enumerable.Range(0, decomposition.Bags.Length)];
        foreach ((int a, int b) in decomposition.Edges)
        {
            if ((uint)a >= leaders.Length || (uint)b >= leaders.Length)
            {
                return new(DecompositionFaultKind.UnknownBag, [], [a, b]);
            }

            if (Leader(leaders, a) == Leader(leaders, b))
            {
                return new(DecompositionFaultKind.NotATree, [], [a, b]);
            }

            leaders[Leader(leaders, a)] = Leader(leaders, b);
        }

        for (int bag = 1; bag < leaders.Length; bag++)
        {
            if (Leader(leaders, bag) != Leader(leaders, 0))
            {
                return new(DecompositionFaultKind.BagsNotConnected, [], [0, bag]);
            }
        }

        return null;
    }

    private static int Leader(int[] leaders, int bag)
    {
        while (leaders[bag] != bag)
        {
            leaders[bag] = leaders[leaders[bag]];
            bag = leaders[bag];
        }

        return bag;
    }

    // The bags of a vertex are connected exactly when only one of them, its top, has no parent that holds it too.
    private static DecompositionFault? FindCoverFault(Graph graph, TreeDecomposition decomposition)
    {
        ImmutableArray<ImmutableArray<int>> bags = decomposition.Bags;
        int[] tops = new int[graph.VertexCount];
        Array.Fill(tops, -1);
        DecompositionFault? split = null;
        foreach ((int bag, int parent) in FromTheRoot(decomposition))
        {
            foreach (int vertex in bags[bag])
            {
                if (tops[vertex] < 0)
                {
                    tops[vertex] = bag;
                }
                else if (!Holds(bags[parent], vertex))
                {
                    split ??= new(DecompositionFaultKind.VertexNotConnected, [vertex], [tops[vertex], bag, parent]);
                }
            }
        }

        int uncovered = Array.IndexOf(tops, -1);
        return uncovered >= 0
            ? new(DecompositionFaultKind.VertexNotCovered, [uncovered], [])
            : split ?? FindUncoveredEdge(graph, bags, tops);
    }

    // Two subtrees meet exactly when one holds the top of the other.
    private static DecompositionFault? FindUncoveredEdge(
        Graph graph, ImmutableArray<ImmutableArray<int>> bags, int[] tops)
    {
        foreach ((int u, int v) in graph.Edges)
        {
            if (!Holds(bags[tops[u]], v) && !Holds(bags[tops[v]], u))
            {
                return new(DecompositionFaultKind.EdgeNotCovered, [u, v], []);
            }
        }

        return null;
    }

    private static List<(int Bag, int Parent)> FromTheRoot(TreeDecomposition decomposition)
    {
        var tree = AdjacencyLists.From(decomposition.Bags.Length, decomposition.Edges.AsSpan(), bothWays: true);
        List<(int Bag, int Parent)> visits = decomposition.Bags.IsEmpty ? [] : [(0, -1)];
        for (int index = 0; index < visits.Count; index++)
        {
            foreach (int next in tree[visits[index].Bag])
            {
                if (next != visits[index].Parent)
                {
                    visits.Add((next, visits[index].Bag));
                }
            }
        }

        return visits;
    }

    private static bool Holds(ImmutableArray<int> bag, int vertex) => bag.AsSpan().BinarySearch(vertex) >= 0;
}
