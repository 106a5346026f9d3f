using System.Runtime.InteropServices;
using HeapLang.Algorithms.Graphs;

namespace HeapLang.Algorithms;

/// <summary>An immutable, simple, undirected graph on the vertices 0..n-1.</summary>
public sealed class Graph
{
    private readonly AdjacencyLists _neighbours;

    /// <summary>Builds a graph in O(V + E). Loops and repeated edges are ignored.</summary>
    public Graph(int vertexCount, IEnumerable<(int U, int V)> edges)
    {
        ArgumentNullException.ThrowIfNull(edges);
        ReadOnlySpan<(int, int)> pairs = edges is List<(int, int)> list ? CollectionsMarshal.AsSpan(list) : [.. edges];
        _neighbours = AdjacencyLists.From(vertexCount, pairs, bothWays: true);
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount => _neighbours.VertexCount;

    /// <summary>The number of edges.</summary>
    public int EdgeCount => _neighbours.EntryCount / 2;

    /// <summary>Each edge once, smaller end first, in lexicographic order.</summary>
    public IEnumerable<(int U, int V)> Edges
    {
        get
        {
            for (int u = 0; u < VertexCount; u++)
            {
                for (int index = 0; index < Degree(u); index++)
                {
                    if (_neighbours[u][index] > u)
                    {
                        yield return (u, _neighbours[u][index]);
                    }
                }
            }
        }
    }

    /// <summary>The vertices and the edges together, by which linear work is measured.</summary>
    internal long Size => (long)VertexCount + EdgeCount;

    /// <summary>The neighbours of a vertex, rising.</summary>
    public ReadOnlySpan<int> Neighbours(int vertex) => _neighbours[vertex];

    /// <summary>The number of neighbours of a vertex.</summary>
    public int Degree(int vertex) => _neighbours[vertex].Length;

    /// <summary>Whether two vertices are adjacent, in O(log degree).</summary>
    public bool HasEdge(int u, int v) => _neighbours.Contains(u, v);
}
