using HeapLang.Algorithms;
using HeapLang.Drawing;
using HeapLang.Formats;
using HeapLang.Lang.Tests.Formats;
using HeapLang.Values;

namespace HeapLang.Lang.Tests.Drawing;

public class LayoutTests
{
    private static readonly Budget Unlimited = new(null);

    [Fact]
    public void No_two_nodes_overlap_and_every_label_lies_within_its_node()
    {
        var random = new Random(1);
        for (int count = 0; count < 30; count++)
        {
            VertexNames names = count % 2 == 0
                ? VertexNames.Numbered(count)
                : SampleGraphs.Names(SampleGraphs.AwkwardLabels.Take(count));
            (int, int)[] pairs = [.. SampleGraphs.Random(random, names, directed: true).Pairs];
            var graph = new NamedGraph(new Graph(count, pairs), names);
            var dag = new NamedDag(new Dag(count, pairs), names);
            TreeDecomposition tree = Treewidth.Decompose(graph.Graph);
            AssertTidy(Diagrams.OfGraph(graph, null), count);
            AssertTidy(Diagrams.OfDag(dag, null, Unlimited), count);
            AssertTidy(new ArcDiagram(dag, dag.Dag.TopologicalOrder), count);
            AssertTidy(Diagrams.OfDecomposition(new NamedDecomposition(tree, names)), tree.Bags.Length);
        }
    }

    [Fact]
    public void Symmetric_and_dense_graphs_are_laid_out() => Assert.All(
        [GraphFamilies.Star(40), GraphFamilies.Complete(12), GraphFamilies.Path(30), GraphFamilies.Hypercube(4),
            new Graph(20, [])],
        graph => AssertTidy(
            Diagrams.OfGraph(new NamedGraph(graph, VertexNames.Numbered(graph.VertexCount)), null), graph.VertexCount));

    [Fact]
    public void Bags_that_are_no_tree_are_still_drawn() => AssertTidy(
        Diagrams.OfDecomposition(
            new(new TreeDecomposition([[0], [1], [0, 1]], [(0, 1), (1, 2), (2, 0)]), VertexNames.Numbered(2))), 3);

    [Theory]
    [InlineData(5)]
    [InlineData(80)]
    public void A_Hasse_diagram_has_the_covering_arcs_and_parents_on_top(int count)
    {
        var dag = Dag.FromSequence(Shuffled(count));
        Scene scene = AssertTidy(
            Diagrams.OfDag(new NamedDag(dag, VertexNames.Numbered(count)), null, Unlimited), count);
        Box[] nodes = [.. scene.Shapes.OfType<Box>()];
        Assert.All(dag.Arcs, arc => Assert.True(nodes[arc.Parent].Centre.Y < nodes[arc.Child].Centre.Y));
        Assert.Equal(dag.Reduction().ArcCount, scene.Shapes.OfType<Polygon>().Count());
    }

    [Fact]
    public void Two_hundred_elements_make_tidy_trees()
    {
        int[] sequence = Shuffled(200);
        AssertTidy(Diagrams.OfHeaps(Heapability.Partition(sequence), index => $"{sequence[index]}"), 200);
    }

    [Fact]
    public void A_plot_joins_each_kept_element_to_its_parent_and_leaves_the_others_pale()
    {
        Scene scene = Draw(new SequencePlot([1, 5, 3, 2, 4], [new Heap([0, 2, 3, 4], [-1, 0, 0, 2])], "value"));
        Point Tick(string label, Anchor anchor) =>
            scene.Shapes.OfType<Caption>().Single(text => text.Text == label && text.Anchor == anchor).Place;
        Point At(int position, int value) => new(Tick($"{position}", Anchor.Middle).X, Tick($"{value}", Anchor.End).Y);
        Assert.Equal(
            [[At(3, 3), At(1, 1)], [At(4, 2), At(1, 1)], [At(5, 4), At(3, 3)]],
            scene.Shapes.OfType<Stroke>().Where(line => line.Pen.Colour == Palette.Blue).Select(line => line.Points));
        Assert.Equal(At(2, 5), scene.Shapes.OfType<Box>().First(disc => disc.Outline?.Colour == Palette.Grey).Centre);
    }

