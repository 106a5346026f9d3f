namespace HeapLang.Benchmarks.Sequences;

internal sealed class LongInputsSuite : LhsSuite
{
    private const int Million = 1_000_000;

    public override string Name => "lhs/long";

    public override string Summary => "long words, streams, and the greedy queries";

    public override void Run()
    {
        Header("work", "answer", "time", "beside", "target");
        LongWord();
        WideStream();
        Scaling("drift", length => SequenceFamilies.Drift(length, 8, seed: 1));
        Scaling("saw", length => SequenceFamilies.Saw(length, 8));
        Greedy();
    }

    private static void LongWord()
    {
        int[] word = SequenceFamilies.Word(100 * Million, 16, seed: 1);
        (_, TimeSpan sumTime) = Median(5, () => Sum(word));
        (int length, TimeSpan time) = Median(5, () => LongestHeapable.Length(word));
        (long streamed, TimeSpan streamTime) = Median(5, () => Stream(word, 16));
        Require(length == streamed, "the stream agrees");
        string verdict = Verdict(time <= 3 * sumTime);
        Row("lhs of 10^8 from 1..16", length, time, $"a summing loop: {Show(sumTime)}", $"3 times that: {verdict}");
        Row("the same as a stream", streamed, streamTime, "", "");
    }

    private static void WideStream()
    {
        int[] word = SequenceFamilies.Word(10 * Million, 200, seed: 1);
        (long length, TimeSpan time) = Time(() => Stream(word, 200));
        Require(length == LongestHeapable.Length(word), "the search agrees");
        Row("a stream of 10^7 from 1..200", length, time, "", "");
    }

    private static void Scaling(string family, Func<int, int[]> generate)
    {
        int[] shorter = generate(Million);
        int[] longer = generate(10 * Million);

        // Ten copies in turn, or the shorter input alone would be read from the cache.
        int[][] copies = [.. Enumerable.Range(0, 10).Select(_ => shorter.ToArray())];
        (int length, TimeSpan time) = Warm(() => copies.Max(copy => LongestHeapable.Length(copy)));
        time /= copies.Length;
        (int longLength, TimeSpan longTime) = Warm(() => LongestHeapable.Length(longer));
        (Bounds<Heap> bounds, TimeSpan witnessTime) = Solve(shorter);
        Require(bounds.Lower == length, "the witness has the length");
        Require(LongestHeapable.Length(shorter, 2, LhsMethod.Search) == length, "the search agrees");
        Require(Stream(longer, 8) == longLength, "the stream agrees");
        string verdict = Verdict(time.TotalSeconds <= 0.3);
        Row($"lhs of {family}, k = 8, 10^6", length, time, $"with a witness: {Show(witnessTime)}", $"0.3 s: {verdict}");
        double ratio = longTime / time;
        string target = $"12 times: {Verdict(ratio <= 12)}";
        Row($"lhs of {family}, k = 8, 10^7", longLength, longTime, $"{Show(ratio)} times 10^6", target);
    }

    private static void Greedy()
    {
        int[] permutation = SequenceFamilies.Permutation(10 * Million, seed: 1);
        int[] rooted = [.. Enumerable.Range(-100, 100), .. permutation];
        double[] reals = Array.ConvertAll(permutation, value => Math.Sqrt(value));
        (bool isHeapable, TimeSpan heapableTime) = Time(() => Heapability.IsHeapable(rooted));
        (int heaps, TimeSpan countTime) = Time(() => Heapability.CountHeaps(permutation));
        (var partition, TimeSpan partitionTime) = Time(() => Heapability.Partition(permutation));
        (int[] ranks, TimeSpan rankTime) = Time(() => Ranks.Of(reals));
        Require(isHeapable == heaps <= 101, "a rise of 100 elements has slots for 101 heaps");
        Require(
            partition.Length == heaps && HeapValidator.FindFault(permutation, partition) is null,
            "the partition holds");
        Require(ranks.SequenceEqual(permutation.Select(value => value - 1)), "ranks keep the order");
        Row("heapable, 10^7 distinct values", isHeapable, heapableTime, "", "");
        Row("heaps, 10^7 distinct values", heaps, countTime, $"with a witness: {Show(partitionTime)}", "");
        Row("ranks of 10^7 reals", ranks.Max() + 1, rankTime, "", "");
    }

    private static long Stream(int[] values, int alphabetSize)
    {
        var stream = new HeapableStream(alphabetSize);
        stream.Add(values);
        return stream.Length;
    }

    private static long Sum(int[] values)
    {
        long sum = 0;
        foreach (int value in values)
        {
            sum += value;
        }

        return sum;
    }
}
