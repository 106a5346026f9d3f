using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Search;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class TreeSearchTests
{
    [Fact]
    public void Spanning_a_long_chain_of_overfull_hubs_keeps_near_its_allowance_of_work()
    {
        // Hubs in a row, each with two legs of two vertices and room for one. The hubs are numbered first.
        const int Hubs = 3000;
        List<int> ends = [];
        for (int hub = 0; hub < Hubs; hub++)
        {
            int leg = Hubs + (4 * hub);
            ends.AddRange(hub, leg, leg, leg + 1, hub, leg + 2, leg + 2, leg + 3);
            ends.AddRange(hub == 0 ? [] : new[] { hub - 1, hub });
        }

        var graph = new CapacityGraph(
            [.. Enumerable.Repeat(1, 5 * Hubs)], [.. Enumerable.Repeat(3, 5 * Hubs)], [.. ends], ranks: null);
        var effort = new Effort(new Budget(null));
        var search = new TreeSearch(graph, effort);
        var whole = Subtree.Of(graph, [.. Enumerable.Range(0, graph.EdgeCount)]);

        List<int> obstacles = search.Realise(whole, new bool[graph.VertexCount], whole, work: 0);

        Assert.InRange(effort.Spent, 0, 10 * graph.EdgeCount);
        Assert.Equal(Enumerable.Range(1, Hubs - 2), obstacles.Order());
        Assert.Equal((3 * Hubs) + 4, search.Weight);
    }
}
