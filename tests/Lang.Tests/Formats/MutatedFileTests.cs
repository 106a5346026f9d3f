using System.Text;
using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class MutatedFileTests
{
    private const int Trials = 400;

    public static TheoryData<string> GraphFormats => [.. GraphFiles.GraphFormats.Select(format => format.Name())];

    [Theory]
    [MemberData(nameof(GraphFormats))]
    public void A_damaged_graph_gives_a_result_or_a_diagnostic(string name)
    {
        FileFormat format = FileFormats.Named(name).Value;
        var names = name.EndsWith('6')
            ? VertexNames.Numbered(9)
            : SampleGraphs.Names(SampleGraphs.AwkwardLabels.Take(6));
        string text = format == FileFormat.Json
            ? """{"vertices": ["a", 2, {"id": "c"}], "edges": [["a", 2], {"source": 2, "target": "c"}]}"""
            : SampleGraphs.Write(
                SampleGraphs.Random(new Random(9), names, GraphWriter.Writes(format, directed: true)), format);
        Survives($"g.{name}", text, null, GraphFiles.ReadGraph);
        Survives("-", text, null, GraphFiles.ReadDag);
    }

    [Theory]
    [InlineData("t.td", "c width 1\ns td 3 2 3\nb 1 1 2\nb 2 2 3\nb 3\n1 2\n2 3\n")]
    [InlineData("t.json", """{"width": 1, "bags": [["a", "b"], ["b", 3]], "edges": [[1, 2]]}""")]
    public void A_damaged_decomposition_gives_a_result_or_a_diagnostic(string name, string text) =>
        Survives(name, text, null, GraphFiles.ReadDecomposition);

    [Theory]
    [InlineData("a.txt", "# note\n1 2.5 -3\n4e2, 5, 123456789012345678901\n", null)]
    [InlineData("a.txt.gz", "1\n2\n3\n", null)]
    [InlineData("a.txt", "t x\n1 2\n3 4\n", "x")]
    [InlineData("a.csv", "Title\nday;x;note\nmon;1.234,5;\"a;b\"\ntue;7;\n", "x")]
    [InlineData("a.csv", "day,x\nmon,\"1,234\"\ntue,7\n", null)]
    [InlineData("a.tsv", "1\t2\n3\t4\n5\t6\n", "2")]
    [InlineData("a.json", "[1, 2.5, \"3\"]", null)]
    [InlineData("a.json", """[{"x": 1, "y": [2]}, {"x": 3}]""", "x")]
    [InlineData("b000045.txt", "# A000045\n0 0\n1 1\n2 1\n", null)]
    public void A_damaged_sequence_gives_a_result_or_a_diagnostic(string name, string text, string? column) =>
        Survives(name, text, column is null ? null : column == "2" ? new(null, 2) : new(column), SequenceFiles.Read);

    private static void Survives(string name, string text, ColumnChoice column, Func<InputFile, object> read)
    {
        byte[] original = FileFormats.IsGzipped(name)
            ? TestFile.Gzip(Encoding.UTF8.GetBytes(text))
            : Encoding.UTF8.GetBytes(text);
        var random = new Random(11);
        for (int trial = 0; trial < Trials; trial++)
        {
            byte[] bytes = Mutations.Of(original, random);
            using InputFile file = new TestFile(name, bytes, new ReadOptions { Column = column })
                .Open(new SolveOptions { MaxMemory = 1 << 22 });
            Exception outcome = Record.Exception(() => read(file));
            Assert.True(
                outcome is null or InputException or LimitExceededException,
                $"{QuotedText.Write(Encoding.UTF8.GetString(bytes))} gave {outcome}");
        }
    }
}
