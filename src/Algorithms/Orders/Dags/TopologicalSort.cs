using System.Collections.Immutable;
using HeapLang.Algorithms.Graphs;

namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>The lexicographically least order with parents first, by Kahn's method, in O(V log V + A).</summary>
internal static class TopologicalSort
{
    /// <exception cref="CycleException">There is no such order.</exception>
    public static ImmutableArray<int> Order(AdjacencyLists parents, AdjacencyLists children)
    {
        int[] unplacedParents = new int[parents.VertexCount];
        var ready = new PriorityQueue<int, int>();
        for (int vertex = 0; vertex < unplacedParents.Length; vertex++)
        {
            unplacedParents[vertex] = parents[vertex].Length;
            if (unplacedParents[vertex] == 0)
            {
                ready.Enqueue(vertex, vertex);
            }
        }

        ImmutableArray<int>.Builder order = ImmutableArray.CreateBuilder<int>(unplacedParents.Length);
        while (ready.TryDequeue(out int vertex, out _))
        {
            order.Add(vertex);
            foreach (int child in children[vertex])
            {
                if (--unplacedParents[child] == 0)
                {
                    ready.Enqueue(child, child);
                }
            }
        }

        return order.Count == unplacedParents.Length
            ? order.MoveToImmutable()
            : throw new CycleException(ShortestCycleThrough(VertexOnCycle(parents, unplacedParents), children));
    }

    // Every unplaced vertex has an unplaced parent, so a walk among them must come back to itself.
    private static int VertexOnCycle(AdjacencyLists parents, int[] unplacedParents)
    {
        bool[] visited = new bool[unplacedParents.Length];
        int vertex = unplacedParents.AsSpan().IndexOfAnyExcept(0);
        while (!visited[vertex])
        {
            visited[vertex] = true;
            int index = 0;
            while (unplacedParents[parents[vertex][index]] == 0)
            {
                index++;
            }

            vertex = parents[vertex][index];
        }

        return vertex;
    }

    private static ImmutableArray<int> ShortestCycleThrough(int start, AdjacencyLists children)
    {
        int[] towardsStart = new int[children.VertexCount];
        Array.Fill(towardsStart, -1);
        var queue = new Queue<int>([start]);
        while (towardsStart[start] < 0)
        {
            int parent = queue.Dequeue();
            foreach (int child in children[parent])
            {
                if (towardsStart[child] < 0)
                {
                    towardsStart[child] = parent;
                    queue.Enqueue(child);
                }
            }
        }

        List<int> cycle = [start];
        while (towardsStart[cycle[^1]] != start)
        {
            cycle.Add(towardsStart[cycle[^1]]);
        }

        return [.. cycle];
    }
}
