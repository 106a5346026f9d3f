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

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    public void Routing_room_keeps_a_tree_within_its_capacities(int capacity)
    {
        int served = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            var source = new Graph(300, TreeInputs.PreferentialPairs(seed, 300, mostLinks: 4));
            int[] ends = [.. source.Edges.SelectMany(edge => new[] { edge.U, edge.V })];
            var graph = new CapacityGraph(
                [.. Enumerable.Repeat(1, 300)], [.. Enumerable.Repeat(capacity, 300)], ends, ranks: null);
            var effort = new Effort(new Budget(null));
            var draft = new DraftTree(graph, [.. Enumerable.Repeat(true, 300)], effort);
            draft.AddAll(Enumerable.Range(0, graph.EdgeCount), mostExcess: 0);
            var tree = new EditableTree(graph);
            tree.Load(draft.HeaviestPiece(), effort);
            int[] full = [.. Enumerable.Range(0, 300).Where(vertex => tree.Room(vertex) == 0)];

            List<int> wanting = new RoomRouter(graph, tree, new SearchDice(), effort).Route(feedsOutside: true);

            var pieces = new VertexGroups(300);
            int[] edges = tree.ToSubtree().Edges;
            Assert.Equal(tree.Weight - 1, edges.Length);
            Assert.All(edges, edge => Assert.True(pieces.Unite(ends[2 * edge], ends[(2 * edge) + 1])));
            Assert.Equal(tree.Weight, Subtree.Of(graph, edges).Weight);
            Assert.All(Enumerable.Range(0, 300), vertex => Assert.InRange(tree.Room(vertex), 0, capacity));
            served += wanting.Intersect(full).Count(vertex => tree.Room(vertex) > 0);
        }

        Assert.InRange(served, 5, int.MaxValue);
    }
}
