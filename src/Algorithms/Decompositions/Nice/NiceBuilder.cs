using System.Collections.Immutable;
using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Nice;

/// <summary>
/// Turns a valid decomposition of width w into O(w · V) nice nodes, in O(w) time for each node and each given bag.
/// Source: Cygan et al., Parameterized Algorithms, sections 7.2 and 7.3.2.
/// </summary>
internal sealed class NiceBuilder(Graph graph, Effort effort)
{
    private const int None = -1;
    private const int BytesPerNode = 160;

    private readonly List<NiceNode> _nodes = [];

    public ImmutableArray<NiceNode> Build(TreeDecomposition decomposition)
    {
        ImmutableArray<ImmutableArray<int>> bags = decomposition.Bags;
        int[] tops = new int[bags.Length];
        Array.Fill(tops, None);
        int root = None;
        foreach ((int bag, int parent) in ChildrenFirst(decomposition))
        {
            ImmutableArray<int> above = parent == None ? [] : bags[parent];
            effort.Spend(1 + bags[bag].Length);

            // A branch that drops nothing adds nothing, and leaving it out bounds the number of leaves by V.
            if (tops[bag] == None && bags[bag].All(vertex => above.BinarySearch(vertex) >= 0))
            {
                continue;
            }

            int top = Change(tops[bag] == None ? Change(AddLeaf(), bags[bag]) : tops[bag], above);
            ref int joined = ref parent == None ? ref root : ref tops[parent];
            joined = joined == None ? top : Add(NiceNodeKind.Join, above, [joined, top], []);
        }

        if (root == None)
        {
            AddLeaf();
        }

        return [.. _nodes];
    }

    // Depth first, so that the nodes of one branch stay together.
    private static List<(int Bag, int Parent)> ChildrenFirst(TreeDecomposition decomposition)
    {
        var tree = AdjacencyLists.From(decomposition.Bags.Length, decomposition.Edges.AsSpan(), bothWays: true);
        var visits = new List<(int Bag, int Parent)>(tree.VertexCount);
        var waiting = new Stack<(int Bag, int Parent)>(tree.VertexCount == 0 ? [] : [(tree.VertexCount - 1, None)]);
        while (waiting.TryPop(out (int Bag, int Parent) visit))
        {
            visits.Add(visit);
            foreach (int next in tree[visit.Bag])
            {
                if (next != visit.Parent)
                {
                    waiting.Push((next, visit.Bag));
                }
            }
        }

        visits.Reverse();
        return visits;
    }

    // Drops come before introductions, so that no bag on the way is larger than both ends.
    private int Change(int node, ImmutableArray<int> target)
    {
        foreach (int vertex in _nodes[node].Bag)
        {
            if (target.BinarySearch(vertex) < 0)
            {
                node = Drop(node, vertex);
            }
        }

        foreach (int vertex in target)
        {
            ImmutableArray<int> bag = _nodes[node].Bag;
            int place = bag.BinarySearch(vertex);
            if (place < 0)
            {
                node = Add(NiceNodeKind.IntroduceVertex, bag.Insert(~place, vertex), [node], [vertex]);
            }
        }

        return node;
    }

    private int Drop(int node, int vertex)
    {
        ImmutableArray<int> bag = _nodes[node].Bag;
        foreach (int other in bag)
        {
            if (graph.HasEdge(vertex, other))
            {
                node = Add(NiceNodeKind.IntroduceEdge, bag, [node], [Math.Min(vertex, other), Math.Max(vertex, other)]);
            }
        }

        return Add(NiceNodeKind.Drop, bag.Remove(vertex), [node], [vertex]);
    }

    private int AddLeaf() => Add(NiceNodeKind.Leaf, [], [], []);

    private int Add(
        NiceNodeKind kind, ImmutableArray<int> bag, ImmutableArray<int> children, ImmutableArray<int> vertices)
    {
        long copied = kind is NiceNodeKind.IntroduceVertex or NiceNodeKind.Drop ? bag.Length : 0;
        effort.Budget.Reserve(BytesPerNode + (sizeof(int) * copied), "the nice decomposition");
        effort.Spend(16 + copied);
        _nodes.Add(new NiceNode(kind, bag, children, vertices));
        return _nodes.Count - 1;
    }
}
