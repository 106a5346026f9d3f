using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.Orders;

public sealed class PermutationDagsTests
{
    [Fact]
    public void Subsets_of_three_things_under_inclusion_have_a_short_forcing_cycle()
    {
        var subsets = new Dag(8, DagFamilies.ArcsOf(new int[8]).Where(arc => (arc.Child & arc.Parent) == arc.Parent));

        Obstruction obstruction = PermutationDags.FindObstruction(subsets);

        Assert.False(PermutationDags.IsPermutationDag(subsets));
        Assert.Null(PermutationDags.UmbrellaFreeOrder(subsets));
        Assert.Equal(ObstructionKind.ForcingCycle, obstruction.Kind);
        Assert.InRange(obstruction.Vertices.Length, 5, 9);
        Assert.Null(ObstructionValidator.FindFault(subsets, obstruction));
    }

    [Fact]
    public void Shuffled_permutation_dags_get_an_umbrella_free_order()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            int[] sequence = (seed % 3) switch
            {
                0 => SequenceFamilies.Word(seed % 70, 2 + (seed % 11), seed),
                1 => DagFamilies.SparseSequence(seed, 5, seed),
                _ => DagFamilies.RandomlyNested(depth: 12, seed),
            };
            Dag dag = DagFamilies.Shuffled(Dag.FromSequence(sequence), seed);

            (int[] realised, int[] source) = PermutationDags.Realise(dag, new Budget(null)).Value;

            Assert.Equal(
                dag.Arcs,
                DagFamilies.ArcsOf(realised).Select(arc => (source[arc.Child], source[arc.Parent])).Order());
            Assert.Equal(source, PermutationDags.UmbrellaFreeOrder(dag).Value);
            Assert.Null(PermutationDags.FindObstruction(dag));
        }
    }

    [Fact]
    public void Every_answer_for_a_random_partial_order_has_a_valid_certificate()
    {
        int refused = 0;
        for (int seed = 0; seed < 4000; seed++)
        {
            int vertexCount = 6 + (seed % 25);
            Dag dag = DagFamilies.Random(vertexCount, (1 + (seed % 7)) / (double)vertexCount, seed).Closure();
            AlphabetResult result = AlphabetSize.Minimum(dag);
            refused += result.IsFinite ? 0 : 1;

            Assert.Null(result.IsFinite
                ? LabellingValidator.FindFault(dag, result.Labelling)
                : ObstructionValidator.FindFault(dag, result.Obstruction));
        }

        Assert.InRange(refused, 1000, 3000);
    }

    // The search for the cycle must stay inside the module that holds the fault.
    [Fact]
    public void A_crown_hidden_in_a_module_is_found()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Dag outer = Dag.FromSequence(DagFamilies.RandomlyNested(depth: 3, seed));
            Dag crown = DagFamilies.Crown(3 + (seed % 3));
            int replaced = seed % outer.VertexCount;
            int[] inner = [replaced, .. Enumerable.Range(outer.VertexCount, crown.VertexCount - 1)];
            int[] Copies(int vertex) => vertex == replaced ? inner : [vertex];
            IEnumerable<(int, int)> arcs = outer.Arcs
                .SelectMany(arc => Copies(arc.Child).SelectMany(_ => Copies(arc.Parent), ValueTuple.Create))
                .Concat(crown.Arcs.Select(arc => (inner[arc.Child], inner[arc.Parent])));
            Dag dag = DagFamilies.Shuffled(new Dag(outer.VertexCount + inner.Length - 1, arcs), seed);

            Obstruction obstruction = PermutationDags.FindObstruction(dag);

            Assert.Equal(ObstructionKind.ForcingCycle, obstruction.Kind);
            Assert.Null(ObstructionValidator.FindFault(dag, obstruction));
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    [InlineData(20_000)]
    public void A_crown_has_a_forcing_cycle_however_long(int pairs)
    {
        Dag crown = DagFamilies.Shuffled(DagFamilies.Crown(pairs), seed: pairs);

        Obstruction obstruction = PermutationDags.FindObstruction(crown);

        Assert.Equal(ObstructionKind.ForcingCycle, obstruction.Kind);
        Assert.Null(ObstructionValidator.FindFault(crown, obstruction));
    }

    [Fact]
    public void One_missing_arc_is_found_in_a_large_dag()
    {
        List<(int Child, int Parent)> arcs =
            DagFamilies.ArcsOf(DagFamilies.SparseSequence(3000, 20, seed: 1), reach: 20);
        HashSet<(int, int)> needed = [.. new Dag(3000, arcs).Reduction().Arcs];
        (int Child, int Parent) dropped = arcs.Last(arc => !needed.Contains(arc));
        var dag = new Dag(3000, arcs.Where(arc => arc != dropped));

        Obstruction obstruction = PermutationDags.FindObstruction(dag);

        Assert.Null(ObstructionValidator.FindFault(dag, obstruction));
        Assert.Equal(dropped, (obstruction.Vertices[0], obstruction.Vertices[2]));
    }

    [Theory]
    [InlineData(new[] { 1, 0, 2 }, ObstructionKind.ForwardArc, new[] { 1, 0 })]
    [InlineData(new[] { 0, 2, 1 }, ObstructionKind.Umbrella, new[] { 0, 2, 1 })]
    public void An_order_is_refused_with_its_fault(int[] order, ObstructionKind kind, int[] vertices)
    {
        foreach (Dag dag in new[] { Dag.FromSequence([2, 3, 1]), new Dag(3, [(1, 0)]) })
        {
            Obstruction obstruction = PermutationDags.FindObstruction(dag, order);

            Assert.Equal(kind, obstruction.Kind);
            Assert.Equal(vertices, obstruction.Vertices);
        }
    }

    [Fact]
    public void A_hasse_diagram_is_told_of_its_missing_arc_before_any_umbrella()
    {
        var dag = new Dag(6, [(2, 0), (4, 3), (5, 4)]);

        Obstruction obstruction = PermutationDags.FindObstruction(dag, [0, 1, 2, 3, 4, 5]);

        Assert.Equal(ObstructionKind.MissingTransitiveArc, obstruction.Kind);
        Assert.Equal([5, 4, 3], obstruction.Vertices);
    }

    [Theory]
    [InlineData(new[] { 0, 1 }, "leaves out vertex 2")]
    [InlineData(new[] { 0, 1, 1 }, "vertex 1 twice")]
    [InlineData(new[] { 0, 1, 2, 3 }, "3, which is not a vertex")]
    [InlineData(new[] { 0, -1, 2 }, "-1, which is not a vertex")]
    public void An_order_must_list_every_vertex_once(int[] order, string message)
    {
        Dag dag = Dag.FromSequence([1, 2, 3]);

        Assert.Contains(message, Assert.Throws<ArgumentException>(() =>
            PermutationDags.FindObstruction(dag, order)).Message);
    }

    [Fact]
    public void Recognition_keeps_to_its_limits()
    {
        Dag crown = DagFamilies.Crown(1000);

        Assert.Throws<LimitExceededException>(() =>
            PermutationDags.IsPermutationDag(crown, new() { MaxMemory = 1000 }));
        Assert.Throws<SolveCanceledException>(() =>
            PermutationDags.IsPermutationDag(crown, new() { CancellationToken = new(true) }));
    }
}
