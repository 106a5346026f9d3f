namespace HeapLang.Benchmarks.Hosting;

internal sealed class PrecompiledSuite : Suite
{
    private const int Length = 10;
    private const int Inputs = 50_000;
    private const int Rounds = 100;

    public override string Name => "host/precompiled";

    public override string Summary => "a precompiled `lhs` of 10 elements, beside the direct library call";

    public override void Run()
    {
        int[][] inputs = [.. Enumerable.Range(0, Inputs).Select(seed => SequenceFamilies.Permutation(Length, seed))];
        int expected = inputs.Sum(input => LongestHeapable.Find(input).Size);
        using var engine = new HeapEngine();
        engine.Set("σ", inputs[0]);
        HeapScript script = engine.Compile("lhs σ");

        int SetAndEvaluate(int[] input)
        {
            engine.Set("σ", input);
            return engine.Evaluate<int>(script);
        }

        Header("call", "library, ns", "engine, ns", "ratio", "target");
        Compare("Set and Evaluate, a new input each time", inputs, expected, SetAndEvaluate);

        // One input over and over trains the branch predictor, so the library is at its fastest.
        engine.Set("σ", inputs[0]);
        int[][] same = [.. Enumerable.Repeat(inputs[0], Inputs)];
        Compare(
            "Evaluate, the same input",
            same,
            Inputs * LongestHeapable.Find(same[0]).Size,
            _ => engine.Evaluate<int>(script));
    }

    // The two take turns, and the best round of each counts, so that other work on the machine favours neither.
    private static void Compare(string call, int[][] inputs, int expected, Func<int[], int> hosted)
    {
        (double library, double engine) = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < Rounds; round++)
        {
            library = Math.Min(library, Nanoseconds(inputs, expected, input => LongestHeapable.Length(input)));
            engine = Math.Min(engine, Nanoseconds(inputs, expected, hosted));
        }

        Row(call, Math.Round(library), Math.Round(engine), engine / library, "at most 2");
    }

    private static double Nanoseconds(int[][] inputs, int expected, Func<int[], int> query)
    {
        (int total, TimeSpan time) = Time(() => inputs.Sum(query));
        return total == expected
            ? time.TotalNanoseconds / inputs.Length
            : throw new InvalidOperationException("The lengths disagree with the witnesses.");
    }
}
