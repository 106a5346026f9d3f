namespace HeapLang.Benchmarks.Sequences;

internal sealed class KnownAnswersSuite : LhsSuite
{
    public override string Name => "lhs/known";

    public override string Summary => "the outside sequences, with a witness; target: each proved within 10 s";

    public override void Run()
    {
        Header("file", "listed", "found", "time", "target");
        foreach (KnownSequence known in KnownSequences.All())
        {
            (Bounds<Heap> bounds, TimeSpan time) = Solve(known.Read());
            Require(bounds.Upper >= known.Longest && (!known.IsExact || bounds.Lower <= known.Longest), known.File);
            string listed = known.IsExact ? $"{known.Longest}" : $"at least {known.Longest}";
            Row(known.File, listed, Describe(bounds.Lower, bounds.Upper), time, Verdict(bounds.IsExact));
        }
    }
}
