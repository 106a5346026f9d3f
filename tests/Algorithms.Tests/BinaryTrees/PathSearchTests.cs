using HeapLang.Algorithms.BinaryTrees;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Search;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class PathSearchTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Annealing_gives_only_paths_and_finds_the_longest_of_a_small_graph(bool isRooted)
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            int count = random.Next(2, 14);
            var graph = new Graph(count, TreeInputs.PreferentialPairs(round, count, mostLinks: 2));
            int? root = isRooted ? random.Next(count) : null;
            Assert.Equal(BruteForceTrees.Size(graph, arity: 1, root), Anneal(graph, root, work: 40_000));
        }
    }

    [Fact]
    public void Annealing_nearly_fills_a_long_grid() =>
        Assert.InRange(Anneal(GraphFamilies.Grid(8, 250), root: null, work: 4_000_000), 1950, 2000);

    // The size of the best path, where every path that the search offers must be valid and weigh what it says.
    private static int Anneal(Graph graph, int? root, long work)
    {
        int bonus = root is null ? 0 : graph.VertexCount;
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        var weighted = new CapacityGraph(
            Array.ConvertAll(vertices, vertex => vertex == root ? 1 + bonus : 1),
            Array.ConvertAll(vertices, vertex => vertex == root ? 1 : 2),
            [.. graph.Edges.SelectMany(edge => new[] { edge.U, edge.V })],
            ranks: null);
        void Validate(Subtree path)
        {
            bool[] members = path.Members(weighted);
            Tree tree = new([.. vertices.Where(vertex => members[vertex])], [.. path.Edges.Select(weighted.EndsOf)]);
            Assert.Null(TreeValidator.FindFault(graph, tree, arity: 1, root));
            Assert.Equal(tree.Size + bonus, path.Weight);
        }

        var bounds = new KernelBounds(bonus, weighted.TotalWeight, Validate, onUpper: null);
        new PathSearch(weighted, new Effort(new Budget(null))).Run(bounds, work);
        return bounds.ToBeat - bonus;
    }
}
