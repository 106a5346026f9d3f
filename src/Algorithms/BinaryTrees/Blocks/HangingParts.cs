using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Blocks;

/// <summary>
/// What hangs from each vertex of a graph whose blocks are taken from the outside in: stand-ins for the blocks that
/// were replaced, and the blocks that were kept.
/// </summary>
internal sealed class HangingParts(CapacityGraph graph, Effort effort)
{
    private const int Outside = -1;

    private readonly List<StandIn>?[] _standIns = new List<StandIn>?[graph.VertexCount];
    private readonly List<KeptBlock>?[] _kept = new List<KeptBlock>?[graph.VertexCount];
    private readonly int[] _numbers = [.. Enumerable.Repeat(Outside, graph.VertexCount)];

    public void Hang(int vertex, StandIn leaf) => (_standIns[vertex] ??= []).Add(leaf);

    public void Keep(KeptBlock kept) => (_kept[kept.Block.Top] ??= []).Add(kept);

    /// <summary>The blocks that were kept at the vertices of a block, other than its top.</summary>
    public List<KeptBlock> KeptUnder(Block block)
    {
        List<int> vertices = [];
        Number(block.Top, vertices);
        NumberEnds(block, vertices);
        Forget(vertices);
        return [.. vertices.Skip(1).SelectMany(vertex => _kept[vertex] ?? [])];
    }

    /// <summary>A block and all that hangs from it. Only the centre takes what else hangs from its top.</summary>
    public BlockPiece PieceOf(Block block, bool isCentre)
    {
        List<int> vertices = [];
        List<int> edges = [.. block.Edges];
        List<(int Holder, StandIn Leaf)> leaves = [];
        int spareWeight = 0;
        Number(block.Top, vertices);
        NumberEnds(block, vertices);
        for (int number = isCentre ? 0 : 1; number < vertices.Count; number++)
        {
            foreach (KeptBlock kept in _kept[vertices[number]] ?? [])
            {
                NumberEnds(kept.Block, vertices);
                edges.AddRange(kept.Block.Edges);
            }

            spareWeight += AddBestLeaves(vertices[number], leaves);
        }

        CapacityGraph piece = Build(vertices, edges, leaves);
        Forget(vertices);
        return new BlockPiece(piece, [.. edges], [.. leaves.Select(hung => hung.Leaf)], spareWeight);
    }

    // Returns the weight of those that the vertex has no room for.
    private int AddBestLeaves(int vertex, List<(int Holder, StandIn Leaf)> leaves)
    {
        if (_standIns[vertex] is not { } all)
        {
            return 0;
        }

        effort.Spend(all.Count);
        StandIn[] best = [.. all.OrderByDescending(leaf => leaf.Weight).Take(graph.Capacities[vertex])];
        leaves.AddRange(best.Select(leaf => (_numbers[vertex], leaf)));
        return all.Sum(leaf => leaf.Weight) - best.Sum(leaf => leaf.Weight);
    }

    private CapacityGraph Build(List<int> vertices, List<int> edges, List<(int Holder, StandIn Leaf)> leaves)
    {
        int[] weights =
            [.. vertices.Select(vertex => graph.Weights[vertex]), .. leaves.Select(hung => hung.Leaf.Weight)];
        int[] capacities = [.. vertices.Select(vertex => graph.Capacities[vertex]), .. leaves.Select(_ => 1)];
        List<int> ends = new(2 * (edges.Count + leaves.Count));
        foreach ((int u, int v) in edges.Select(graph.EndsOf))
        {
            ends.AddRange(_numbers[u], _numbers[v]);
        }

        for (int index = 0; index < leaves.Count; index++)
        {
            ends.AddRange(leaves[index].Holder, vertices.Count + index);
        }

        // The leaves are eliminated first, and the others in the given order, which restricts the decomposition.
        int[]? ranks = graph.Ranks is { } given
            ? [.. vertices.Select(vertex => leaves.Count + given[vertex]), .. Enumerable.Range(0, leaves.Count)]
            : null;
        return new CapacityGraph(weights, capacities, [.. ends], ranks);
    }

    private void NumberEnds(Block block, List<int> vertices)
    {
        foreach (int edge in block.Edges)
        {
            effort.Spend(4);
            (int u, int v) = graph.EndsOf(edge);
            Number(u, vertices);
            Number(v, vertices);
        }
    }

    private void Number(int vertex, List<int> vertices)
    {
        if (_numbers[vertex] == Outside)
        {
            _numbers[vertex] = vertices.Count;
            vertices.Add(vertex);
        }
    }

    private void Forget(List<int> vertices) => vertices.ForEach(vertex => _numbers[vertex] = Outside);
}

/// <summary>A block that no leaves can stand for, and that is solved as part of the block above it.</summary>
/// <param name="Block">The block.</param>
/// <param name="EdgeCount">Its edges, and those of the blocks that were kept under it.</param>
/// <param name="EdgesTried">The most edges of a piece among these that was solved in vain.</param>
internal readonly record struct KeptBlock(Block Block, int EdgeCount, int EdgesTried);
