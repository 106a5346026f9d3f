namespace HeapLang.Benchmarks.Sequences;

internal sealed class TinyInputsSuite : LhsSuite
{
    private const int Calls = 50_000;
    private const int Checked = 500;

    public override string Name => "lhs/tiny";

    public override string Summary => "nanoseconds a call on short random permutations, as in a sweep";

    public override void Run()
    {
        Header("n", "heapable", "heaps", "lhs");
        foreach (int length in new[] { 8, 11, 16, 20, 24 })
        {
            int[][] inputs = [.. Enumerable.Range(0, Calls).Select(seed => SequenceFamilies.Permutation(length, seed))];
            Require(inputs[..Checked].All(AgreesWithWitnesses), "the counts agree with the witnesses");
            Row(
                length,
                Nanoseconds(inputs, input => Heapability.IsHeapable(input) ? 1 : 0),
                Nanoseconds(inputs, input => Heapability.CountHeaps(input)),
                Nanoseconds(inputs, input => LongestHeapable.Length(input)));
        }
    }

    private static bool AgreesWithWitnesses(int[] input) =>
        LongestHeapable.Length(input) == LongestHeapable.Find(input).Size
        && Heapability.CountHeaps(input) == Heapability.Partition(input).Length
        && Heapability.IsHeapable(input) == (Heapability.GreedyHeap(input).Size == input.Length);

    private static double Nanoseconds(int[][] inputs, Func<int[], int> query) =>
        Math.Round(Warm(() => inputs.Sum(query)).Time.TotalNanoseconds / inputs.Length);
}