    [Theory]
    [InlineData]
    [InlineData(7.0)]
    [InlineData(0.1, 0.3)]
    [InlineData(1e15, 1e15 + 2)]
    [InlineData(0.0, double.Epsilon)]
    [InlineData(double.MinValue, double.MaxValue)]
    public void A_plot_of_any_range_stays_on_its_page(params double[] values)
    {
        Scene scene = Draw(new SequencePlot(values, null, "value"));
        Assert.InRange(scene.Frame().Size.Length, 100, 600);
        AssertApart([.. scene.Shapes.OfType<Caption>()]);
    }

    [Theory]
    [InlineData(5, "")]
    [InlineData(200, "")]
    [InlineData(200, ".5")]
    [InlineData(20, " apples")]
    public void The_labels_of_a_bar_chart_do_not_collide(int count, string suffix)
    {
        Scene scene = Draw(
            new BarChart([.. Enumerable.Range(1, count).Select(value => ($"{value}{suffix}", 1000.0 * value))]));
        Box[] bars = [.. scene.Shapes.OfType<Box>()];
        Assert.Equal(count, bars[^1].Size.Y / bars[0].Size.Y, precision: 6);
        AssertApart([.. scene.Shapes.OfType<Caption>()]);
    }

    [Fact]
    public void An_umbrella_is_marked_with_its_arc_and_its_two_gaps()
    {
        var dag = new NamedDag(new Dag(3, [(2, 0)]), SampleGraphs.Names(["u", "w", "v"]));
        Scene scene = Draw(
            new ArcDiagram(dag, [0, 1, 2]) { Obstruction = PermutationDags.FindObstruction(dag.Dag, [0, 1, 2]) });
        Assert.Equal([Palette.Line(Role.Marked), Palette.Line(Role.Missing), Palette.Line(Role.Missing)],
            scene.Shapes.OfType<Stroke>().Select(line => line.Pen));
        Assert.Contains("umbrella over w", scene.Shapes.OfType<Caption>().Last().Text);
    }

    [Fact]
    public void The_subsets_of_three_things_are_drawn_with_the_pairs_that_rule_out_every_order()
    {
        IEnumerable<int> sets = Enumerable.Range(0, 8);
        var dag = new Dag(8, sets.SelectMany(a => sets.Where(b => a != b && (a & b) == b).Select(b => (a, b))));
        Obstruction walk = PermutationDags.FindObstruction(dag);
        var named = new NamedDag(dag, VertexNames.Numbered(8));
        Scene scene = Draw(new ArcDiagram(named, dag.TopologicalOrder) { Obstruction = walk });
        Assert.Equal(ObstructionKind.ForcingCycle, walk.Kind);
        Assert.InRange(scene.Shapes.OfType<Stroke>().Count(line => line.Pen.IsDashed), 3, walk.Vertices.Length);
        Assert.Equal(dag.ArcCount, scene.Shapes.OfType<Polygon>().Count());
    }

    private static int[] Shuffled(int count)
    {
        int[] sequence = [.. Enumerable.Range(1, count)];
        new Random(2).Shuffle(sequence);
        return sequence;
    }

    private static Scene Draw(Picture picture) =>
        picture.Draw(new Easel("p.svg", FileFormat.Svg, Unlimited, doubt => throw doubt));

    private static Scene AssertTidy(Picture picture, int nodeCount)
    {
        Scene scene = Draw(picture);
        Box[] nodes = [.. scene.Shapes.OfType<Box>()];
        Assert.Equal(nodeCount, nodes.Length);
        Assert.True(double.IsFinite(scene.Frame().Size.Length));
        AssertApart(nodes);
        AssertApart([.. scene.Shapes.OfType<Caption>()]);
        Assert.All(scene.Shapes.OfType<Caption>().Where(text => text.Size == Lettering.Normal), text =>
            Assert.Contains(
                nodes, node =>
                    node.TopLeft.X < text.Left && text.Left + text.Width < node.TopLeft.X + node.Size.X
                        && Overlap(node, text)));
        return scene;
    }

    private static void AssertApart(Shape[] shapes) =>
        Assert.DoesNotContain(shapes.SelectMany((first, index) => shapes.Take(index).Select(second => (first, second))),
            pair => Overlap(pair.first, pair.second));

    private static bool Overlap(Shape first, Shape second)
    {
        const double Touch = 0.01;
        (Point[] a, Point[] b) = ([.. first.Extent], [.. second.Extent]);
        return a[0].X + Touch < b[1].X && b[0].X + Touch < a[1].X && a[0].Y + Touch < b[1].Y && b[0].Y + Touch < a[1].Y;
    }
}
