using System.Text;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public sealed class FileFunctionTests : IDisposable
{
    private const string Awkward =
        """{ "C#" ~ "x y"; "a\"b" ~ "e\\f" ~ "<b>"; "50%" ~ "=1+1" ~ node; 7 ~ node; alone }""";

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("gr dimacs edgelist txt csv tsv dot graphml gml mtx json json.gz matrix mat adjlist metis graph",
        "graph", "--")]
    [InlineData("dimacs edgelist txt csv tsv dot graphml gml mtx json matrix adjlist", "dag", "->")]
    public void A_graph_or_dag_comes_back_equal(string extensions, string kind, string link) => Assert.All(
        extensions.Split(' '),
        extension => Assert.Equal("true", Run($$"""
            let G = {{kind}} {{Awkward.Replace("~", link)}}
            write(G, "g.{{extension}}")
            read_{{kind}}("g.{{extension}}") == G
            """)));

    [Theory]
    [InlineData("td")]
    [InlineData("json")]
    public void A_decomposition_comes_back_valid_for_its_graph(string extension) => Assert.Equal("true", Run($$"""
        let G = graph {{Awkward.Replace("~", "--")}}
        write(G, "g.gr"); write(decompose(G), "t.{{extension}}")
        is_valid(read_decomposition("t.{{extension}}"), read_graph("g.gr"))
        """));

    [Theory]
    [InlineData("[3, -1, 2]")]
    [InlineData("[1.125, -2.5e-7, 0.1, 1e300]")]
    [InlineData("[1.234, 2.345]")]
    [InlineData("[4294967296, 100000000000000000000001, 1]")]
    [InlineData("[]")]
    public void A_sequence_comes_back_the_same(string literal) => Assert.All(
        ["s.txt", "s.csv", "s.tsv", "s.json", "b000001.txt", "s.txt.gz"],
        name => Assert.Equal(Run(literal), Run($"write({literal}, \"{name}\"); read_sequence(\"{name}\")")));

    [Theory]
    [InlineData("9007199254740993 9007199254740992", 1)]
    [InlineData("9007199254740993 9007199254740992 0.5", 1)]
    [InlineData("0.5 100000000000000000000002 100000000000000000000001 100000000000000000000000", 3)]
    public void Large_whole_numbers_keep_their_exact_order(string text, int longest)
    {
        _scratch.Write("s.txt", text);
        Assert.Equal($"{longest}", Run("lhs read_sequence(\"s.txt\")"));
    }

    [Theory]
    [InlineData("witness lhs [2, 1, 3]", "csv", "index,value,parent\n1,2,0\n3,3,1")]
    [InlineData("witness alpha dag { b -> a }", "tsv", "vertex\tvalue\na\t1\nb\t1")]
    [InlineData("[{ n: 1, note: \"=1+1\" }, { n: -2, note: \"a,b\" }]", "csv", "n,note\n1,\"'=1+1\"\n-2,\"a,b\"")]
    [InlineData("tally([\"b\", \"a\", \"b\"])", "csv", "a,1\nb,2")]
    [InlineData("[graph { 1 -- 2 -- 3 -- 1 }, graph { 1 }]", "graph6", "Bw\n@")]
    [InlineData("witness mbt dag { b -> a; c }", "edgelist", "# child parent\nb a")]
    [InlineData("[\"x\", \"y\"]", "text", "x\ny")]
    [InlineData("{ a: [1, inf] }", "json", "{\"a\":[1,\"inf\"]}")]
    public void A_value_is_written_to_standard_output(string value, string format, string expected) =>
        Assert.Equal(expected, Run($"write({value}, \"-\", format: \"{format}\")"));

    [Fact]
    public void A_polyhedron_is_written_as_a_linear_program() => Assert.Contains(
        "Subject To", Run("write(polyhedron(dag { b -> a }, order { a, b }), \"-\", format: \"lp\")"));

    [Theory]
    [InlineData("read_graph(«\"-\"»)", "HL0602", "no standard input")]
    [InlineData("read_graph(\"a\", format: «\"ods\"»)", "HL0304", "no format \"ods\"")]
    [InlineData("read_sequence(\"a\", column: «0»)", "HL0304", "the column")]
    [InlineData("read_graph(\"a\", columns: «[1, 2, 3]»)", "HL0304", "two columns")]
    [InlineData("read_graph(\"a\", sheet: «true»)", "HL0304", "the sheet's name")]
    [InlineData("read_sequence(\"a\", decimal: «\";\"»)", "HL0304", "must be one of")]
    [InlineData("read_sequence(\"a\", encoding: «\"klingon\"»)", "HL0304", "windows-1252")]
    [InlineData("«read_graphs(\"absent.g6\")»", "HL0601", "absent.g6: there is no such file")]
    [InlineData("write([1], «\"a.xyz\"»)", "HL0304", "\"csv\"")]
    [InlineData("write(«dag { a -> b }», \"-\", format: \"graph6\")", "HL0304", "\"digraph6\"")]
    [InlineData("write([1], \"-\", format: \"csv\", view: «\"plot\"»)", "HL0304", "for pictures")]
    [InlineData("write([1], \"-\", format: \"svg\", view: «\"tree\"»)", "HL0304", "it has \"plot\"")]
    public void A_mistake_in_a_call_is_shown_at_its_argument(string marked, string code, string words) =>
        Scripts.AssertError(marked, code, words);

    [Fact]
    public void A_doubt_is_a_warning_with_the_place_in_the_file()
    {
        _scratch.Write("s.csv", "a,b\nx,999\ny,\"1,234\"\n");
        List<Diagnostic> warnings = [];
        Assert.Equal("[999, 1234]", Scripts.Run("read_sequence(\"s.csv\")", null, warnings, _scratch["a.heap"]));
        Assert.StartsWith("s.csv:3:", Assert.Single(warnings).Message);
    }

    [Theory]
    [InlineData("read_sequence(\"../outside.txt\")")]
    [InlineData("read_graphs(\"../outside.txt\")")]
    [InlineData("write([1], \"../outside.txt\")")]
    public void The_host_decides_which_files_may_be_used(string script)
    {
        _scratch.Write("outside.txt", "1 2");
        HeapOptions confined = Scripts.Trusting with { FileRoot = Directory.CreateDirectory(_scratch["in"]).FullName };
        Assert.All([new HeapOptions(), confined], options =>
            Assert.Equal("HL0602", Assert.Single(Scripts.Fail(script, options).Diagnostics).Code));
        Assert.Equal("1 2", File.ReadAllText(_scratch["outside.txt"]));
    }

    [Fact]
    public void Standard_input_is_whole_each_time_that_it_is_read()
    {
        var input = new MemoryStream(Encoding.ASCII.GetBytes("1 2 3"));
        Func<Stream> open = () => input;
        Assert.Equal('1', FileOpener.StandardInput(open)(new(null)).ReadByte());
        Assert.Equal("1 2 3", new StreamReader(FileOpener.StandardInput(open)(new(null))).ReadToEnd());
    }

    [Fact]
    public void Standard_input_that_is_too_long_to_keep_is_not_read_twice_in_silence()
    {
        var input = new MemoryStream(new byte[InputLimits.ReplayedBytes + 1]);
        Func<Stream> open = () => input;
        FileOpener.StandardInput(open)(new(null)).CopyTo(Stream.Null);
        Assert.Contains(
            "only once", Assert.Throws<InputException>(
                () => FileOpener.StandardInput(open)(new(null)).ReadByte()).Message);
    }

    private string Run(string script) => Scripts.Run(script, path: _scratch["test.heap"]);
}
