using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>A connected graph as one set of neighbours for each vertex.</summary>
internal sealed class SetGraph<TSet>
    where TSet : struct, IVertexSet<TSet>
{
    private readonly TSet[] _rows;
    private readonly int[] _names;

    /// <summary>Takes a component of a graph. Vertex v here is names[v] there.</summary>
    public SetGraph(Graph graph, int[] names)
    {
        Dictionary<int, int> places = Subgraph.Places(names);
        _names = names;
        _rows = new TSet[names.Length];
        for (int vertex = 0; vertex < names.Length; vertex++)
        {
            All |= TSet.Of(vertex);
            foreach (int other in graph.Neighbours(names[vertex]))
            {
                _rows[vertex] |= TSet.Of(places[other]);
            }
        }
    }

    public TSet All { get; }

    public int VertexCount => _rows.Length;

    public TSet Neighbours(int vertex) => _rows[vertex];

    /// <summary>The vertices of a set by their names in the whole graph, rising.</summary>
    public int[] Names(TSet set)
    {
        int[] names = new int[set.Count];
        for (int index = 0; index < names.Length; index++, set = set.WithoutFirst)
        {
            names[index] = _names[set.First];
        }

        Array.Sort(names);
        return names;
    }

    /// <summary>The component of the first vertex within a set, and the neighbours of that component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (TSet Component, TSet Separator) FirstBlock(TSet within)
    {
        TSet[] rows = _rows;
        TSet component = within - within.WithoutFirst;
        TSet reached = default;
        for (TSet layer = component; !layer.IsEmpty; component |= layer)
        {
            for (; !layer.IsEmpty; layer = layer.WithoutFirst)
            {
                reached |= rows[layer.First];
            }

            layer = (reached & within) - component;
        }

        return (component, reached - component);
    }

    /// <summary>Whether each two vertices of a set are adjacent, or both in the separator of some block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsCliquish(TSet set, ReadOnlySpan<(TSet Component, TSet Separator)> blocks)
    {
        for (TSet rest = set; !rest.IsEmpty; rest = rest.WithoutFirst)
        {
            TSet later = rest.WithoutFirst;
            TSet vertex = rest - later;
            TSet strangers = later - _rows[rest.First];
            for (int index = 0; index < blocks.Length && !strangers.IsEmpty; index++)
            {
                if (!(blocks[index].Separator & vertex).IsEmpty)
                {
                    strangers -= blocks[index].Separator;
                }
            }

            if (!strangers.IsEmpty)
            {
                return false;
            }
        }

        return true;
    }
}
