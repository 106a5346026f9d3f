using HeapLang.Solvers;
using Xunit;

namespace HeapLang.Benchmarks.Orders;

internal sealed class LinearProgramSuite : Suite
{
    public override string Name => "alpha/lp";

    public override string Summary => "alpha under an order by GLOP, up to its size limit, beside GreedyAssign";

    public override void Run()
    {
        var options = new SolveOptions { Backend = new OrToolsBackend() };
        Header("vertices", "alpha", "by lp", "by greedy");
        foreach (int length in new[] { 1000, 10_000, Polyhedron.MaxSolvedVertices })
        {
            Dag dag = Dag.FromSequence(SequenceFamilies.Permutation(length, seed: 1));
            int[] order = [.. dag.TopologicalOrder];
            (Labelling solved, TimeSpan time) =
                Time(() => AlphabetSize.Under(dag, order, AlphaMethod.LinearProgram, options).Labelling);
            (Labelling greedy, TimeSpan greedyTime) =
                Time(() => AlphabetSize.Under(dag, order, AlphaMethod.Greedy).Labelling);
            Assert.Equal<int>(greedy.Sequence, solved.Sequence);
            Row(length, solved.Size, time, greedyTime);
        }
    }
}
