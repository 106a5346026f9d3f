using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>
/// All that the dynamic program needs of a decomposition: when each vertex leaves it on the way to the root.
/// Eliminating in that order makes bags that lie within the given ones. Linear in the size of the decomposition.
/// </summary>
internal static class EliminationRanks
{
    public static int[] Of(TreeDecomposition decomposition, int vertexCount, Effort effort)
    {
        var tree = AdjacencyLists.From(decomposition.Bags.Length, decomposition.Edges.AsSpan(), bothWays: true);
        int[] ranks = new int[vertexCount];
        Array.Fill(ranks, -1);
        int unranked = vertexCount;
        Stack<(int Bag, int Parent)> open = new([(0, -1)]);
        while (unranked > 0 && open.TryPop(out (int Bag, int Parent) node))
        {
            effort.Spend(1 + decomposition.Bags[node.Bag].Length);
            foreach (int vertex in decomposition.Bags[node.Bag])
            {
                if (ranks[vertex] < 0)
                {
                    ranks[vertex] = --unranked;
                }
            }

            foreach (int child in tree[node.Bag])
            {
                if (child != node.Parent)
                {
                    open.Push((child, node.Bag));
                }
            }
        }

        return ranks;
    }
}
