using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// Brings a tree within all capacities in O(V log V), by evicting the lightest branches from the leaves up. It loses
/// more than walks do, but a walk may have to cross the whole tree for each hub.
/// </summary>
internal static class ExcessTrim
{
    /// <summary>Returns the hubs that lost a branch.</summary>
    public static List<int> Apply(CapacityGraph graph, EditableTree tree, Effort effort)
    {
        List<int> trimmed = [];
        int[] branchWeights = [.. graph.Weights];
        List<(int Vertex, int Parent)> order = FromTheTop(graph, tree, effort);
        for (int index = order.Count - 1; index >= 0; index--)
        {
            (int vertex, int parent) = order[index];
            effort.Spend(1 + tree.UsedHalves(vertex).Length);
            if (tree.Room(vertex) < 0)
            {
                trimmed.Add(vertex);
                IEnumerable<int> lightestFirst = tree.UsedHalves(vertex).ToArray()
                    .Where(half => graph.Across(half) != parent)
                    .OrderBy(half => branchWeights[graph.Across(half)]);
                foreach (int half in lightestFirst.Take(-tree.Room(vertex)))
                {
                    branchWeights[vertex] -= branchWeights[graph.Across(half)];
                    tree.Evict(half);
                }
            }

            if (parent >= 0)
            {
                branchWeights[parent] += branchWeights[vertex];
            }
        }

        return trimmed;
    }

    // Breadth first from the heaviest vertex, which is thus never evicted.
    private static List<(int Vertex, int Parent)> FromTheTop(CapacityGraph graph, EditableTree tree, Effort effort)
    {
        int top = Enumerable.Range(0, graph.VertexCount).Where(tree.Contains).MaxBy(vertex => graph.Weights[vertex]);
        List<(int Vertex, int Parent)> order = [(top, -1)];
        for (int index = 0; index < order.Count; index++)
        {
            (int vertex, int parent) = order[index];
            effort.Spend(1);
            foreach (int half in tree.UsedHalves(vertex))
            {
                if (graph.Across(half) != parent)
                {
                    order.Add((graph.Across(half), vertex));
                }
            }
        }

        return order;
    }
}
