using HeapLang.Algorithms;
using HeapLang.Algorithms.Statistics;

namespace HeapLang.Lang.Tests;

/// <summary>Each statistic against its definition, written as a script that tries every case.</summary>
public class StatisticTests
{
    private const string Definitions = """
        let patterns = [[], [5], [1, 1], [2, 1, 2], [1, 3, 2], [2, 1, 1, 3]]
        fn monotone(s: [Int], rising: Bool) = forall i in 2..len(s): (s[i - 1] <= s[i]) == rising
        fn subsequences(s: [Int]) = [[s[i] for i in 1..len(s) if keep[i] == 2] for keep in words(len(s), 2)]
        fn maximal_stretches(s: [Int], rising: Bool, shortest: Int) = count(
          i for i in 1..len(s) for j in i + shortest - 1..len(s)
          if (i == 1 or not monotone(s[i - 1..i], rising)) and (j == len(s) or not monotone(s[j..j + 1], rising))
          if monotone(s[i..j], rising))
        fn alike(a: [Int], b: [Int]) =
          len(a) == len(b) and forall i in 1..len(a), j in 1..len(a): (a[i] < a[j]) == (b[i] < b[j])
        fn leads_cycle(p: [Int], first: Int, i: Int) -> Bool = i == first or (i > first and leads_cycle(p, first, p[i]))
        fn depth(h: Heap, i: Int) -> Int = if i == 0 then 0 else 1 + depth(h, h.parents[position(h.indices, i)])

        """;

    private const string ShortWords = "[w for n in 0..5 for w in words(n, 3)]";

    // They lie on both sides of the lengths at which scratch space leaves the stack.
    private const string LongWords = "[random_word(n, k, seed: n) for n in [33, 64, 65, 90] for k in [2, 50]]";

    private const string Permutations = "[p for n in 0..6 for p in permutations(n)]"
        + " + [random_permutation(n, seed: seed) for n in [32, 33, 65] for seed in 1..12]";

    [Theory]
    [InlineData("inversions(s)", "count(i for i in 1..len(s) for j in i..len(s) if s[i] > s[j])")]
    [InlineData("descents(s)", "count(i for i in 2..len(s) if s[i - 1] > s[i])")]
    [InlineData("ascents(s)", "count(i for i in 2..len(s) if s[i - 1] < s[i])")]
    [InlineData("major_index(s)", "sum(i for i in 1..len(s) - 1 if s[i] > s[i + 1])")]
    [InlineData("peaks(s)", "count(i for i in 2..len(s) - 1 if s[i - 1] < s[i] > s[i + 1])")]
    [InlineData("valleys(s)", "count(i for i in 2..len(s) - 1 if s[i - 1] > s[i] < s[i + 1])")]
    [InlineData("increasing_runs(s)", "maximal_stretches(s, true, 1)")]
    [InlineData("decreasing_runs(s)", "maximal_stretches(s, false, 1)")]
    [InlineData("alternating_runs(s)",
        "if len(s) == 1 then 1 else maximal_stretches(s, true, 2) + maximal_stretches(s, false, 2)")]
    [InlineData("first_run(s)", "max(k for k in 0..len(s) if monotone(take(s, k), true))")]
    [InlineData("height(witness lhs s)", "max([0] + [depth(h, i) for h in [witness lhs s] for i in h.indices])")]
    [InlineData("lis(s)", "lhs s arity 1")]
    [InlineData("lds(s)", "heaps s arity 1")]
    [InlineData("occurrences(s, [2, 1])", "inversions(s)")]
    [InlineData("[lis(s), peaks(s), inversions(s)]",
        "{ let r = [x / 7 for x in s]; [lis(r), peaks(r), inversions(r)] }")]
    [InlineData("alpha permdag(s)", "(witness alpha permdag(s)).size")]
    [InlineData("mbt permdag(s) arity 3", "(witness mbt permdag(s) arity 3).size")]
    public void On_sequences_with_ties(string function, string twin) =>
        AssertAgree($"{ShortWords} + {LongWords}", function, twin);

