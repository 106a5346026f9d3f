using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.Orders;

public sealed class DagTests
{
    private static readonly SolveOptions LittleMemory = new() { MaxMemory = 64 << 20 };

    [Fact]
    public void Arcs_are_sorted_and_repeats_are_ignored()
    {
        var dag = new Dag(4, [(2, 3), (0, 3), (2, 0), (0, 3)]);

        Assert.Equal([(0, 3), (2, 0), (2, 3)], dag.Arcs);
        Assert.Equal(3, dag.ArcCount);
        Assert.Equal([1, 3, 0, 2], dag.TopologicalOrder);
        Assert.Equal([(0, 2), (3, 0), (3, 2)], dag.Reverse().Arcs);
        Assert.Equal([(0, 2), (0, 3), (2, 3)], dag.Undirected().Edges);
    }

    [Fact]
    public void A_cycle_is_shown_without_its_tail_or_detours()
    {
        var failure =
            Assert.Throws<CycleException>(() => new Dag(6, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 1), (2, 5)]));

        Assert.Equal([1, 2, 5], failure.Cycle);
        Assert.Contains("1 -> 2 -> 5 -> 1", failure.Message);
        Assert.Equal([1], Assert.Throws<CycleException>(() => new Dag(2, [(1, 0), (1, 1)])).Cycle);
    }

    [Fact]
    public void Vertices_outside_the_range_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new Dag(2, [(2, 0)]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Dag.FromSequence([1, 2]).HasArc(2, 0));
    }

    [Fact]
    public void The_dag_of_a_sequence_acts_as_its_listed_arcs_do()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            int[] word = [.. SequenceFamilies.Word(seed % 50, 1 + (seed % 7), seed)
                .Select(value => value switch { 1 => int.MinValue, 4 => int.MaxValue, _ => value - 3 })];
            AssertAlike(DagFamilies.Listed(word), Dag.FromSequence(word));
            AssertAlike(DagFamilies.Listed(word).Reverse(), Dag.FromSequence(word).Reverse());
        }
    }

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(9, 0.3)]
    [InlineData(64, 0.1)]
    [InlineData(130, 0.5)]
    [InlineData(1100, 0.002)]
    public void Closure_and_reduction_match_their_definitions(int vertexCount, double density)
    {
        Dag dag = DagFamilies.Random(vertexCount, density, seed: vertexCount);
        ILookup<int, int> parents = dag.Arcs.ToLookup(arc => arc.Child, arc => arc.Parent);
        var ancestors = new SortedSet<int>[vertexCount];
        foreach (int vertex in dag.TopologicalOrder)
        {
            ancestors[vertex] = [.. parents[vertex].SelectMany(parent => ancestors[parent].Append(parent))];
        }

        Assert.Equal(
            ancestors.SelectMany((set, vertex) => set.Select(ancestor => (vertex, ancestor))),
            dag.Closure().Arcs);
        Assert.Equal(
            dag.Arcs.Where(arc => !parents[arc.Child].Any(parent => ancestors[parent].Contains(arc.Parent))),
            dag.Reduction().Arcs);
    }

    [Fact]
    public void The_reduction_keeps_an_isolated_vertex()
    {
        Dag reduction = new Dag(4, [(2, 1), (1, 0), (2, 0)]).Reduction();

        Assert.Equal(4, reduction.VertexCount);
        Assert.Equal([(1, 0), (2, 1)], reduction.Arcs);
    }

    [Fact]
    public void A_long_path_is_handled_and_its_closure_is_refused()
    {
        var path = new Dag(200_000, Enumerable.Range(1, 199_999).Select(vertex => (vertex, vertex - 1)));

        Assert.Equal(199_999, path.Reduction().ArcCount);
        Assert.Equal(ObstructionKind.MissingTransitiveArc, AlphabetSize.Minimum(path).Obstruction.Kind);
        Assert.Equal(StopReason.Memory, Assert.Throws<LimitExceededException>(() => path.Closure(LittleMemory)).Reason);
    }

    [Fact]
    public void The_arcs_of_a_long_sequence_are_not_listed_unless_they_are_few()
    {
        Dag rising = Dag.FromSequence([.. Enumerable.Range(0, 200_000)]);

        Assert.Equal(19_999_900_000, rising.Reverse().Closure(LittleMemory).ArcCount);
        Assert.Equal(199_999, rising.Reduction(LittleMemory).ArcCount);
        Assert.Throws<LimitExceededException>(() => rising.Undirected(LittleMemory));
        Assert.Empty(Dag.FromSequence([.. Enumerable.Range(0, 200_000).Reverse()]).Arcs);
    }

    private static void AssertAlike(Dag listed, Dag implied)
    {
        int[] vertices = [.. Enumerable.Range(0, listed.VertexCount)];
        Assert.Equal(listed.Arcs, implied.Arcs);
        Assert.Equal(listed.ArcCount, implied.ArcCount);
        Assert.Equal(listed.Arcs, vertices.SelectMany(child => vertices
            .Where(parent => implied.HasArc(child, parent)).Select(parent => (child, parent))));
        Assert.Equal(listed.Reduction().Arcs, implied.Reduction().Arcs);
        Assert.Null(PermutationDags.FindObstruction(listed, implied.TopologicalOrder.AsSpan()));
        AdjacencyLists children = implied.Children(new Budget(null));
        Assert.Equal(
            listed.Reverse().Arcs,
            vertices.SelectMany(parent => children[parent].ToArray().Select(child => (parent, child))));
    }
}
