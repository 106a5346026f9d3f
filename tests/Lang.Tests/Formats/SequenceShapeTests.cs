using System.Text.RegularExpressions;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

/// <summary>Sequences as other programs print them, in workbooks, and many to a file.</summary>
public class SequenceShapeTests
{
    public static TheoryData<string, string, string> Readable => new()
    {
        { "a.txt", "[3 1\n 2]", "3 1 2" },
        { "a.txt", "p = (3, 1, 2,)", "3 1 2" },
        { "a.txt", "Out[4]= {3, 1, \\\n2}", "3 1 2" },
        { "a.txt", "{1.5*^2, 2.5`20.}", "150.0 2.5" },
        { "a.txt", "[np.int64(3), np.int64(-1)]", "3 -1" },
        { "a.txt", "['3', '1']", "3 1" },
        { "a.txt", "Permutation([3, 1, 2])", "3 1 2" },
        { "a.txt", "c(9L, 3:5, 2:1)", "9 3 4 5 2 1" },
        { "a.txt", "[1] 3\n", "3" },
        { "a.txt", "[1]", "1" },
        { "a.txt", "(1,5)", "1 5" },
        { "a.txt", "A000045 ,0,1,1,2,\n", "0 1 1 2" },
        { "a.txt", "A000045: 0, 1, 1,\n2, ...", "0 1 1 2" },
        { "a.txt", "0, 1, 1, 2, ...", "0 1 1 2" },
        { "a.txt", "(24.50)\n3\n7-", "-24.5 3.0 -7.0" },
        { "a.csv", "x\n\"($1,234.50)\"\n$(2)\n3", "-1234.5 -2.0 3.0" },
        { "a.csv", "Unnamed: 0,x\n0,3\n1,1", "3 1" },
        { "a.csv", "day,n\n01/02/2024,3\n02/01/2024,1", "3 1" },
        { "a.txt", "1 2 3\n4 5 6\n7 8 9", "1 2 3 4 5 6 7 8 9" },
        { "a.mat", "3 1 2", "3 1 2" },
        { "a.xls", "day\tn\nmon\t3\ntue\t1", "3 1" },
    };

