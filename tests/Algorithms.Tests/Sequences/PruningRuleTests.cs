namespace HeapLang.Algorithms.Tests.Sequences;

/// <summary>Without any one rule the answers are the same, and the work is not, which shows that it fired.</summary>
public sealed class PruningRuleTests
{
    [Theory]
    [InlineData(nameof(PruningRules.ForcedKeep), 150)]
    [InlineData(nameof(PruningRules.ForcedSkip), 150)]
    [InlineData(nameof(PruningRules.RootMinima), 150)]
    [InlineData(nameof(PruningRules.Rounding), 150)]
    [InlineData(nameof(PruningRules.Dominance), 24)]
    [InlineData(nameof(PruningRules.LossBound), 150)]
    [InlineData(nameof(PruningRules.Horizon), 60)]
    [InlineData(nameof(PruningRules.LearnedBounds), 150)]
    public void The_search_needs_a_rule_only_for_speed(string rule, int length) => Compare(rule, length, Search);

    [Theory]
    [InlineData(nameof(PruningRules.ForcedKeep), 40)]
    [InlineData(nameof(PruningRules.RootMinima), 40)]
    [InlineData(nameof(PruningRules.Rounding), 30)]
    [InlineData(nameof(PruningRules.Dominance), 18)]
    public void The_shapes_need_a_rule_only_for_speed(string rule, int length) => Compare(rule, length, FollowShapes);

    [Fact]
    public void Saturated_runs_need_only_be_counted() => Compare(
        nameof(PruningRules.SaturatedRuns),
        length: 2000,
        (sequence, arity, rules) => FollowShapes([.. sequence.Select(value => value & 7)], arity, rules));

    [Fact]
    public void A_horizon_of_any_length_bounds_the_loss()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            int[] sequence = SequenceFamilies.Mixed(50, 20, seed);
            var budget = new Budget(null);
            RankedSequence ranked = Ranks.Of<int>(sequence, budget);
            var pass = new HorizonPass(ranked, 2, PruningRules.All, new Workspace(budget));

            int[] losses = [.. new[] { 2, 3, 5, 8, 50 }
                .Select(horizon => pass.Run(new(horizon, 50, null, null)).Value.Loss)];

            Assert.Equal(losses.Order(), losses);
            Assert.Equal(50 - LongestHeapable.Length(sequence, 2, LhsMethod.Shapes), losses[^1]);
        }
    }

    private static void Compare(string rule, int length, Func<int[], int, PruningRules, (long Length, long Work)> solve)
    {
        PruningRules others = PruningRules.All & ~Enum.Parse<PruningRules>(rule);
        (long workWith, long workWithout) = (0, 0);
        for (int seed = 0; seed < 60; seed++)
        {
            int[] sequence = SequenceFamilies.Mixed(length, 6 + (seed % 17), seed);
            int arity = 2 + (seed % 4 / 3);
            (long Length, long Work) with = solve(sequence, arity, PruningRules.All);
            (long Length, long Work) without = solve(sequence, arity, others);

            Assert.Equal(without.Length, with.Length);
            (workWith, workWithout) = (workWith + with.Work, workWithout + without.Work);
        }

        Assert.NotEqual(workWithout, workWith);
    }

    private static (long Length, long Work) Search(int[] sequence, int arity, PruningRules rules)
    {
        var budget = new Budget(null);
        var incumbent = new Incumbent(sequence.Length, budget);
        long work = HorizonSearch.Solve(Ranks.Of<int>(sequence, budget), arity, rules, incumbent, budget);
        Assert.Null(HeapValidator.FindFault(sequence, incumbent.Heap, arity));
        return (incumbent.Heap.Size, work);
    }

    private static (long Length, long Work) FollowShapes(int[] sequence, int arity, PruningRules rules)
    {
        int[] ranks = Ranks.Of(sequence);
        var table = new ShapeTable(ranks.Max() + 1, arity, rules, new Workspace(new Budget(null)), log: null);
        long work = 0;
        for (int position = 0; position < ranks.Length; position++)
        {
            if (ranks[position] >= table.SaturatedFrom)
            {
                table.AddRun(1);
                continue;
            }

            table.Add(ranks[position], position);
            work += table.Count;
            if (Array.LastIndexOf(ranks, ranks[position]) == position)
            {
                table.Retire(ranks[position]);
            }
        }

        return (table.MostKept, work);
    }
}
