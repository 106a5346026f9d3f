using System.Runtime.InteropServices;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Blocks;

/// <summary>A bridge, or a maximal subgraph without a cut vertex.</summary>
/// <param name="Top">The vertex by which it hangs from the rest of the graph.</param>
/// <param name="Edges">Its edges.</param>
internal sealed record Block(int Top, int[] Edges);

/// <summary>
/// The blocks of a connected graph with an edge, hung from a centre so that no branch has over half of the edges.
/// Takes O(V + E). Source: Hopcroft and Tarjan, Efficient algorithms for graph manipulation (1973).
/// </summary>
/// <param name="Centre">The block that all others hang from.</param>
/// <param name="Others">The other blocks, each after all that hang from it.</param>
internal sealed record BlockTree(Block Centre, List<Block> Others)
{
    public static BlockTree Of(CapacityGraph graph, Effort effort)
    {
        Block centre = CentreOf(graph, BlocksUnder(0, graph, effort));
        List<Block> others = BlocksUnder(centre.Top, graph, effort);
        others.RemoveAt(others.FindIndex(block => block.Edges.Contains(centre.Edges[0])));
        return new BlockTree(centre, others);
    }

    // The first block that carries half of the edges, or else the one that carries most.
    private static Block CentreOf(CapacityGraph graph, List<Block> blocks)
    {
        int[] edgesBelow = new int[graph.VertexCount];
        (Block centre, int most) = (blocks[0], 0);
        foreach (Block block in blocks.TakeWhile(_ => 2L * most < graph.EdgeCount))
        {
            int carried = block.Edges.Length;
            foreach (int edge in block.Edges)
            {
                foreach (int end in graph.Ends.AsSpan(2 * edge, 2))
                {
                    if (end != block.Top)
                    {
                        carried += edgesBelow[end];
                        edgesBelow[end] = 0;
                    }
                }
            }

            edgesBelow[block.Top] += carried;
            (centre, most) = carried > most ? (block, carried) : (centre, most);
        }

        return centre;
    }

    private static List<Block> BlocksUnder(int root, CapacityGraph graph, Effort effort)
    {
        List<Block> blocks = [];
        List<int> openEdges = [];
        int[] depths = new int[graph.VertexCount];
        depths[root] = 1;
        List<Visit> path = [new Visit(root, FirstEdge: 0, NextHalf: 0, LeastDepth: 1)];
        while (true)
        {
            effort.Spend(2);
            ref Visit visit = ref CollectionsMarshal.AsSpan(path)[^1];
            if (visit.NextHalf < graph.Degree(visit.Vertex))
            {
                int half = graph.HalvesAt(visit.Vertex)[visit.NextHalf++];
                int other = graph.Across(half);
                if (depths[other] == 0)
                {
                    depths[other] = path.Count + 1;
                    path.Add(new Visit(other, openEdges.Count, NextHalf: 0, depths[other]));
                    openEdges.Add(half / 2);
                }
                else if (depths[other] < path.Count - 1)
                {
                    visit.LeastDepth = Math.Min(visit.LeastDepth, depths[other]);
                    openEdges.Add(half / 2);
                }
            }
            else if (path.Count > 1)
            {
                Retreat(path, openEdges, blocks);
            }
            else
            {
                return blocks;
            }
        }
    }

    // Where no edge leads past the parent, the edges since the step from it are a block.
    private static void Retreat(List<Visit> path, List<int> openEdges, List<Block> blocks)
    {
        (Visit parent, Visit child) = (path[^2], path[^1]);
        path.RemoveAt(path.Count - 1);
        path[^1] = parent with { LeastDepth = Math.Min(parent.LeastDepth, child.LeastDepth) };
        if (child.LeastDepth >= path.Count)
        {
            blocks.Add(new Block(parent.Vertex, [.. CollectionsMarshal.AsSpan(openEdges)[child.FirstEdge..]]));
            CollectionsMarshal.SetCount(openEdges, child.FirstEdge);
        }
    }

    /// <summary>A vertex on the search path, and the least depth that an edge from its subtree leads to.</summary>
    private record struct Visit(int Vertex, int FirstEdge, int NextHalf, int LeastDepth);
}
