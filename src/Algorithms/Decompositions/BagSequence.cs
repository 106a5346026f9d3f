using System.Collections;
using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>
/// A tree decomposition held as its bags alone, children before parents. The tree follows from the order, so
/// decompositions are glued along cliques by appending one to another. Bags are rising, and never changed.
/// </summary>
internal sealed class BagSequence : IReadOnlyList<int[]>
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

    public void AddRange(BagSequence bags)
    {
        _bags.AddRange(bags._bags);
        Width = Math.Max(Width, bags.Width);
    }

    public IEnumerator<int[]> GetEnumerator() => _bags.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The position of a bag that holds all of the vertices, or -1.</summary>
    public int FindBagWith(int[] vertices) => _bags.FindIndex(bag => Holds(bag, vertices));

    /// <summary>The same bags with other names for the vertices, which must keep their order.</summary>
    public BagSequence Renamed(Converter<int, int> name)
    {
        var renamed = new BagSequence();
        _bags.ForEach(bag => renamed.Add(Array.ConvertAll(bag, name)));
        return renamed;
    }

    /// <summary>
    /// The same tree with its root, the last bag, at a bag that holds all of the vertices. The scratch has a zero for
    /// each vertex of the graph, before and after, so that one serves many small sequences.
    /// </summary>
    public BagSequence EndingWith(int[] vertices, int[] scratch)
    {
        int root = _bags.FindLastIndex(bag => Holds(bag, vertices));
        if (root == Count - 1)
        {
            return this;
        }

        int[] parents = Parents(scratch);
        _bags.ForEach(bag => Array.ForEach(bag, vertex => scratch[vertex] = 0));
        var rooted = new BagSequence();
        Stack<int[]> path = [];
        for (int index = 0, onPath = root; index < Count; index++)
        {
            if (index == onPath)
            {
                path.Push(_bags[index]);
                onPath = index < parents.Length ? parents[index] : Count;
            }
            else
            {
                rooted.Add(_bags[index]);
            }
        }

        while (path.TryPop(out int[]? bag))
        {
            rooted.Add(bag);
        }

        return rooted;
    }

    /// <summary>
    /// For each bag but the last, a later bag that holds all that it shares with later bags. That is the first
    /// bag to see the last of one of those shared vertices.
    /// </summary>
    public int[] Parents(int vertexCount) => Parents(new int[vertexCount]);

    public TreeDecomposition ToDecomposition(int vertexCount)
    {
        ImmutableArray<ImmutableArray<int>> bags = [.. _bags.Select(ImmutableCollectionsMarshal.AsImmutableArray)];
        ImmutableArray<(int, int)> edges = [.. Parents(vertexCount).Select((parent, child) => (child, parent))];
        return new TreeDecomposition(bags, edges);
    }

    private static bool Holds(int[] bag, int[] vertices) =>
        Array.TrueForAll(vertices, vertex => bag.AsSpan().BinarySearch(vertex) >= 0);

    private int[] Parents(int[] lastBag)
    {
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
}
