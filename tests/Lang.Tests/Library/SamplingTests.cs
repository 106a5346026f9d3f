using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sampling;

namespace HeapLang.Lang.Tests;

public class SamplingTests
{
    private const string Mark = "fn mark(edges: [[Int]]) = sum((31 * u + v)^3 for [u, v] in edges) % 1000003\n";

    // These values are promised for good. None may be renewed.
    [Theory]
    [InlineData("random_permutations(9, 2, seed: -5)", "[[9, 4, 6, 3, 5, 2, 7, 1, 8], [3, 9, 7, 8, 5, 6, 2, 4, 1]]")]
    [InlineData("random_permutations(9, 10^12, seed: -5)[10^12]", "[6, 5, 4, 9, 2, 8, 3, 7, 1]")]
    [InlineData("random_words(6, 4, 2, seed: 3)", "[[3, 4, 1, 4, 1, 2], [1, 1, 4, 3, 3, 1]]")]
    [InlineData("random_reals(2, seed: 3)", "[0.14167202804869228, 0.8519060284228955]")]
    [InlineData("mark(random_graph(2000, 0.001, seed: 1).edges)", "165309")]
    [InlineData("mark(random_graph(40, 0.7, seed: 1).edges)", "218420")]
    [InlineData("mark(random_dag(40, 1 / 3, seed: 1).edges)", "31411")]
    [InlineData("mark(random_tree(500, seed: 1).edges)", "992301")]
    [InlineData("mark(random_regular_graph(50, 5, seed: 1).edges)", "4516")]
    [InlineData("mark(random_regular_graph(50, 9, seed: 1).edges)", "745851")]
    [InlineData("mark(random_regular_graph(50, 46, seed: 1).edges)", "712997")]
    [InlineData("mark(random_partial_ktree(200, 4, 0.6, seed: 1).edges)", "869485")]
    public void A_seed_gives_what_it_always_gave(string script, string value) =>
        Assert.Equal(value, Scripts.Run(Mark + script));

    [Theory]
    [InlineData("p for p in random_permutations(4, 12000)", 24)]
    [InlineData("w for w in random_words(3, 3, 12000)", 27)]
    [InlineData("random_permutations(4, 1, seed: s)[1] for s in 1..12000", 24)]
    [InlineData(
        "[random_permutations(3, 2, seed: s)[2], random_permutations(3, 1, seed: s + 1)[1]] for s in 1..9000", 36)]
    [InlineData("[random_words(1, 5, 1, seed: s)[1][1], random_words(2, 5, 1, seed: s)[1][1]] for s in 1..9000", 25)]
    [InlineData("floor(50 * x) for x in random_reals(20000)", 50)]
    [InlineData("random_graph(4, 0.5, seed: s).edges for s in 1..9000", 64)]
    [InlineData("random_dag(4, 0.5, seed: s).edges for s in 1..9000", 64)]
    [InlineData("random_tree(5, seed: s).edges for s in 1..12000", 125)]
    [InlineData("random_regular_graph(6, 2, seed: s).edges for s in 1..9000", 70)]
    [InlineData("random_regular_graph(6, 3, seed: s).edges for s in 1..9000", 70)]
    [InlineData("random_partial_ktree(6, 2, 1, seed: s).edges for s in 1..9000", 3 * 5 * 7)]
    public void All_outcomes_are_equally_likely(string draws, int outcomes) =>
        AssertUniform(Numbers($"[n for [_, n] in tally({draws})]"), outcomes);

    [Fact]
    public void The_switching_chain_comes_close_to_uniform()
    {
        string Draw(int seed) => string.Concat(new Graph(
            6, RandomRegularGraphs.BySwitching(6, 3, new SeededRandom(seed), new Effort(new Budget(null)))).Edges);
        AssertUniform([.. Enumerable.Range(0, 7000).CountBy(Draw).Select(outcome => (double)outcome.Value)], 70);
    }

    [Theory]
    [InlineData("random_graph(5, 0.2, seed: s)", 4000, 10, 0.2)]
    [InlineData("random_graph(30, 0.97, seed: s)", 400, 435, 0.97)]
    [InlineData("random_graph(20000, 1e-7, seed: s)", 400, 199_990_000, 1e-7)]
    [InlineData("random_partial_ktree(20, 3, 0.3, seed: s)", 2000, 54, 0.3)]
    public void The_number_of_edges_is_binomial(string graph, int samples, int trials, double p)
    {
        double[] found = Numbers($"let it = summary(len({graph}.edges) for s in 1..{samples}); [it.mean, it.stdev]");
        double stdev = Math.Sqrt(trials * p * (1 - p));
        Assert.InRange((found[0] - (trials * p)) / stdev * Math.Sqrt(samples), -4, 4);
        Assert.InRange(((found[1] / stdev) - 1) * Math.Sqrt(2 * samples), -4, 4);
    }

    [Theory]
    [InlineData("forall n in 0..7: random_graph(n, 1) == complete_graph(n) and random_graph(n, 0).edges == []")]
    [InlineData("forall n in 0..7: random_dag(n, 1) == permdag(1..n)")]
    [InlineData("forall n in 2..60: { let T = random_tree(n); len(T.edges) == n - 1 and treewidth T == 1 }")]
    [InlineData("forall n in 1..18, d in 0..n - 1 if n * d % 2 == 0: "
        + "{ let G = random_regular_graph(n, d); forall v in 1..n: len(neighbours(G, v)) == d }")]
    [InlineData("forall n in 0..12, k in 0..6: treewidth random_partial_ktree(n, k, 1) == min(k, n - 1)")]
    [InlineData("take(random_words(5, 9, 3000, seed: 2), 7) == random_words(5, 9, 7, seed: 2)")]
    [InlineData("let ps = random_permutations(6, 3000); [p for p in ps] == [ps[i] for i in 1..3000]")]
    public void A_sample_is_of_its_kind(string claim) => Assert.Equal("true", Scripts.Run(claim));

    [Fact]
    public void Samples_and_their_summary_are_the_same_on_any_number_of_threads()
    {
        const string Script = "summary(log(inversions(p)) for p in random_permutations(200, 5000, seed: 8))";
        Assert.Single(Enumerable.Range(1, 3)
            .Select(threads => Scripts.Run(Script, Scripts.Trusting with { Threads = threads })).Distinct());
    }

    [Theory]
    [InlineData("random_graph(5, «1.5»)", "at most 1")]
    [InlineData("random_permutations(5, «-1»)", "at least 0")]
    [InlineData("random_regular_graph(5, «3»)", "odd")]
    [InlineData("random_regular_graph(4, «4»)", "at most 3")]
    [InlineData("random_tree(4, seed: «2^64»)", "the seed")]
    public void An_impossible_request_is_refused(string marked, string words) =>
        Scripts.AssertError(marked, "HL0304", words);

    private static double[] Numbers(string script) =>
        System.Text.Json.JsonSerializer.Deserialize<double[]>(Scripts.Run(script));

    // Pearson's statistic has this mean and variance. Too good a fit would be a fault too.
    private static void AssertUniform(double[] counts, int outcomes)
    {
        Assert.Equal(outcomes, counts.Length);
        double expected = counts.Average();
        double statistic = counts.Sum(count => (count - expected) * (count - expected) / expected);
        Assert.InRange((statistic - (outcomes - 1)) / Math.Sqrt(2 * (outcomes - 1)), -3, 4);
    }
}
