using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

/// <summary>Ordinary files that invite a wrong reading.</summary>
public class MisreadFileTests
{
    private const string Path3 = "1 2 3 | 1-2 2-3";
    private const string Triangle = "0 1 2 | 0-1 0-2 1-2";
    private const string Square =
        "(0, 0) (0, 1) (1, 0) (1, 1) | (0, 0)-(0, 1) (0, 0)-(1, 0) (0, 1)-(1, 1) (1, 0)-(1, 1)";

    [Theory]
    [InlineData("two-quoted-cells.csv", "a\"1 b\"2 | a\"1-b\"2")]
    [InlineData("r-write-csv-edges.csv", "a b c | a-b a-c b-c")]
    [InlineData("pandas-index-edges.csv", "10 11 12 | 10-11 10-12 11-12")]
    [InlineData("edge-id-first.csv", "10 11 12 | 10-11 11-12")]
    [InlineData("tuples.txt", Triangle)]
    [InlineData("python-list.txt", Triangle)]
    [InlineData("dash.txt", Path3)]
    [InlineData("nx-grid.edgelist", Square)]
    [InlineData("nx-tuple-nodes.json", Square)]
    [InlineData("float-ids.csv", "1 2 3 | 1-2 1-3 2-3")]
    [InlineData("nfd.csv", "Ann Bob Jose\u0301 José | Ann-José Bob-Jose\u0301", "Unicode form")]
    [InlineData("konect-bipartite.edges", "L1 L2 R1 R2 | L1-R1 L1-R2 L2-R1")]
    [InlineData("total-row.csv", "a b | a-b", "total")]
    [InlineData("d3.json", "a b | a-b")]
    [InlineData("inf.mtx", "1 2 | 1-2")]
    [InlineData("no-banner.mtx", "1 2 3 | 1-2 1-3")]
    [InlineData("no-header.col", Path3)]
    [InlineData("extra-padding.s6", "1 2 3 4 5 6 7 | 1-2 1-3 2-3 6-7")]
    [InlineData("yed-labels.graphml", "Elm Oak | Elm-Oak", null, "labels=label")]
    [InlineData("metis-petersen.graph",
        "1 10 2 3 4 5 6 7 8 9 | 1-2 1-5 1-6 10-5 10-7 10-8 2-3 2-7 3-4 3-8 4-5 4-9 6-8 6-9 7-9")]
    [InlineData(
        "petersen.adjlist", "0 1 2 3 4 5 6 7 8 9 | 0-1 0-4 0-5 1-2 1-6 2-3 2-7 3-4 3-8 4-9 5-7 5-8 6-8 6-9 7-9")]
    [InlineData("hog-c4.lst", "1 2 3 4 | 1-2 1-4 2-3 3-4")]
    [InlineData("numpy-matrix.txt", "1 2 3 | 1-2 1-3")]
    [InlineData("pajek.net", "a b c | a-b b-c")]
    [InlineData("steiner.gr", Path3)]
    [InlineData("path.hcp", Path3)]
    public void A_graph_is_read(string name, string expected, string? warning = null, string options = "")
    {
        TestFile file = TestFile.Fixture($"misread/{name}", options);
        Assert.Equal(expected, file.GraphText());
        file.AssertWarns(warning);
    }

    [Theory]
    [InlineData("r-write-table.txt", "5 3 8")]
    [InlineData("newest-first.csv", "4.0 3.0 2.0 1.0", "run backwards")]
    [InlineData("mathematica.txt", "3 1 2")]
    [InlineData("tuple.txt", "3 1 2")]
    [InlineData("r-print.txt", "5 3 8")]
    [InlineData("trailing-comma.csv", "3.5 4.5")]
    [InlineData("bracket-negative.csv", "80.25 -24.5 5.0")]
    [InlineData("yfinance.csv", "184.5 183.1 180.8", null, "column=Close")]
    [InlineData("multi-line-cells.csv", "1 2 3 4 5", null, "column=3")]
    public void A_sequence_is_read(string name, string expected, string? warning = null, string options = "")
    {
        TestFile file = TestFile.Fixture($"misread/{name}", options);
        Assert.Equal(expected, file.SequenceText());
        file.AssertWarns(warning);
    }

    [Theory]
    [InlineData("n-m-header.txt", "1 2 3 4 5 | 1-2 1-3 2-3 3-4", "1 2 3 4 5 | 1-2 1-3 2-3 3-4 4-5")]
    [InlineData("weighted-matrix.txt", "1 2 3 | 1-2 1-3 2-3", "0 2 5 7 | 0-5 2-7")]
    [InlineData("nx-names.edgelist")]
    public void A_graph_with_two_readings_is_a_question(string name, params string[] readings) =>
        Assert.Equal(readings, TestFile.Fixture($"misread/{name}").Answers(file => file.GraphText()));

    [Theory]
    [InlineData("noaa.txt", "315.71 317.45 317.51", "1958.0 3.0 315.71 1958.0 4.0 317.45 1958.0 5.0 317.51")]
    [InlineData("numpy-two-columns.txt", "5.5 3.2 8.1 1.1", "0.0 5.5 0.1 3.2 0.2 8.1 0.3 1.1")]
    [InlineData("year-heading.csv", "5.5 1.5", "2020.0 5.5 1.5")]
    public void A_sequence_with_two_readings_is_a_question(string name, params string[] readings) =>
        Assert.Equal(readings, TestFile.Fixture($"misread/{name}").Answers(file => file.SequenceText()));

    [Theory]
    [InlineData("three.sif", "SIF")]
    [InlineData("path.tgf", "TGF")]
    public void A_format_that_is_not_read_is_named_with_or_without_its_extension(string name, string format)
    {
        TestFile file = TestFile.Fixture($"misread/{name}");
        Assert.Contains(format, Assert.Throws<InputException>(file.GraphText).Message);
        Assert.Throws<InputException>(file.Renamed("-").GraphText);
    }

    [Fact]
    public void Two_cells_with_quotes_stay_apart_in_TSV() =>
        Assert.Equal(
            "a\"1 b\"2 | a\"1-b\"2", new TestFile("g.tsv", "source\ttarget\n\"a\"\"1\"\t\"b\"\"2\"").GraphText());

    [Fact]
    public void A_list_that_is_wrapped_at_ten_numbers_is_read()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            int[] numbers =
                [.. Enumerable.Range(0, 10 * (2 + (trial % 30))).Select(_ => random.Next(trial % 2 == 0 ? 4 : 999))];
            var file =
                new TestFile("a.txt", string.Join('\n', numbers.Chunk(10).Select(line => string.Join(' ', line))));
            Assert.Equal(string.Join(' ', numbers), file.SequenceText());
        }
    }

    [Theory]
    [InlineData(0, 20_000)]
    [InlineData(198, 6)]
    [InlineData(199, 6)]
    [InlineData(200, 6)]
    [InlineData(700, 6)]
    [InlineData(199, 20_000)]
    public void The_data_is_found_below_any_header(int titles, int width)
    {
        string Row(Func<int, string> cell) => string.Join(',', Enumerable.Range(1, width).Select(cell)) + "\n";
        string text = string.Concat(Enumerable.Range(1, titles).Select(line => $"Title line {line}\n"))
            + Row(column => $"measure_{column:0000000}") + Row(column => $"{column}") + Row(column => $"{2 * column}");
        Assert.Equal("6 12", new TestFile("a.csv", text, "column=6").SequenceText());
        Assert.Equal("6 12", new TestFile("a.csv", text, "column=measure_0000006").SequenceText());
    }
}
