namespace HeapLang.Benchmarks.Sweeps;

internal sealed class FunctionSuite : SweepSuite
{
    private const string Edits = "let n = 10^5; let at = random_word(n, n); len(fold(1..n, ";

    public override string Name => "sweep/functions";

    public override string Summary => "folds, list edits and samples, and `map` beside a comprehension";

    public override void Run()
    {
        string greedy = File.ReadAllText(Path.Combine(Repository.Root, "examples/experiments/online-greedy.heap"));
        Header("work", "time", "target");
        Measure("10⁵ `replace_at` on 10⁵ Ints", Edits + "1..n, (xs, i) => replace_at(xs, at[i], i)))", "100000", "2 s");
        Measure("10⁵ `insert_at`", Edits + "1..n, (xs, i) => insert_at(xs, at[i], i)))", "200000", "2 s");
        Measure(
            "10⁵ `remove_at`", Edits + "1..n, (xs, i) => remove_at(xs, at[i] % len(xs) + 1)))", "0", "2 s");
        Measure(
            "10⁵ `replace_at` on 10⁵ Reals",
            Edits + "random_reals(n), (xs, i) => replace_at(xs, at[i], xs[i])))",
            "100000",
            "2 s");
        Measure("10⁵ `xs + [x]`", Edits + "1..n, (xs, i) => xs + [i]))", "200000", "2 s");
        Measure("online-greedy.heap", greedy, "of 20000 elements, greedy keeps 1851 and the optimum is 19607", "1 s");
        Measure("a sum over 10! as a comprehension", "sum(1 for p in permutations(10) if heapable p)", "111921", "");
        Measure("with `filter` and `map`", "permutations(10) |> filter(heapable) |> map(p => 1) |> sum", "111921", "");
        Measure("`summary` of 10⁶ samples of 20", "summary(lis(p) for p in random_permutations(20, 10^6))", null, "");
        Measure(
            "the avoiders of 1324, n = 11", "count(p for p in avoiding_permutations(11, [1, 3, 2, 4]))", "3824112", "");
    }

    private static void Measure(string work, string script, string expected, string target)
    {
        (string output, TimeSpan time) = Median(3, () => Evaluate(script, Environment.ProcessorCount));
        Row(work, output == (expected ?? output) ? time : throw new InvalidOperationException(output), target);
    }
}
