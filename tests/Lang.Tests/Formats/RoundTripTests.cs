using System.Text.Json;
using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class RoundTripTests
{
    public static TheoryData<string, bool> Formats => new(
        from format in GraphFiles.GraphFormats
        from directed in new[] { false, true }
        where GraphWriter.Writes(format, directed)
        select (format.Name(), directed));

    [Theory]
    [MemberData(nameof(Formats))]
    public void What_is_written_is_read_back_with_its_labels_and_isolated_vertices(string name, bool directed)
    {
        FileFormat format = FileFormats.Named(name).Value;
        bool hasLabels = !name.EndsWith('6');
        var random = new Random(7);
        for (int trial = 0; trial < 140; trial++)
        {
            string[] labels = [.. SampleGraphs.AwkwardLabels];
            random.Shuffle(labels);
            VertexNames names = hasLabels && trial % 2 == 1
                ? SampleGraphs.Names(labels.Take(1 + random.Next(trial % 4 == 1 ? 4 : labels.Length)))
                : VertexNames.Numbered(trial / 2);
            GraphListing graph = SampleGraphs.Random(random, names, directed);
            var file = new TestFile($"g.{name}", SampleGraphs.Write(graph, format));
            Assert.Equal(TestFile.Describe(graph), directed ? file.DagText() : file.GraphText());
            Assert.Empty(file.Warnings);
            if (format is FileFormat.Matrix or FileFormat.AdjacencyList
                || (format == FileFormat.Metis && graph.PairCount > 0))
            {
                TestFile piped = file.Renamed("-");
                Assert.Equal(TestFile.Describe(graph), directed ? piped.DagText() : piped.GraphText());
            }
        }
    }

    [Fact]
    public void A_format_without_labels_warns_that_it_loses_them()
    {
        GraphListing graph = SampleGraphs.Random(new Random(1), SampleGraphs.Names(["a", "b"]), directed: false);
        Assert.Contains(
            "no labels", Assert.Throws<InputException>(() => SampleGraphs.Write(graph, FileFormat.Graph6)).Message);
    }

    [Fact]
    public void Labels_that_are_the_numbers_in_another_order_keep_their_numbers() => Assert.Equal(
        "p tw 3 2\n3 1\n1 2\n",
        SampleGraphs.Write(GraphListing.Of(new TestFile("g.txt", "3 1\n1 2").Graph()), FileFormat.Pace));

    [Fact]
    public void An_edge_of_a_decomposition_has_its_smaller_bag_first()
    {
        var named = new LabelledDecomposition(new TreeDecomposition([[0], []], [(1, 0)]), VertexNames.Numbered(1));
        Assert.Equal("s td 2 1 1\nb 1 1\nb 2\n1 2\n", TestFile.Written(text => DecompositionFormat.Write(named, text)));
    }

    [Fact]
    public void Comments_that_label_only_some_vertices_are_passed_over_with_a_warning()
    {
        var file = new TestFile("g.gr", "p tw 2 1\nc vertex 1 \"a\"\n1 2");
        Assert.Equal("1 2 | 1-2", file.GraphText());
        Assert.Equal("g.gr:2:3", Assert.Single(file.Warnings).Place);
    }

    [Fact]
    public void Quoted_text_is_a_JSON_string() => Assert.All(
        SampleGraphs.AwkwardLabels.Append("\uFEFF\r\u001B\u2028😀"),
        text => Assert.Equal(text, JsonDocument.Parse(QuotedText.Write(text)).RootElement.GetString()));

    [Fact]
    public void A_label_is_no_formula_in_a_spreadsheet() => Assert.Equal(
        "source,target\n\"'=1+1\",-3\n",
        SampleGraphs.Write(GraphListing.Of(new TestFile("g.txt", "=1+1 -3").Graph()), FileFormat.Csv));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_decomposition_is_read_back_and_has_no_line_that_td_validate_refuses(bool hasLabels)
    {
        var random = new Random(3);
        for (int count = 0; count < 30; count++)
        {
            VertexNames names = hasLabels
                ? SampleGraphs.Names(SampleGraphs.AwkwardLabels.Take(count))
                : VertexNames.Numbered(count);
            var graph = new Graph(count, SampleGraphs.Random(random, names, directed: false).Pairs);
            TreeDecomposition tree = Treewidth.Decompose(graph);
            string text = TestFile.Written(
                output => DecompositionFormat.Write(new LabelledDecomposition(tree, names), output));
            LabelledDecomposition read = new TestFile("t.td", text).Decomposition();
            Assert.Equal(tree.Bags.Select(bag => bag.Select(v => names[v])),
                read.Decomposition.Bags.Select(bag => bag.Select(v => read.Names[v])));
            Assert.Equal(
                tree.Edges.Select(edge => (Math.Min(edge.A, edge.B), Math.Max(edge.A, edge.B))),
                read.Decomposition.Edges);
            Assert.All(text[..^1].Split('\n'), line => Assert.Matches(@"^\S+( \S+| .*\S)$", line));
        }
    }
}