    [Theory]
    [InlineData("lis(s)", "max(len(t) for t in subsequences(s) if monotone(t, true))")]
    [InlineData("lds(s)", "max(len(t) for t in subsequences(s) if monotone(t, false))")]
    [InlineData("[occurrences(s, q) for q in patterns]",
        "[count(t for t in subsequences(s) if alike(t, q)) for q in patterns]")]
    [InlineData("avoids(s, [2, 1, 2])", "not exists t in subsequences(s): alike(t, [2, 1, 2])")]
    public void On_all_subsequences(string function, string twin) => AssertAgree(ShortWords, function, twin);

    [Theory]
    [InlineData("cycles(s)", "count(i for i in 1..len(s) if leads_cycle(s, i, s[i]))")]
    [InlineData("fixed_points(s)", "count(i for i in 1..len(s) if s[i] == i)")]
    [InlineData("excedances(s)", "count(i for i in 1..len(s) if s[i] > i)")]
    [InlineData("bonds(s)", "count(i for i in 2..len(s) if abs(s[i] - s[i - 1]) == 1)")]
    [InlineData("inverse(s)", "[position(s, value) for value in 1..len(s)]")]
    [InlineData("is_simple(s)",
        "forall i in 1..len(s), j in i + 1..len(s): j - i + 1 == len(s) or max(s[i..j]) - min(s[i..j]) > j - i")]
    public void On_permutations(string function, string twin) => AssertAgree(Permutations, function, twin);

    [Theory]
    [InlineData("cycles(«[1, 3]»)", "not a permutation of 1..2: it has 3")]
    [InlineData("is_simple(«[2, 2]»)", "it has 2 twice")]
    [InlineData("bonds(«[0, 1]»)", "it has 0")]
    [InlineData("inverse(«[2, 4294967297]»)", "it has 4294967297")]
    [InlineData("fixed_points(«[1, inf]»)", "it has inf")]
    public void Only_a_permutation_will_do(string script, string words) => Scripts.AssertError(script, "HL0304", words);

    [Fact]
    public void A_script_may_have_its_own_permdag() =>
        Assert.Equal("1", Scripts.Run("fn permdag(s: [Int]) = dag { a; b }\nmbt permdag([1, 2, 3])"));

    [Fact]
    public void Long_input_can_be_interrupted()
    {
        int[] rising = [.. Enumerable.Range(1, 50_000)];
        Heap chain = Heapability.GreedyHeap(rising);
        var canceled = new SolveOptions { CancellationToken = new CancellationToken(canceled: true) };
        Func<ReadOnlySpan<int>, SolveOptions, object>[] statistics =
        [
            (s, o) => Subsequences.LongestRising(s, o), (s, o) => Subsequences.LongestFalling(s, o),
            (s, o) => Subsequences.Inversions(s, o), (s, o) => Subsequences.Occurrences(s, [2, 1], o),
            (s, o) => RisesAndFalls.Descents(s, o), (s, o) => RisesAndFalls.AlternatingRuns(s, o),
            (s, o) => RisesAndFalls.FirstRun(s, o),
            (s, o) => PermutationStatistics.FindFault(s, o), (s, o) => PermutationStatistics.Cycles(s, o),
            (s, o) => PermutationStatistics.FixedPoints(s, o), (s, o) => PermutationStatistics.Bonds(s, o),
            (s, o) => PermutationStatistics.IsSimple(s, o), (_, o) => HeapHeight.Of(chain, o),
        ];
        Assert.All(statistics, each => Assert.ThrowsAny<OperationCanceledException>(() => each(rising, canceled)));
    }

    [Fact]
    public void Counts_pass_32_bits() => Assert.Equal(
        "[4999950000, 4999950000]", Scripts.Run("let s = reverse(1..100000)\n[inversions(s), major_index(s)]"));

    private static void AssertAgree(string inputs, string function, string twin) => Assert.Equal(
        "[]", Scripts.Run($"{Definitions}take([s for s in {inputs} if ({function}) != ({twin})], 1)"));
}
