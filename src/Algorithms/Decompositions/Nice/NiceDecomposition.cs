using System.Collections.Immutable;
using HeapLang.Algorithms.Decompositions.Nice;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms;

/// <summary>
/// A rooted tree decomposition as the paper defines it: the root and the leaves are empty, every node is of one of
/// five kinds, and each edge is introduced once, right below the drop of one of its ends.
/// </summary>
public sealed class NiceDecomposition
{
    private NiceDecomposition(ImmutableArray<NiceNode> nodes, int width)
    {
        Nodes = nodes;
        Width = width;
    }

    /// <summary>The nodes, with children before parents and the root last.</summary>
    public ImmutableArray<NiceNode> Nodes { get; }

    /// <summary>The size of the largest bag, less one.</summary>
    public int Width { get; }

    /// <summary>The nice form of a decomposition, of the same width w, with O(w · V) nodes.</summary>
    /// <exception cref="ArgumentException">It is not a tree decomposition of the graph.</exception>
    /// <exception cref="LimitExceededException">The time or memory limit was reached.</exception>
    public static NiceDecomposition Of(TreeDecomposition decomposition, Graph graph, SolveOptions? options = null)
    {
        var effort = new Effort(new Budget(options));
        return DecompositionValidator.FindFault(graph, decomposition) is { } fault
            ? throw new ArgumentException($"not a tree decomposition of the graph: {fault}", nameof(decomposition))
            : new NiceDecomposition(new NiceBuilder(graph, effort).Build(decomposition), decomposition.Width);
    }

    /// <summary>The same tree without the kinds: bag i is the bag of node i.</summary>
    public TreeDecomposition ToDecomposition()
    {
        ImmutableArray<ImmutableArray<int>> bags = [.. Nodes.Select(node => node.Bag)];
        ImmutableArray<(int, int)> edges =
            [.. Nodes.SelectMany((node, parent) => node.Children.Select(child => (child, parent)))];
        return new TreeDecomposition(bags, edges);
    }
}
