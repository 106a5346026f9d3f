using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class GraphFileTests
{
    private const string Triangle = "1 2 3 | 1-2 1-3 2-3";
    private const string Nodes = """<node id="a"/><node id="b"/><edge source="a" target="b"/>""";

    [Theory]
    [InlineData("g.txt", "1 2\n2 3", "1 2 3 | 1-2 2-3")]
    [InlineData("g.txt", "10 20", "10 20 | 10-20")]
    [InlineData("g.txt", "7 x\nx 8\n7 7\nx 7", "7 8 x | 7-x 8-x")]
    [InlineData("g.txt", "% konect\n1\t2 0.5\n2 3\t1.5 # heavy", "1 2 3 | 1-2 2-3")]
    [InlineData("g.txt", "a b {'weight': 1, 'x': 2}\nb C# {}", "C# a b | C#-b a-b")]
    [InlineData("g.txt", "New York\tBoston\nBoston\tSalem", "Boston New York Salem | Boston-New York Boston-Salem")]
    [InlineData("g.txt", "a -- b\nb -- c", "a b c | a-b b-c")]
    [InlineData("g.txt", "1,2\n2, 3", "1 2 3 | 1-2 2-3")]
    [InlineData("g.txt", "source target\na b", "a b | a-b")]
    [InlineData("g.csv", "Id;Source;Target\n1;a;b\n;;\n2;b;c", "a b c | a-b b-c")]
    [InlineData("g.csv", "My network\nleft,right\n1,2", "1 2 | 1-2")]
    [InlineData("g.csv", "a,b\nb,c", "a b c | a-b b-c")]
    [InlineData("g.g6", "Bw\n", Triangle)]
    [InlineData("g.g6", "Bw\r\n", Triangle)]
    [InlineData("g.g6", ">>graph6<<Bw", Triangle)]
    [InlineData("g.s6", ":Fa@x^", "1 2 3 4 5 6 7 | 1-2 1-3 2-3 6-7")]
    [InlineData("g.col", "c both ways\np edge 3 6\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 1 3\ne 3 1", Triangle)]
    [InlineData("g.col", "p col 2 1\nn 1 5\ne 1 2\ne 2 1", "1 2 | 1-2")]
    [InlineData("g.gr", "p sp 3 1\na 1 2 70", "1 2 3 | 1-2")]
    [InlineData("g.dot", "strict Graph G { rankdir=LR; node [a=b]; a:p:n -- {b c} [x=\"]\"] /* c */ d // e\n}",
        "a b c d | a-b a-c")]
    [InlineData("g.dot", "graph { \"a\" + \"b\" -- <<i>c</i>> -- -1.5; \"node\" }",
        "-1.5 <i>c</i> ab node | -1.5-<i>c</i> <i>c</i>-ab")]
    [InlineData("g.dot", "graph { subgraph s { a } subgraph s { b } -- c }", "a b c | a-c b-c")]
    [InlineData("g.graphml", $"<graphml><graph>{Nodes}</graph></graphml>", "a b | a-b")]
    [InlineData("g.graphml",
        $"\n<?xml version='1.0'?><!DOCTYPE graphml SYSTEM 'g.dtd'><graphml><graph>{Nodes}</graph></graphml>",
        "a b | a-b")]
    [InlineData("g.graphml",
        """<g:graphml xmlns:g="urn:g"><g:graph><g:edge source="a" target="b"/>"""
        + """<g:node id="a"/><g:node id="b"/></g:graph></g:graphml>""", "a b | a-b")]
    [InlineData("g.gml",
        "Creator \"x\" graph [ node [ id 1 graphics [ id 9 ] ] node [ id 2 ] edge [ source 1 target 2 ] ]",
        "1 2 | 1-2")]
    [InlineData("g.gml", "graph[node[id 1 label \"a&amp;\"]node[id 2 label \"b\"]edge[source 1 target 2]]",
        "a& b | a&-b")]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 1 5\n3 1 -2e3", "1 2 3 | 1-3")]
    [InlineData("g.mtx", "%%MatrixMarket matrix array integer symmetric\n3 3\n1\n0\n1\n1\n1\n0", "1 2 3 | 1-3 2-3")]
    [InlineData("g.mtx", "%%MatrixMarket\u00A0matrix coordinate pattern general\n2 2 1\n1 2", "1 2 | 1-2")]
    [InlineData("g.json", """{"edges": [["a", 7]], "vertices": ["a", "7", "c"]}""", "7 a c | 7-a")]
    [InlineData("g.json",
        """{"nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "w": {}}]}""", "0 1 | 0-1")]
    public void A_graph_is_read_by_its_extension_and_by_its_content(string name, string text, string expected)
    {
        foreach (TestFile file in name == "g.csv"
            ? [new(name, text)]
            : new TestFile[] { new(name, text), new("-", text) })
        {
            Assert.Equal(expected, file.GraphText());
            Assert.Empty(file.Warnings);
        }
    }

    [Theory]
    [InlineData("g.txt", "b a\nc a", "a b c | b>a c>a")]
    [InlineData("g.csv", "parent,child\na,b", "a b | b>a")]
    [InlineData("g.dot", "digraph { c -> b -> a }", "a b c | b>a c>b")]
    [InlineData("g.d6", "&DI?AO?", "1 2 3 4 5 | 1>3 1>5 4>2 4>5")]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n2 1 1", "1 2 | 2>1")]
    public void The_arcs_of_a_dag_go_from_child_to_parent(string name, string text, string expected) =>
        Assert.Equal(expected, new TestFile(name, text).DagText());

    [Theory]
    [InlineData("g.txt", "a b\nb c\nc a", "a -> b -> c -> a")]
    [InlineData("g.dot", "graph { a -- b }", "undirected")]
    [InlineData("g.g6", "Bw", "undirected")]
    public void What_is_no_dag_is_refused(string name, string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(new TestFile(name, text).DagText).Message);

    [Theory]
    [InlineData("g.g6", "B!", "1:2", "not a character of graph6")]
    [InlineData("g.g6", "~", "1:1", "within the number of vertices")]
    [InlineData("g.g6", "\nD?", "2:2", "must be followed by 2 characters")]
    [InlineData("g.g6", "Bw\nBw", "2:1", "more than one graph")]
    [InlineData("g.txt", "1 2\n3\n", "2:2", "an end of this edge is missing")]
    [InlineData("g.txt", "1 2\n2 3 4\n", "2:1", "has 3 cells")]
    [InlineData("g.csv", "left,right\na,b", "1:1", "a header or an edge")]
    [InlineData("g.csv", "from,to\na,b\nThe end", "3:8", "an end of this edge is missing")]
    [InlineData("g.gr", "p tw 2 1\n0 1", "2:1", "from 1 to 2")]
    [InlineData("g.col", "p edge 4 3\ne 1 2\ne 2 3", "1:1", "promises 3 edges")]
    [InlineData("g.dot", "graph {\n a -> b }", "2:4", "expected \"--\"")]
    [InlineData("g.dot", "graph { a -- b\n", "1:15", "ends where \"}\"")]
    [InlineData("g.gml", "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "2:24", "no node has this id")]
    [InlineData("g.graphml", "<graphml><graph>\n<node/></graph></graphml>", "2:1", "has no id")]
    [InlineData("g.graphml", "<graphml>\n<graph></graphml>", "2:10", "not well-formed")]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2", "3:4", "after 1 of the 2")]
    [InlineData("g.json", "{\"vertices\": [1],\n\"edges\": [[1, 2]]}", "2:11", "not among the vertices")]
    public void A_fault_names_its_place_and_its_cause(string name, string text, string place, string cause)
    {
        var fault = Assert.Throws<InputException>(new TestFile(name, text).GraphText);
        Assert.Contains(cause, fault.Message);
        Assert.Equal($"{name}:{place}", fault.Place);
    }

    [Theory]
    [InlineData("g.csv", "left,right\na,b", "header=true", "a b | a-b")]
    [InlineData("g.csv", "c,d\na,b", "header=false", "a b c d | a-b c-d")]
    [InlineData("g.gml", "graph [ node [ id 4 label \"a\" ] ]", "labels=id", "4 | ")]
    [InlineData("g.graphml",
        """<graphml><key id="k" attr.name="name"/>"""
        + """<graph><node id="n0"><data key="k">a</data></node></graph></graphml>""", "labels=name", "a | ")]
    public void An_option_settles_a_file(string name, string text, string options, string expected) =>
        Assert.Equal(expected, new TestFile(name, text, options).GraphText());

    [Theory]
    [InlineData("g.g6")]
    [InlineData("g.csv")]
    [InlineData("g.dot")]
    public void An_empty_file_gives_no_graphs_and_a_warning(string name)
    {
        var file = new TestFile(name, "");
        Assert.Empty(GraphFiles.ReadGraphs(file.Open()));
        Assert.Equal("the file holds no graph", Assert.Single(file.Warnings).Message);
    }

    [Fact]
    public void Many_graphs_are_read_only_as_they_are_asked_for()
    {
        var file = new TestFile("g.g6", string.Concat(Enumerable.Repeat("Bw\n", 50_000)) + "B!\n");
        Assert.Equal(3, GraphFiles.ReadGraphs(file.Open()).First().Graph.EdgeCount);
        Assert.Equal(50_001, Assert.Throws<InputException>(() => GraphFiles.ReadGraphs(file.Open()).Count()).Line);
    }
}
