using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Separators;

/// <summary>
/// Splits a graph into parts whose torsos can be solved one by one. A separator is safe if each of its sides can be
/// contracted to make a clique of it: the torsos are then minors, and the widest has the width of the graph. That
/// covers components, cut vertices, cliques and almost-cliques. A side that is no wider than a known lower bound is
/// never searched, so it is split off as soon as it makes the clique for the other side.
/// The candidates are the sets that neighbouring bags of a decomposition share, and the steps are linear in its size.
/// Sources: Bodlaender and Koster, Safe separators for treewidth (2006); Tamaki, Positive-instance driven dynamic
/// programming for treewidth (2017).
/// </summary>
internal sealed class SafeSeparators
{
    private const long SharedSteps = 20_000_000;
    private const long StepsPerBag = 2_000;
    private const int BytesPerVertex = 160;

    private readonly BagSequence _bags;
    private readonly int[] _parents;
    private readonly Effort _effort;
    private readonly CliqueRouter _router;

    // Numbered in preorder, the bags of a subtree are a range. A vertex has the number of its topmost bag.
    private readonly (int First, int Count)[] _subtrees;
    private readonly int[] _numbers;

    private SafeSeparators(Graph graph, BagSequence bags, Effort effort)
    {
        _bags = bags;
        _parents = bags.Parents(graph.VertexCount);
        _effort = effort;
        _router = new CliqueRouter(graph, effort);
        _subtrees = NumberSubtrees(_parents);
        _numbers = new int[graph.VertexCount];
        foreach ((int index, int[] bag) in bags.Index())
        {
            effort.Spend(bag.Length);
            Array.ForEach(bag, vertex => _numbers[vertex] = _subtrees[index].First);
        }
    }

    /// <summary>The parts, children first. The torso of each that is wider than the lower bound is a minor.</summary>
    public static List<Part> Split(Graph graph, BagSequence bags, int lower, Effort effort)
    {
        using var memory = new MemoryLease(effort.Budget, "the search for safe separators");
        memory.Grow((long)BytesPerVertex * graph.VertexCount);
        BagSequence refined = BlockRefinement.Of(bags, graph, effort);
        BagSequence rooted = refined.EndingWith(refined.MaxBy(bag => bag.Length)!, new int[graph.VertexCount]);
        var separators = new SafeSeparators(graph, rooted, effort);
        return separators.Gather(separators.FindOutlets(lower));
    }

    private static (int First, int Count)[] NumberSubtrees(int[] parents)
    {
        var subtrees = new (int First, int Count)[parents.Length + 1];
        Array.Fill(subtrees, (0, 1));
        for (int bag = 0; bag < parents.Length; bag++)
        {
            subtrees[bag].First = subtrees[parents[bag]].Count;
            subtrees[parents[bag]].Count += subtrees[bag].Count;
        }

        for (int bag = parents.Length - 1; bag >= 0; bag--)
        {
            subtrees[bag].First += subtrees[parents[bag]].First;
        }

        return subtrees;
    }

    // For each bag, the separator between it and its parent if that is safe.
    private int[]?[] FindOutlets(int lower)
    {
        int[]?[] outlets = new int[_bags.Count][];
        bool[] isInWidePart = [.. _bags.Select(bag => bag.Length > lower + 1)];
        for (int bag = 0; bag < _parents.Length; bag++)
        {
            int[] parent = _bags[_parents[bag]];
            _effort.Spend(16L * _bags[bag].Length);
            int[] separator = Array.FindAll(_bags[bag], vertex => Array.BinarySearch(parent, vertex) >= 0);
            if (MakesClique(separator, bag, below: true)
                && (!isInWidePart[bag] || MakesClique(separator, bag, below: false)))
            {
                outlets[bag] = separator;
            }
            else
            {
                isInWidePart[_parents[bag]] |= isInWidePart[bag];
            }
        }

        outlets[^1] = [];
        return outlets;
    }

    private bool MakesClique(int[] separator, int bag, bool below)
    {
        (int first, int count) = _subtrees[bag];
        bool IsOnSide(int vertex) => (uint)(_numbers[vertex] - first) < count == below;

        return separator.Length <= CliqueRouter.LargestSeparator
            && _router.CanComplete(separator, IsOnSide, StepsPerBag + (SharedSteps / _bags.Count));
    }

    private List<Part> Gather(int[]?[] outlets)
    {
        var partOf = new Part[_bags.Count];
        for (int bag = _bags.Count - 1; bag >= 0; bag--)
        {
            _effort.Spend(16);
            partOf[bag] = outlets[bag] is { } outlet ? new Part { Outlet = outlet } : partOf[_parents[bag]];
        }

        List<Part> parts = [];
        for (int bag = 0; bag < _bags.Count; bag++)
        {
            _effort.Spend(16);
            partOf[bag].Bags.Add(_bags[bag]);
            if (outlets[bag] is { } outlet && bag < _parents.Length)
            {
                parts.Add(partOf[bag]);
                partOf[_parents[bag]].Inlets.Add(outlet);
            }
        }

        return [.. parts, partOf[^1]];
    }
}
