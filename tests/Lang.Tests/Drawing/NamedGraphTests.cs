using HeapLang.Algorithms;
using HeapLang.Drawing;
using static HeapLang.Lang.Tests.Drawing.Scenery;

namespace HeapLang.Lang.Tests.Drawing;

public class NamedGraphTests
{
    // Each usual drawing is told by how many lengths its edges have, and how many distances from its centre.
    private static readonly Dictionary<string, (Graph Graph, int Lengths, int Radii)> Usual = new()
    {
        ["Petersen"] = (GraphFamilies.Petersen(), 3, 2),
        ["cycle"] = (GraphFamilies.Cycle(9), 1, 1),
        ["wheel"] = (GraphFamilies.Wheel(9), 2, 2),
        ["star"] = (GraphFamilies.Star(9), 1, 2),
        ["complete"] = (GraphFamilies.Complete(7), 3, 1),
        ["bipartite"] = (GraphFamilies.CompleteBipartite(3, 3), 3, 2),
        ["grid"] = (GraphFamilies.Grid(3, 5), 1, 5),
        ["cube"] = (GraphFamilies.Hypercube(3), 2, 4),
        ["tesseract"] = (GraphFamilies.Hypercube(4), 1, 2),
    };

    public static TheoryData<string> Names => [.. Usual.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_named_graph_has_its_usual_drawing_however_it_is_numbered(string name)
    {
        (Graph graph, int lengths, int radii) = Usual[name];
        int[] numbers = Shuffled(graph.VertexCount);
        var shuffled =
            new Graph(numbers.Length, graph.Edges.Select(edge => (numbers[edge.U] - 1, numbers[edge.V] - 1)));
        Assert.All([graph, shuffled], each =>
        {
            Scene scene = Draw(Diagrams.OfGraph(Numbered(each), null));
            Box[] nodes = [.. scene.Shapes.OfType<Box>()];
            Point centre = new(nodes.Average(node => node.Centre.X), nodes.Average(node => node.Centre.Y));
            Assert.Equal(lengths, Kinds(each.Edges.Select(edge => nodes[edge.U].Centre - nodes[edge.V].Centre)));
            Assert.Equal(radii, Kinds(nodes.Select(node => node.Centre - centre)));
            Assert.All(scene.Shapes.OfType<Stroke>(), edge =>
                Assert.Equal(2, nodes.Count(node => Distance(edge, node.Centre) <= node.Radius + 0.5)));
        });
    }

    [Fact]
    public void A_grid_is_read_row_by_row() => Assert.Equal(
        [new(0, 0), new(1, 0), new(0, 1), new(1, 1), new(0, 2), new(1, 2)],
        NamedGraphs.Places(GraphFamilies.Grid(3, 2), perRow: 10));

    [Fact]
    public void Any_small_graph_gets_distinct_places_or_none()
    {
        (int, int)[] pairs = [.. from u in Enumerable.Range(0, 6) from v in Enumerable.Range(0, u) select (u, v)];
        Point[][] found = [.. Enumerable.Range(0, 1 << pairs.Length)
            .Select(set => NamedGraphs.Places(new Graph(6, pairs.Where((_, bit) => (set >> bit & 1) == 1)), perRow: 4))
            .OfType<Point[]>()];
        Assert.All(found, places => Assert.Equal(6, places.Distinct().Count()));

        // The labelled paths, grids, cycles, stars, wheels, K6, K2,4 and K3,3: 6! over the symmetries of each.
        Assert.Equal(360 + 180 + 60 + 6 + 72 + 1 + 15 + 10, found.Length);
    }

    private static int Kinds(IEnumerable<Point> ways) =>
        ways.Select(way => Math.Round(way.Length, 3)).Distinct().Count();
}
