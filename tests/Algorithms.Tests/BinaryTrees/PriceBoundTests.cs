using HeapLang.Algorithms.BinaryTrees.Dags;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class PriceBoundTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void From_any_prices_and_aimed_below_the_optimum_it_is_never_below_it(int arity)
    {
        var random = new Random(arity);
        int attained = 0;
        for (int round = 0; round < 200; round++)
        {
            int count = random.Next(2, 13);
            var dag = new Dag(count, TreeInputs.PreferentialPairs(round, count, mostLinks: 3));
            long most = round % 4 == 0 ? long.MaxValue : 3 * PriceBound.Unit;
            long[] first = [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(most))];
            PriceBound prices = BoundOf(dag, arity, first);
            int size = BruteForceTrees.Size(dag, arity, root: 0);

            prices.Improve(steps: random.Next(200), lower: size - 1);

            Assert.InRange(prices.Upper, size, int.MaxValue);
            attained += prices.Upper == size ? 1 : 0;
            for (int vertex = 1; vertex < count; vertex++)
            {
                var without = new Dag(count, dag.Arcs.Where(arc => arc.Item1 != vertex));
                int least = prices.IsUsed(vertex) ? BruteForceTrees.Size(without, arity, root: 0) : 0;
                Assert.InRange(prices.UpperAgainst(vertex), least, prices.Upper);
            }
        }

        Assert.InRange(attained, 100, 200);
    }

    [Fact]
    public void A_bound_just_below_a_whole_number_is_rounded_down()
    {
        // The root earns one child's price, and both pay theirs, which leaves the least fraction short of 3.
        PriceBound prices = BoundOf(new Dag(3, [(1, 0), (2, 0)]), arity: 1, [0, 1, 1]);
        prices.Improve(steps: 0, lower: 0);
        Assert.Equal(2, prices.Upper);
        Assert.InRange(prices.Estimate, 2.99999, 3);
    }

    // Every vertex has an earlier parent, so the cone has the numbers of the DAG.
    private static PriceBound BoundOf(Dag dag, int arity, long[] prices)
    {
        var effort = new Effort(new Budget(null));
        int[] depths = [.. Enumerable.Range(0, dag.VertexCount)];
        var cone = DagCone.Of([0], dag.Children(effort.Budget), depths, new int[depths.Length], effort);
        var decisions = new ConeDecisions(cone, effort);
        decisions.Propagate();
        return new PriceBound(cone, arity, decisions, prices, effort);
    }
}
