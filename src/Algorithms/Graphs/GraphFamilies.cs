using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms;

/// <summary>
/// The usual named graphs. Each method throws <see cref="LimitExceededException"/>, before it allocates, for a graph
/// that would pass the memory limit or the length of an array.
/// </summary>
public static class GraphFamilies
{
    /// <summary>The grid in which the vertex at row r and column c is r · columns + c.</summary>
    public static Graph Grid(int rows, int columns, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        long count = (long)rows * columns;
        return Build(count, Math.Max(0, (2 * count) - rows - columns), options, (vertex, join) =>
        {
            if (vertex % columns > 0)
            {
                join(vertex - 1);
            }

            if (vertex >= columns)
            {
                join(vertex - columns);
            }
        });
    }

    /// <summary>The path 0, 1, …, n - 1.</summary>
    public static Graph Path(int n, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Grid(1, n, options);
    }

    /// <summary>The cycle 0, 1, …, n - 1, for n of at least 3.</summary>
    public static Graph Cycle(int n, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 3);
        return Build(n, n, options, (vertex, join) => join((vertex + 1) % n));
    }

    /// <summary>The graph on n vertices with every edge.</summary>
    public static Graph Complete(int n, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Build(n, n * (n - 1L) / 2, options, (vertex, join) => JoinFirst(vertex, join));
    }

    /// <summary>The graph in which each of the first a vertices is adjacent to each of the other b.</summary>
    public static Graph CompleteBipartite(int a, int b, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(a);
        ArgumentOutOfRangeException.ThrowIfNegative(b);
        return Build((long)a + b, (long)a * b, options, (vertex, join) => JoinFirst(vertex < a ? 0 : a, join));
    }

    /// <summary>The centre 0, adjacent to the given number of leaves.</summary>
    public static Graph Star(int leaves, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(leaves);
        return CompleteBipartite(1, leaves, options);
    }

    /// <summary>The hub 0, adjacent to each vertex of the cycle 1, …, n - 1, for n of at least 4.</summary>
    public static Graph Wheel(int n, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 4);
        return Build(n, 2 * (n - 1L), options, (vertex, join) =>
        {
            if (vertex > 0)
            {
                join(0);
                join((vertex % (n - 1)) + 1);
            }
        });
    }

    /// <summary>The graph on 2^dimension vertices in which those that differ in one bit are adjacent.</summary>
    public static Graph Hypercube(int dimension, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(dimension);
        long count = 1L << Math.Min(dimension, 32);
        return Build(count, count / 2 * dimension, options, (vertex, join) =>
        {
            for (int bits = vertex; bits != 0; bits &= bits - 1)
            {
                join(vertex - (bits & -bits));
            }
        });
    }

    /// <summary>The Petersen graph: the cycle 0..4, the pentagram 5..9, and spokes from v to v + 5.</summary>
    public static Graph Petersen(SolveOptions? options = null) => Build(10, 15, options, (vertex, join) =>
    {
        if (vertex < 5)
        {
            join((vertex + 1) % 5);
            join(vertex + 5);
        }
        else
        {
            join(5 + ((vertex + 2) % 5));
        }
    });

    /// <summary>Makes sure that there is room to list the edges of such a graph and to build it.</summary>
    internal static void Reserve(long vertices, long edges, Budget budget)
    {
        if (vertices >= Array.MaxLength || edges > Array.MaxLength / 2)
        {
            throw budget.TooLarge("the graph would have more vertices or edges than an array can hold");
        }

        budget.Reserve((20 * vertices) + (24 * edges), $"a graph of {vertices} vertices and {edges} edges");
    }

    private static void JoinFirst(int count, Action<int> join)
    {
        for (int other = 0; other < count; other++)
        {
            join(other);
        }
    }

    private static Graph Build(long vertices, long edges, SolveOptions? options, Action<int, Action<int>> joinFrom)
    {
        var budget = new Budget(options);
        Reserve(vertices, edges, budget);
        var effort = new Effort(budget);
        var pairs = new List<(int, int)>((int)edges);
        int vertex = 0;
        Action<int> join = other => pairs.Add((vertex, other));
        for (; vertex < vertices; vertex++)
        {
            int before = pairs.Count;
            joinFrom(vertex, join);
            effort.Spend(1 + pairs.Count - before);
        }

        return new Graph((int)vertices, pairs);
    }
}
