using System.Runtime.InteropServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Heuristics;

/// <summary>
/// A path decomposition that sweeps each component breadth first from a far corner, which suits grids and meshes, on
/// which the greedy eliminations do badly. Takes O(V + E) steps to learn its width w. A bag for each step would take
/// O(w · V) entries, so when those are too many a bag takes several steps, at the price of a little width.
/// Source: the ordering of Cuthill and McKee, Reducing the bandwidth of sparse symmetric matrices (1969).
/// </summary>
internal sealed class BreadthFirstSweep
{
    /// <summary>The most vertices that all bags together may list, unless the graph is about that large.</summary>
    public const long MostEntries = 1 << 25;

    private readonly Effort _effort;
    private readonly List<int> _order;

    // A vertex is open from its own step to that of its last neighbour.
    private readonly int[] _lastSteps;
    private readonly int[] _closing;

    private BreadthFirstSweep(Graph graph, Effort effort)
    {
        _effort = effort;
        _order = BreadthFirst.FromFarEnds(graph, effort);
        _lastSteps = new int[graph.VertexCount];
        _closing = new int[graph.VertexCount];
        for (int step = 0; step < _order.Count; step++)
        {
            effort.Spend(1 + graph.Degree(_order[step]));
            _lastSteps[_order[step]] = step;
            foreach (int other in graph.Neighbours(_order[step]))
            {
                _lastSteps[other] = step;
            }
        }

        Array.ForEach(_lastSteps, step => _closing[step]++);
    }

    /// <summary>The decomposition, or null when it is wider than given. Its bags keep to about the entries.</summary>
    public static BagSequence? Decompose(Graph graph, int width, Effort effort, long entries = MostEntries)
    {
        var sweep = new BreadthFirstSweep(graph, effort);
        long allowed = Math.Max(2L * graph.VertexCount, Math.Min(entries, effort.Budget.FreeMemory / 8));
        Extent finest = sweep.Measure(capacity: 0);
        Extent extent = finest;
        for (long slack = 0; extent.Entries > allowed && extent.Largest <= width + 1; slack += 1 + (slack / 2))
        {
            extent = sweep.Measure(finest.Largest + slack);
        }

        return extent.Largest <= width + 1 ? sweep.List(extent) : null;
    }

    // A bag ends at a step that closes a vertex, once the next such step would take it past the capacity.
    private Extent Measure(long capacity)
    {
        _effort.Spend(2L * _closing.Length);
        List<int> ends = [];
        (int open, int size, int largest, long entries) = (0, 0, 0, 0);
        for (int step = 0, last = -1; step < _closing.Length; step++)
        {
            if (_closing[step] > 0)
            {
                int added = step - last;
                if (ends.Count == 0 || size + added > capacity)
                {
                    ends.Add(step);
                    entries += size = open;
                }

                ends[^1] = last = step;
                (size, entries, open) = (size + added, entries + added, open + added - _closing[step]);
                largest = Math.Max(largest, size);
            }
        }

        return new Extent(ends, largest, entries);
    }

    private BagSequence List(Extent extent)
    {
        using var memory = new MemoryLease(_effort.Budget, "the bags of a path decomposition");
        memory.Grow((4 * extent.Entries) + (40L * extent.Ends.Count));
        var bags = new BagSequence();
        int[] open = new int[extent.Largest];
        int first = 0, openCount = 0;
        foreach (int end in extent.Ends)
        {
            Span<int> added = CollectionsMarshal.AsSpan(_order)[first..(end + 1)];
            added.Sort();
            int[] bag = Merge(open.AsSpan(0, openCount), added);
            _effort.Spend(16 + bag.Length);
            bags.Add(bag);
            (first, openCount) = (end + 1, 0);
            foreach (int vertex in bag)
            {
                open[openCount] = vertex;
                openCount += _lastSteps[vertex] > end ? 1 : 0;
            }
        }

        return bags;
    }

    private static int[] Merge(ReadOnlySpan<int> left, ReadOnlySpan<int> right)
    {
        int[] merged = new int[left.Length + right.Length];
        for (int index = 0, fromLeft = 0, fromRight = 0; index < merged.Length; index++)
        {
            bool takesLeft = fromRight == right.Length || (fromLeft < left.Length && left[fromLeft] < right[fromRight]);
            merged[index] = takesLeft ? left[fromLeft++] : right[fromRight++];
        }

        return merged;
    }

    /// <summary>The last step of each bag, the size of the largest, and the size of all together.</summary>
    private sealed record Extent(List<int> Ends, int Largest, long Entries);
}
