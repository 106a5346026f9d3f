namespace HeapLang.Benchmarks.Sequences;

internal sealed class BaselinesSuite : LhsSuite
{
    private static readonly TimeSpan BaselineLimit = TimeSpan.FromSeconds(45);

    public override string Name => "lhs/baselines";

    public override string Summary =>
        "beside CP-SAT on the same cores, and Algorithm 1 as printed; target: 1,000 times faster";

    public override void Run()
    {
        Header("input", "lhs", "HeapLang", "baseline", "its answer", "its time", "ratio", "target");
        for (int seed = 1; seed <= 3; seed++)
        {
            int[] permutation = SequenceFamilies.Permutation(200, seed);
            string input = $"permutation of 200, seed {seed}";
            Compare(input, permutation, "CP-SAT", () => CpSatBaseline.Solve(permutation, BaselineLimit));
        }

        for (int seed = 1; seed <= 2; seed++)
        {
            int[] word = SequenceFamilies.Word(1000, 8, seed);
            Compare($"1,000 values from 1..8, seed {seed}", word, "Algorithm 1", () =>
            {
                int length = PrintedAlgorithm.Length(word, 8);
                return (length, length);
            });
        }
    }

    private static void Compare(string input, int[] sequence, string baseline, Func<(int Lower, int Upper)> solve)
    {
        (int length, TimeSpan time) = Warm(() => LongestHeapable.Length(sequence));
        ((int lower, int upper), TimeSpan baselineTime) = Time(solve);
        Require(lower <= length && length <= upper, $"{baseline} agrees on {input}");
        double ratio = Math.Round(baselineTime / time);
        string shown = lower == upper ? Show(ratio) : $"over {Show(ratio)}";
        Row(input, length, time, baseline, Describe(lower, upper), baselineTime, shown, Verdict(ratio >= 1000));
    }
}
