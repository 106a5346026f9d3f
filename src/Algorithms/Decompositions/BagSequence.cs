using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace HeapLang.Algorithms;

/// <summary>
/// A tree decomposition held as its bags alone, children before parents. The tree follows from the order, so
/// decompositions are glued along cliques by appending one to another. Bags are rising, and never changed.
/// </summary>
internal sealed class BagSequence
{
    private readonly List<int[]> _bags = [];

    public int Count => _bags.Count;

    public int Width { get; private set; } = -1;

    public int[] this[int index] => _bags[index];

    public static BagSequence OneBag(int vertexCount)
    {
        var sequence = new BagSequence();
        sequence.Add([.. Enumerable.Range(0, vertexCount)]);
        return sequence;
    }

    public void Add(int[] bag)
    {
        _bags.Add(bag);
        Width = Math.Max(Width, bag.Length - 1);
    }

    /// <summary>The position of a bag that holds all of the vertices, or -1.</summary>
    public int FindBagWith(int[] vertices) =>
        _bags.FindIndex(bag => Array.TrueForAll(vertices, vertex => bag.AsSpan().Contains(vertex)));

    /// <summary>These bags, then those of a smaller graph whose vertex v is names[v] here. Names are rising.</summary>
    public BagSequence Then(BagSequence rest, int[] names)
    {
        var whole = new BagSequence { Width = Width };
        whole._bags.AddRange(_bags);
        foreach (int[] bag in rest._bags)
        {
            whole.Add(Array.ConvertAll(bag, vertex => names[vertex]));
        }

        return whole;
    }

    /// <summary>
    /// For each bag but the last, a later bag that holds all that it shares with later bags. That is the first
    /// bag to see the last of one of those shared vertices.
    /// </summary>
    public int[] Parents(int vertexCount)
    {
        int[] lastBag = new int[vertexCount];
        int[] parents = new int[Count - 1];
        for (int index = Count - 1; index >= 0; index--)
        {
            int parent = int.MaxValue;
            foreach (int vertex in _bags[index])
            {
                if (lastBag[vertex] == 0)
                {
                    lastBag[vertex] = index;
                }
                else
                {
                    parent = Math.Min(parent, lastBag[vertex]);
                }
            }

            if (index < parents.Length)
            {
                parents[index] = parent == int.MaxValue ? index + 1 : parent;
            }
        }

        return parents;
    }

    public TreeDecomposition ToDecomposition(int vertexCount)
    {
        ImmutableArray<ImmutableArray<int>> bags = [.. _bags.Select(ImmutableCollectionsMarshal.AsImmutableArray)];
        ImmutableArray<(int, int)> edges = [.. Parents(vertexCount).Select((parent, child) => (child, parent))];
        return new TreeDecomposition(bags, edges);
    }
}
