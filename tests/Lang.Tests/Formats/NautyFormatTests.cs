using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class NautyFormatTests
{
    [Theory]
    [InlineData("DQc", "1-3 1-5 2-4 4-5")]
    [InlineData(">>sparse6<<:Fa@x^", "1-2 1-3 2-3 6-7")]
    [InlineData(">>digraph6<<&DI?AO?", "1-3 1-5 2-4 4-5")]
    [InlineData("&Aw", "1-2")]
    [InlineData(":AG", "1-2")]
    [InlineData(":@^", "")]
    [InlineData(":Fa@x^\n;\n;b", "1-2 1-3 2-3 6-7", "1-2 1-3 2-3 6-7", "1-3 2-3 6-7")]
    [InlineData("Bw\n;f\n;f", "1-2 1-3 2-3", "1-3 2-3", "1-2 1-3 2-3")]
    public void Each_line_is_a_graph_without_its_loops(string text, params string[] edges) => Assert.Equal(
        edges,
        GraphFiles.ReadGraphs(new TestFile("-", text).Open())
            .Select(graph => string.Join(' ', TestFile.Pairs(GraphListing.Of(graph), "-"))));

    [Theory]
    [InlineData(";f", "1:1", "changes the graph before it")]
    [InlineData("&AO\n;f", "2:1", "changes the graph before it")]
    [InlineData(":Ba~a", "1:4", "past the last vertex, 3")]
    public void A_line_that_makes_no_graph_is_refused(string text, string place, string cause)
    {
        var file = new TestFile("g.s6", text);
        var fault = Assert.Throws<InputException>(() => GraphFiles.ReadGraphs(file.Open()).Count());
        Assert.Contains(cause, fault.Message);
        Assert.Equal($"g.s6:{place}", fault.Place);
    }

    [Theory]
    [InlineData(30, ":]\n")]
    [InlineData(12_345, ":~B?x\n")]
    [InlineData(258_047, ":~}~~\n")]
    [InlineData(258_048, ":~~???~??\n")]
    public void The_number_of_vertices_takes_one_four_or_eight_characters(int count, string text)
    {
        var graph = new GraphListing(VertexNames.Numbered(count), [], 0, IsDirected: false);
        Assert.Equal(text, SampleGraphs.Write(graph, FileFormat.Sparse6));
        Assert.Equal(count, new TestFile("g.s6", text).Graph().Graph.VertexCount);
    }

    [Fact]
    public void Padding_does_not_look_like_a_loop_at_the_last_vertex()
    {
        var graph = new GraphListing(VertexNames.Numbered(4), [(0, 2), (1, 2)], 2, IsDirected: false);
        Assert.Equal(":CoJ\n", SampleGraphs.Write(graph, FileFormat.Sparse6));
    }

    [Fact]
    public void Skipped_lines_are_counted_in_every_piece_of_a_long_file()
    {
        string text = "title\nsubtitle\n" + string.Concat(Enumerable.Repeat("Bw\n", 50_000)) + "B!\n";
        var file = new TestFile("g.g6", text, "skip=2");
        Assert.Equal(50_003, Assert.Throws<InputException>(() => GraphFiles.ReadGraphs(file.Open()).Count()).Line);
    }
}