    [Theory]
    [MemberData(nameof(Readable))]
    public void A_printed_sequence_is_read(string name, string text, string expected)
    {
        var file = new TestFile(name, text);
        Assert.Equal(expected, file.SequenceText());
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void NaN_in_a_field_that_is_not_read_does_no_harm() => Assert.Equal(
        "3 1", new TestFile("a.json", """[{"a": NaN, "b": 3}, {"a": "NaN\"", "b": 1}]""", "column=b").SequenceText());

    [Theory]
    [InlineData("a.txt", "1 5\n2 7\n3 6", "5 7 6", "1 5 2 7 3 6")]
    [InlineData("a.txt", "9 5 1\n4 7 8\n3 60 2", "1 8 2", "9 5 1 4 7 8 3 60 2")]
    [InlineData("a.txt", "1999 1 5 2 8\n2000 9 4 1 3\n2001 2 7 7 6", "8 3 6", "1999 1 5 2 8 2000 9 4 1 3 2001 2 7 7 6")]
    [InlineData("a.txt", "1,500\n2,250", "1 500 2 250", "1.5 2.25", "1500 2250")]
    [InlineData("a.txt", "999\n1 234", "999 1 234", "999 1234")]
    [InlineData("a.csv", "a;b\nx;1.234\ny;2.345", "1.234 2.345", "1234 2345")]
    [InlineData("a.csv", "a,b\n1,2\n3,4", "2 4")]
    [InlineData("a.csv", "0\n5.5\n8.0", "5.5 8.0", "0.0 5.5 8.0")]
    [InlineData("a.json", """{"a": {"0": 1}, "b": {"0": 2}}""", "2")]
    public void Each_option_in_a_question_gives_the_reading_that_it_names(
        string name, string text, params string[] readings) =>
        Assert.Equal(readings, new TestFile(name, text).Answers(file => file.SequenceText()));

    [Theory]
    [InlineData("1\nNaN\n3", "1 3")]
    [InlineData("1,,3", "1 3")]
    [InlineData("[1, None, 3]", "1 3")]
    [InlineData("[1] 1 NA\n[3] 3", "1 3")]
    [InlineData("1\n5 kg\n3", "1 5 3")]
    [InlineData("1\n5kg\n3")]
    [InlineData("1\n<0.5\n3")]
    [InlineData("1\ninf\n3")]
    [InlineData("[1/2, 3]")]
    [InlineData("{1, 2, <<5>>, 3}")]
    [InlineData("{{1, 2}, {3}}")]
    [InlineData("(1, 2)\n(3, 4)")]
    [InlineData("{1, 2, 3")]
    [InlineData("[1] 1 2\n[1] 3")]
    [InlineData("terms: 1 2 3\n4 5")]
    [InlineData("A000001 ,1,2,\nA000002 ,3,4,")]
    public void No_hint_of_an_error_leads_to_the_loss_of_a_value(string text, params string[] readings) =>
        Assert.Equal(readings, new TestFile("a.txt", text).Answers(file => file.SequenceText(), isQuestion: false));

    [Fact]
    public void Skipping_does_not_drop_a_value_or_a_whole_column_in_silence()
    {
        var file = new TestFile("a.txt", "1\n5kg\n3", "missing=skip");
        Assert.Equal("1 3", file.SequenceText());
        file.AssertWarns("\"5kg\" was left out");
        Assert.Throws<InputException>(new TestFile("a.csv", "a,b\nx,1\ny,2", "column=a&missing=skip").SequenceText);
    }

    [Theory]
    [InlineData("2024-03-01,1\n2024-02-01,2")]
    [InlineData("13.01.2024,1\n12.01.2024,2\n31.12.2023,3")]
    [InlineData("\"Mar 1, 2024\",1\n\"Feb 1, 2024\",2")]
    [InlineData("2024,1\n2023,2")]
    public void Dates_that_run_backwards_get_a_warning(string rows)
    {
        var file = new TestFile("a.csv", $"date,n\n{rows}", "column=n");
        Assert.StartsWith("1 2", file.SequenceText());
        file.AssertWarns("run backwards");
    }

    [Theory]
    [InlineData("a.txt", "3 1 2\n\n# more\n2 1 # last", "")]
    [InlineData("a.txt", "[3, 1, 2]\n(2, 1)", "")]
    [InlineData("a.txt", "{{3, 1, 2},\n {2, 1}}", "")]
    [InlineData("a.txt", "# OEIS\nA000001 ,3,1,2,\nA000002 ,2,1,", "")]
    [InlineData("a.json", "[\n [3, 1, 2],\n [2, 1]\n]", "")]
    [InlineData("a.csv", "a,b,c\n3,1,2\n2,1,", "")]
    [InlineData("a.csv", ",0,1,2\n0,3,1,2\n1,2,1,", "")]
    [InlineData("a.tsv", "3\t1\t2\n2\tNA\t1", "missing=skip")]
    public void Sequences_are_read_one_to_a_line(string name, string text, string options) =>
        Assert.Equal(["3 1 2", "2 1"], new TestFile(name, text, options).Sequences());

    [Fact]
    public void Sequences_are_read_only_as_they_are_asked_for()
    {
        var file = new TestFile("a.txt", string.Concat(Enumerable.Repeat("2 1\n", 50_000)) + "2 x\n");
        Assert.Equal("2 1", file.Sequences().First());
        Assert.Equal("a.txt:50001:3", Assert.Throws<InputException>(() => file.Sequences().Count()).Place);
    }

    [Fact]
    public void Decimal_commas_are_not_split_in_silence() => Assert.Equal(
        ["1.5 2.5"], new TestFile("a.txt", "1,5 2,5").Answers(file => file.Sequences().Single(), isQuestion: false));

    [Fact]
    public void A_workbook_is_read_by_its_sheets()
    {
        Assert.Equal(
            ["2024-01-01", "source", "3"],
            TestFile.Fixture("sheets.xlsx")
                .Answers(file => Regex.Match(file.Open().ReadAll().Text, @"[\d-]+|source").Value));
        Assert.Equal("5.5 1.234 8.0", TestFile.Fixture("sheets.xlsx", "sheet=Prices").SequenceText());
        Assert.Equal("5.5 1.234 8.0", TestFile.Fixture("sheets.xlsx", "sheet=1&column=3&decimal=,").SequenceText());
        Assert.Equal("7 a\tb say \"x\" | 7-say \"x\" a\tb-say \"x\"", TestFile.Fixture("sheets.xlsx", "sheet=edges")
            .GraphText());
        Assert.Equal(["3 1 2", "2 1"], TestFile.Fixture("sheets.xlsx", "sheet=3").Sequences());
        Assert.Contains(
            "\"Prices\", \"Edges\", \"Rows\"",
            Assert.Throws<InputException>(TestFile.Fixture("sheets.xlsx", "sheet=4").SequenceText).Hint);
    }

    [Fact]
    public void An_error_in_a_cell_is_a_gap_at_its_row_and_column()
    {
        Assert.Equal(
            "errors.xlsx:3:1", Assert.Throws<InputException>(TestFile.Fixture("errors.xlsx").SequenceText).Place);
        Assert.Equal("1 3", TestFile.Fixture("errors.xlsx", "missing=skip").SequenceText());
    }
}
