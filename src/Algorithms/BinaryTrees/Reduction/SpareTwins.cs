using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>
/// Finds the free vertices that some best tree does without, in O(E log E). Twins are free vertices with the same hubs
/// as their neighbours, so a tree may as well take the heaviest of them. Fewer than there are such hubs can join two of
/// them. The rest are leaves, for which a hub has only the room that its own leaves, if they are as heavy, do not fill.
/// </summary>
internal static class SpareTwins
{
    public static bool[] Of(CapacityGraph graph, Effort effort)
    {
        AdjacencyLists neighbours = graph.ToLists();
        IEnumerable<IGrouping<int, int>> classes = Enumerable.Range(0, graph.VertexCount)
            .Where(vertex => !graph.IsHub(vertex) && neighbours[vertex].ToArray().All(graph.IsHub))
            .OrderByDescending(vertex => graph.Weights[vertex])
            .GroupBy(vertex => vertex, SameLists.In(neighbours))
            .OrderBy(twins => graph.Degree(twins.Key));
        bool[] isSpare = new bool[graph.VertexCount];
        Dictionary<int, int[]> leavesAt = [];
        foreach (IGrouping<int, int> twins in classes)
        {
            int needed = graph.Degree(twins.Key) - 1;
            foreach (int hub in neighbours[twins.Key])
            {
                int[] leaves = leavesAt.GetValueOrDefault(hub, []);
                effort.Spend(16 + leaves.Length);
                needed += graph.Capacities[hub] - leaves.Count(leaf => graph.Weights[leaf] >= graph.Weights[twins.Key]);
            }

            if (neighbours[twins.Key] is [int only])
            {
                leavesAt[only] = [.. twins.Take(needed)];
            }

            foreach (int twin in twins.Skip(Math.Max(1, needed)))
            {
                isSpare[twin] = true;
            }
        }

        return isSpare;
    }
}
