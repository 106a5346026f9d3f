using HeapLang.Algorithms.BinaryTrees;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class SpareTwinsTests
{
    [Fact]
    public void A_best_tree_does_without_them()
    {
        var random = new Random(1);
        var effort = new Effort(new Budget(null));
        int spare = 0;
        for (int round = 0; round < 1000; round++)
        {
            Graph source = TreeInputs.HubsAndConnectors(random, random.Next(1, 4), connectors: random.Next(4, 20));
            IEnumerable<int> vertices = Enumerable.Range(0, source.VertexCount);
            var weighted = new CapacityGraph(
                [.. vertices.Select(_ => random.Next(1, 4))],
                [.. vertices.Select(_ => random.Next(2, 5))],
                [.. source.Edges.SelectMany(edge => new[] { edge.U, edge.V })],
                ranks: null);
            CapacityGraph graph = Components.Above(0, weighted, effort)[0].Graph;

            bool[] isSpare = SpareTwins.Of(graph, effort);

            Remnant left = Remnant.Whole(graph).Without(
                edge => isSpare[graph.Ends[2 * edge]] || isSpare[graph.Across(2 * edge)], graph.Weights.Max(), effort);
            Subtree best = ByTables(left.Graph, effort);
            Assert.Equal(ByTables(graph, effort).Weight, best.Weight);
            Assert.Equal(best.Weight, Subtree.Of(graph, left.Lift(best).Edges).Weight);
            spare += isSpare.Count(flag => flag);
        }

        Assert.InRange(spare, 1000, int.MaxValue);
    }

    private static Subtree ByTables(CapacityGraph graph, Effort effort)
    {
        var bounds = new KernelBounds(0, graph.TotalWeight, onTree: null, onUpper: null);
        using var prover = new KernelProver(graph, bounds, MbtMethod.Treewidth, new(0, null, effort.Budget), effort);
        prover.TakeTurn(long.MaxValue);
        return bounds.Best;
    }
}
