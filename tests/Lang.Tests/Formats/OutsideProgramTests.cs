using System.Xml.Linq;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public sealed class OutsideProgramTests : IDisposable
{
    private static readonly int[] Sizes = [1, 2, 3, 4, 5, 8, 16, 17, 62, 63, 64, 100];

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("graph6", "-s", "sparse6")]
    [InlineData("sparse6", "-g", "graph6")]
    public void Nauty_converts_one_of_our_formats_to_our_bytes_in_the_other(string from, string option, string to)
    {
        GraphListing[] graphs = RandomGraphs(directed: false);
        _scratch.Write("in", WriteAll(graphs, from));
        Assert.Equal(WriteAll(graphs, to), _scratch.Run("nauty-copyg", "-q", option, "in"));
    }

    [Fact]
    public void Nauty_finds_the_arcs_of_our_digraph6()
    {
        GraphListing[] dags = RandomGraphs(directed: true);
        _scratch.Write("in", WriteAll(dags, "digraph6"));
        IEnumerable<string> expected = dags.SelectMany(dag =>
            dag.Pairs.Select(arc => $"{arc.From} {arc.To}").Prepend($"{dag.Names.Count} {dag.PairCount}"));
        Assert.Equal(
            string.Join(' ', expected).Split(' '),
            _scratch.Run("nauty-listg", "-q", "-e", "in").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    [Theory]
    [InlineData("-g")]
    [InlineData("-s")]
    public void The_output_of_geng_is_read(string option)
    {
        var file = new TestFile("-", _scratch.Run("nauty-geng", "-q", option, "6"));
        int[] edgeCounts = [.. GraphFiles.ReadGraphs(file.Open()).Select(named => named.Graph.EdgeCount)];

        // OEIS A000088; complements pair the graphs up, so on average they have half of the 15 possible edges.
        Assert.Equal((156, 7.5), (edgeCounts.Length, edgeCounts.Average()));
    }

    [Fact]
    public void Incremental_sparse6_gives_the_graphs_that_nauty_made_it_from()
    {
        string plain = _scratch.Run("nauty-geng", "-q", "4") + _scratch.Run("nauty-geng", "-q", "7");
        _scratch.Write("in", plain);
        string incremental = _scratch.Run("nauty-copyg", "-q", "-i", "in");
        Assert.Contains("\n;", incremental);
        IEnumerable<LabelledGraph> graphs = GraphFiles.ReadGraphs(new TestFile("-", incremental).Open());
        Assert.Equal(plain, WriteAll([.. graphs.Select(GraphListing.Of)], "graph6"));
    }

    [Fact]
    public void Graphviz_shows_every_label_as_it_is()
    {
        GraphListing graph =
            SampleGraphs.Random(new Random(2), SampleGraphs.Names(SampleGraphs.AwkwardLabels), directed: true);
        _scratch.Write("g.dot", SampleGraphs.Write(graph, FileFormat.Dot));
        XElement[] groups =
            [.. XDocument.Parse(_scratch.Run("dot", "-Tsvg", "g.dot")).Descendants()
                .Where(each => each.Name.LocalName == "g")];
        IEnumerable<string> shown = groups.Where(group => (string)group.Attribute("class") == "node").Select(group =>
            string.Join('\n', group.Elements().Where(each => each.Name.LocalName == "text")
                .Select(text => text.Value.Replace('\u00A0', ' '))));
        Assert.Equal(SampleGraphs.AwkwardLabels.Order(StringComparer.Ordinal), shown.Order(StringComparer.Ordinal));
        Assert.Equal(graph.PairCount, groups.Count(group => (string)group.Attribute("class") == "edge"));
    }

    [Theory]
    [InlineData("gml", "gml2gv")]
    [InlineData("graphml", "graphml2gv")]
    public void Graphviz_converts_our_other_formats(string format, string converter)
    {
        GraphListing graph = SampleGraphs.Random(new Random(4), VertexNames.Numbered(30), directed: false);
        _scratch.Write("in", WriteAll([graph], format));
        Assert.Equal(graph.Pairs, new TestFile("g.dot", _scratch.Run(converter, "-gG", "in")).Graph() is var read
            ? read.Graph.Edges.Select(edge => Ordered(Number(read, edge.U), Number(read, edge.V))).Order()
            : null);

        int Number(LabelledGraph named, int vertex) => int.Parse(named.Names[vertex], null) - (format == "gml" ? 0 : 1);
        static (int, int) Ordered(int a, int b) => (Math.Min(a, b), Math.Max(a, b));
    }

    private static GraphListing[] RandomGraphs(bool directed)
    {
        var random = new Random(5);
        return [.. Sizes.SelectMany(
            size => Enumerable.Range(0, 30)
                .Select(_ => SampleGraphs.Random(random, VertexNames.Numbered(size), directed)))];
    }

    private static string WriteAll(GraphListing[] graphs, string format) =>
        string.Concat(graphs.Select(graph => SampleGraphs.Write(graph, FileFormats.Named(format).Value)));
}
