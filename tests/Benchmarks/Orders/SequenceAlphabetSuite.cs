using Xunit;

namespace HeapLang.Benchmarks.Orders;

internal sealed class SequenceAlphabetSuite : Suite
{
    private const int Length = 1_000_000;

    public override string Name => "alpha/sequences";

    public override string Summary => "alpha of the DAG of a million elements, with its labelling";

    public override void Run()
    {
        Header("sequence", "alpha", "along its own order", "time", "target", "by greedy", "by minmax");
        Measure("random permutation", SequenceFamilies.Permutation(Length, seed: 1));
        Measure("random word, 1,000 values", SequenceFamilies.Word(Length, 1000, seed: 1));
        Measure("2413 nested 333,333 deep", DagFamilies.DeeplyNested(Length / 3));
        Measure("sums nested 999,999 deep", DagFamilies.Nested(Enumerable.Range(1, Length - 1).Select(Sum), seed: 1));
    }

    private static int[] Sum(int level) => level % 2 == 0 ? [1, 2] : [2, 1];

    private static void Measure(string name, int[] sequence)
    {
        (Labelling best, TimeSpan time) = Time(() => AlphabetSize.Minimum(Dag.FromSequence(sequence)).Labelling);
        Dag dag = Dag.FromSequence(sequence);
        int[] order = [.. dag.TopologicalOrder];
        (Labelling greedy, TimeSpan greedyTime) =
            Time(() => AlphabetSize.Under(dag, order, AlphaMethod.Greedy).Labelling);
        (Labelling minMax, TimeSpan minMaxTime) =
            Time(() => AlphabetSize.Under(dag, order, AlphaMethod.MinMax).Labelling);
        Assert.All([best, greedy, minMax], labelling => Assert.Null(LabellingValidator.FindFault(dag, labelling)));
        Row(name, best.Size, greedy.Size, time, "2 s", greedyTime, minMaxTime);
    }
}
