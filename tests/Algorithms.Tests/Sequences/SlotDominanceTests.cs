using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Pruning;

namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class SlotDominanceTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Finds_the_cheapest_dominator_with_and_without_vectors(bool useIndex)
    {
        for (int seed = 0; seed < 24; seed++)
        {
            (int Cost, int[] Slots)[] rows = RandomRows(1 + (seed * 30), 1 + (seed % 6), seed);
            int[] order = [.. Enumerable.Range(0, rows.Length).OrderBy(row => (rows[row].Cost, rows[row].Slots.Sum()))];
            int[] expected = [.. Enumerable.Range(0, rows.Length).Select(row => order.TakeWhile(other => other != row)
                .FirstOrDefault(
                    other => IsNowhereHigher(rows[other].Slots, rows[row].Slots),
                    SlotDominance.Undominated))];

            Assert.Equal(expected, Load(rows, threads: 1).Run(rows.Length, 0, useIndex).ToArray());
        }
    }

    [Theory]
    [InlineData(20_000, 0)]
    [InlineData(700, 700)]
    public void Threads_and_vectors_change_nothing(int judges, int firstTested)
    {
        (int Cost, int[] Slots)[] rows = RandomRows(20_000, 5, seed: 1);

        int[] byPairs = Load(rows, threads: 1).Run(judges, firstTested, useIndex: false).ToArray();

        Assert.Equal(byPairs, Load(rows, threads: 3).Run(judges, firstTested, useIndex: true).ToArray());
        Assert.True(byPairs.Distinct().Count() > 20);
    }

    private static (int Cost, int[] Slots)[] RandomRows(int count, int width, int seed)
    {
        // Low slots cost more, so that many rows are undominated.
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count)
            .Select(_ => Enumerable.Range(0, width).Select(_ => random.Next(8)).ToArray())
            .Select(slots => (random.Next(6) - (slots.Sum() / 2), slots))];
    }

    private static bool IsNowhereHigher(int[] judge, int[] tested) =>
        judge.Zip(tested).All(pair => pair.First <= pair.Second);

    private static SlotDominance Load((int Cost, int[] Slots)[] rows, int threads)
    {
        var filter = new SlotDominance(8, new Workspace(new Budget(new SolveOptions { Threads = threads })));
        filter.Start(rows[0].Slots.Length);
        foreach ((int cost, int[] slots) in rows)
        {
            slots.CopyTo(filter.Add(cost));
        }

        return filter;
    }
}
