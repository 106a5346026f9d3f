using Xunit;

namespace HeapLang.Benchmarks.Orders;

internal sealed class ListedAlphabetSuite : Suite
{
    public override string Name => "alpha/listed";

    public override string Summary => "recognition and alpha of DAGs given as arcs, with their vertices shuffled";

    public override void Run()
    {
        Header("DAG", "vertices", "arcs", "answer", "building", "solving", "target", "bytes / (V + A)");
        MeasureSequence("dense, random", SequenceFamilies.Permutation(5000, seed: 1), reach: 5000);
        MeasureSequence("dense, nested", DagFamilies.DeeplyNested(1666), reach: 5000);
        MeasureSequence("sparse", DagFamilies.SparseSequence(100_000, 30, seed: 1), reach: 30);
        MeasureSequence("sparse", DagFamilies.SparseSequence(400_000, 30, seed: 1), reach: 30);
        Measure("dense partial order", DagFamilies.Random(5000, 0.005, seed: 1).Closure(), expected: null);
        Measure("crown", DagFamilies.Crown(50_000), expected: null);
    }

    private static void MeasureSequence(string name, int[] sequence, int reach) =>
        Measure(name, new Dag(sequence.Length, DagFamilies.ArcsOf(sequence, reach)), AlphabetSize.OfSequence(sequence));

    private static void Measure(string name, Dag original, int? expected)
    {
        List<(int, int)> arcs = DagFamilies.Renamed(original.VertexCount, original.Arcs, seed: 2);
        long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        (Dag dag, TimeSpan building) = Time(() => new Dag(original.VertexCount, arcs));
        (AlphabetResult result, TimeSpan solving) = Time(() => AlphabetSize.Minimum(dag));
        long bytesEach = (GC.GetAllocatedBytesForCurrentThread() - allocatedBefore) / (dag.VertexCount + dag.ArcCount);

        Assert.Equal(expected, result.Labelling?.Size);
        Assert.Null(result.IsFinite
            ? LabellingValidator.FindFault(dag, result.Labelling)
            : ObstructionValidator.FindFault(dag, result.Obstruction));
        string answer = result.IsFinite
            ? $"{expected}"
            : $"{result.Obstruction.Kind} of {result.Obstruction.Vertices.Length}";
        string target = dag.VertexCount <= 100_000 ? "5 s" : "";
        Row(name, dag.VertexCount, dag.ArcCount, answer, building, solving, target, bytesEach);
    }
}
