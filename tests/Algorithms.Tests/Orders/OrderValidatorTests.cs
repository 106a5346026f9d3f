using static HeapLang.Algorithms.ObstructionKind;

namespace HeapLang.Algorithms.Tests.Orders;

public sealed class OrderValidatorTests
{
    [Theory]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 2, 1 }, new[] { 2, 0, 3, 1 }, null)]
    [InlineData(2, new[] { 0, 1, 2, 4 }, new[] { 2, 1, 2, 1 }, new[] { 0, 1 },
        "the order lists 4, which is not a vertex")]
    [InlineData(2, new[] { 0, 1, 2, 2 }, new[] { 2, 1, 2, 1 }, new[] { 0, 1 }, "the order leaves out vertex 3")]
    [InlineData(2, new[] { 0, 1, 2, 3, 3 }, new[] { 2, 1, 2, 1 }, new[] { 0, 1 }, "the order lists a vertex twice")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 2 }, new[] { 0, 1 }, "the sequence has 3 values for 4 vertices")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 0, 2, 0 }, new[] { 0, 1 }, "the value 0 is outside 1..2")]
    [InlineData(3, new[] { 0, 1, 2, 3 }, new[] { 3, 1, 3, 1 }, new[] { 0, 1 },
        "the size is 3, but there are 2 distinct values")]
    [InlineData(2, new[] { 0, 3, 2, 1 }, new[] { 2, 1, 2, 1 }, new[] { 0, 1 }, "vertex 2 comes before its parent 1")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 1, 1 }, new[] { 0, 1 },
        "vertex 2 has a lower value than its parent 0")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 2, 2 }, new[] { 0, 1 },
        "the sequence has 5 arcs, but the DAG has 3")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 2, 1 }, new[] { 0, 7 },
        "the path lists 7, which is not a vertex")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 2, 1 }, new[] { 1, 0 },
        "the path steps from 1 to 0, which is no arc of the tournament")]
    [InlineData(2, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 2, 1 }, new[] { 0, 2 },
        "the path steps from 0 to 2, which is no arc of the tournament")]
    [InlineData(3, new[] { 0, 1, 2, 3 }, new[] { 2, 1, 3, 1 }, new[] { 0, 1 },
        "the path shows a need for 2 values, not 3")]
    public void A_labelling_is_refused_for_each_broken_condition(
        int size, int[] order, int[] values, int[] path, string? fault)
    {
        var labelling = new Labelling(size, [.. order], [.. values], [.. path]);

        Assert.Equal(fault, LabellingValidator.FindFault(Dag.FromSequence([2, 1, 2, 1]), labelling));
        Assert.Equal(fault, LabellingValidator.FindFault(DagFamilies.Listed([2, 1, 2, 1]), labelling));
    }

    [Theory]
    [InlineData(MissingTransitiveArc, new[] { 3, 1, 0 }, null)]
    [InlineData(MissingTransitiveArc, new[] { 2, 1, 0 }, "there is no arc 2 -> 1")]
    [InlineData(MissingTransitiveArc, new[] { 3, 1, 2 }, "there is no arc 1 -> 2")]
    [InlineData(MissingTransitiveArc, new[] { 4, 3, 1 }, "there is an arc 4 -> 1")]
    [InlineData(MissingTransitiveArc, new[] { 3, 1, 9 }, "the obstruction lists 9, which is not a vertex")]
    [InlineData(Umbrella, new[] { 1, 2, 3 }, null)]
    [InlineData(Umbrella, new[] { 1, 0, 3 }, "1 does not come before 0")]
    [InlineData(Umbrella, new[] { 0, 2, 1 }, "2 does not come before 1")]
    [InlineData(Umbrella, new[] { 0, 2, 3 }, "there is no arc 3 -> 0")]
    [InlineData(Umbrella, new[] { 1, 3, 4 }, "there is an arc 4 -> 3")]
    [InlineData(Umbrella, new[] { 1, 4, 5 }, "there is an arc 4 -> 1")]
    [InlineData(ForwardArc, new[] { 2, 5 }, null)]
    [InlineData(ForwardArc, new[] { 0, 1 }, "there is no arc 0 -> 1")]
    [InlineData(ForwardArc, new[] { 1, 0 }, "1 does not come before 0")]
    [InlineData(ForcingCycle, new[] { 0, 2 }, "an obstruction of the kind ForcingCycle cannot have 2 vertices")]
    [InlineData(ForcingCycle, new[] { 2 }, "2 and 2 are neighbours on the cycle, but equal or joined by an arc")]
    [InlineData(ForcingCycle, new[] { 0, 1, 2 }, "0 and 1 are neighbours on the cycle, but equal or joined by an arc")]
    [InlineData(ForcingCycle, new[] { 0, 2, 3 }, "0 and 3 are two steps apart on the cycle, but no arc joins them")]
    public void An_obstruction_is_refused_for_each_broken_condition(ObstructionKind kind, int[] vertices, string? fault)
    {
        var dag = new Dag(6, [(1, 0), (3, 1), (4, 3), (4, 1), (5, 1), (2, 5)]);

        Assert.Equal(
            fault,
            ObstructionValidator.FindFault(dag, [0, 1, 2, 3, 4, 5], new Obstruction(kind, [.. vertices])));
    }

    [Fact]
    public void An_umbrella_proves_nothing_without_its_order() =>
        Assert.Contains(
            "one order only",
            ObstructionValidator.FindFault(new Dag(3, [(2, 0)]), new Obstruction(Umbrella, [0, 1, 2])));
}
