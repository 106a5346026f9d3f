using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class SequenceFileTests
{
    [Theory]
    [InlineData("1\n5\n3\n", "", "1 5 3")]
    [InlineData("1 5\t3\n\n  2   4", "", "1 5 3 2 4")]
    [InlineData("1,5,3,\n2,4", "", "1 5 3 2 4")]
    [InlineData("1, 5, -3, +2", "", "1 5 -3 2")]
    [InlineData("1,5", "", "1 5")]
    [InlineData("100,200,300", "", "100 200 300")]
    [InlineData("1;5;3", "", "1 5 3")]
    [InlineData("1,5;2,25;3", "", "1.5 2.25 3.0")]
    [InlineData("1\n2.5\n1e2\n.5\n−3", "", "1.0 2.5 100.0 0.5 -3.0")]
    [InlineData("1.234\n2.345", "", "1.234 2.345")]
    [InlineData("1.5D+02 2", "", "150.0 2.0")]
    [InlineData("# made by hand\n1 # first\n2", "", "1 2")]
    [InlineData("price\n3\n1", "", "3 1")]
    [InlineData("Weekly data\n\n1 5 3\n2 4", "", "1 5 3 2 4")]
    [InlineData("price\n3,5\n1,25", "", "3.5 1.25")]
    [InlineData("1\u00A0234\n999", "", "1234 999")]
    [InlineData("1'234'567 8", "", "1234567 8")]
    [InlineData("1,5\n2,5", "decimal=,", "1.5 2.5")]
    [InlineData("1,5\n2,5", "separator=,", "1 5 2 5")]
    [InlineData("1,234\n999", "thousands=,", "1234 999")]
    [InlineData("1 234\n999", "thousands= ", "1234 999")]
    [InlineData("1.234\n999", "thousands=.", "1234 999")]
    [InlineData("1 234\n999", "separator= ", "1 234 999")]
    [InlineData("1\nNaN\n3\nn/a", "missing=skip", "1 3")]
    [InlineData("2024 results\n1\n2", "skip=1", "1 2")]
    [InlineData("[1, 5, 3]", "", "1 5 3")]
    [InlineData("day,price\nmon,3\ntue,1", "", "3 1")]
    [InlineData("2024-01-01 3\n2024-01-02 1", "", "3 1")]
    [InlineData("# t x\n1 0.5\n2 0.25", "column=x", "0.5 0.25")]
    [InlineData("# A000045\n0 0\n1 1\n2 1\n3 2", "", "0 1 1 2")]
    [InlineData("1 5\n2 7", "format=numbers", "1 5 2 7")]
    [InlineData("1 5\n2 7", "column=2", "5 7")]
    [InlineData("9007199254740993 9007199254740992 -123456789012345678901234567890", "",
        "9007199254740993 9007199254740992 -123456789012345678901234567890")]
    public void Plain_text_is_read(string text, string options, string expected) =>
        AssertReads("data.txt", text, options, expected);

    [Theory]
    [InlineData("day,price\n1,3\n2,1\n", "column=price", "3 1")]
    [InlineData("day,price\n1,3\n2,1\n", "column=2", "3 1")]
    [InlineData("1,3\n2,1\n", "column=2", "3 1")]
    [InlineData("Day , Unit Price \n1, 3\n2, 1\n", "column=unit_price", "3 1")]
    [InlineData("Price\n\nday,price\n1,3\n,\n\n2,1\n,,\n", "column=price", "3 1")]
    [InlineData("Report 2024,\n,\nday,price\n1,3\n2,1\n", "column=2", "3 1")]
    [InlineData("day;price\n1;3,5\n2;1.001,25\n", "column=price", "3.5 1001.25")]
    [InlineData("Prices\nExported;2024-01-05\nday;price;n\n1;3;7\n2;1;7\n", "column=2", "3 1")]
    [InlineData("sep=;\nday;price\n1;3\n2;1\n", "column=price", "3 1")]
    [InlineData("day\tprice\n1\t3\n2\t1\n", "column=price", "3 1")]
    [InlineData("day,price\n1,\"1,234.5\"\n2,\"1,000\"\n", "column=price", "1234.5 1000.0")]
    [InlineData("day,price\n1,\"1,234\"\n2,\"1,000,000\"\n", "column=price", "1234 1000000")]
    [InlineData("rate;price\n0,5;1.234\n0,25;2.000\n", "column=price", "1234 2000")]
    [InlineData("day;price\n1;1 234\n2;12 000\n", "column=price", "1234 12000")]
    [InlineData("day,price\n1,$3.50\n2,-$1\n", "column=price", "3.5 -1.0")]
    [InlineData("note,price\n\"a,\nb\",3\n\"say \"\"x\"\"\",1\n", "", "3 1")]
    [InlineData("\"id\",\"price\"\n\"#1\",\"3\"\n#2,1\n", "column=price", "3 1")]
    [InlineData(",price\n0,3\n1,1\n", "", "3 1")]
    [InlineData("price,note\n3,x\n1,\n2\n", "", "3 1 2")]
    [InlineData("price\n3,5\n1\n", "column=price", "3.5 1.0")]
    [InlineData("1,5,3\n", "", "1 5 3")]
    [InlineData("3\n1\n", "", "3 1")]
    [InlineData("price\n", "column=price", "")]
    [InlineData("land,2023,2024\nfr,1,2\nde,3,4\n", "column=2&header=true", "1 3")]
    [InlineData("day,price\n1,3\n2,\n3,#N/A\n4,1\n", "column=price&missing=skip", "3 1")]
    [InlineData("firm,n\nEni,1\nTotal,3\n", "footer=false", "1 3")]
    [InlineData("day,n\nmon,1\nSource: a survey\n", "footer=true", "1")]
    [InlineData("Gro\u0308ße,n\n3,1\n", "column=größe", "3")]
    public void A_column_is_read(string text, string options, string expected) =>
        AssertReads("data.csv", text, options, expected);

    [Theory]
    [InlineData("data.json", "[]", "", "")]
    [InlineData("data.json", "[1, 2.5e1]", "", "1.0 25.0")]
    [InlineData("data.json", "[\"18446744073709551617\", 18446744073709551616]", "",
        "18446744073709551617 18446744073709551616")]
    [InlineData("data.json", "[{\"a\": [], \"b\": 3}, {\"b\": 1}]", "column=b", "3 1")]
    [InlineData("data.json", "{\"size\": 2, \"values\": [3, 1]}", "column=values", "3 1")]
    [InlineData("data.json", "[[1, 3], [2, 1]]", "column=2", "3 1")]
    [InlineData("b000045.txt", "# Fibonacci\n\n-1 1\n0 0\n1 1\n", "", "1 0 1")]
    public void Json_and_b_files_are_read(string name, string text, string options, string expected) =>
        AssertReads(name, text, options, expected);

    [Theory]
    [InlineData("a.txt", "1\nNaN\n3", "", "2:1", "\"NaN\" is not a number", "missing:")]
    [InlineData("a.txt", "NA\n1\n3", "", "1:1", "\"NA\" is not a number", "missing:")]
    [InlineData("a.txt", "12a\n1\n3", "", "1:1", "\"12a\" is not a number", "skip:")]
    [InlineData("a.txt", "1 2\n3 x 4", "", "2:3", "\"x\" is not a number", "missing:")]
    [InlineData("a.txt", "1\n#N/A\n3", "", "2:1", "\"#N/A\" is not a number", "missing:")]
    [InlineData("a.txt", "just words", "", "1:1", "\"just\" is not a number", "missing:")]
    [InlineData("a.txt", "1,2,,4", "", "1:5", "a number is missing", "missing:")]
    [InlineData("a.txt", "1,5\n2,5", "", "1:1", "one number or several", "decimal:")]
    [InlineData("a.txt", "999\n1,234", "", "2:1", "one number or several", "thousands:")]
    [InlineData("a.txt", "999\n1 234", "", "2:1", "one number or several", "thousands:")]
    [InlineData("a.txt", "1 5\n2 7\n3 6", "", "1:1", "may be an index", "column: 2")]
    [InlineData("a.txt", "1 1e999", "", "1:3", "beyond the range", "")]
    [InlineData("a.txt", "a b c\n1 2 3\n4 6", "column=b", "3:1", "has 2 cells", "separator:")]
    [InlineData("a.csv", "a,b\n1,2\n\n3,\n", "column=b", "4:3", "a number is missing", "missing:")]
    [InlineData("a.csv", "a,b\n\"x\ny\",2\nz,oops\n", "column=b", "4:3", "\"oops\" is not a number", "missing:")]
    [InlineData("a.csv", "b\n1\n\"\"\n3\n", "", "3:1", "a number is missing", "missing:")]
    [InlineData("a.csv", "a,b\n1,2\n3,4\n", "", "1:1", "several columns hold numbers: \"a\", \"b\"", "column:")]
    [InlineData("a.csv", "a,b\n1,2\n", "column=c", "1:1", "no column is named \"c\"", "\"a\", \"b\"")]
    [InlineData("a.csv", "a,b\n1,2\n", "column=3", "1:1", "no column 3", "separator:")]
    [InlineData("a.csv", "name\nann\nbob\n", "", "2:1", "\"ann\" is not a number", "missing:")]
    [InlineData("a.csv", "name,n\nann,1\nThe end\n", "column=n", "3:8", "a number is missing", "missing:")]
    [InlineData("a.csv", "x,y\n1,2.5\n3,4\n", "column=2.5", "1:1", "no column is named", "\"x\", \"y\"")]
    [InlineData("a.csv", "b,b\n1,2\n", "column=b", "1:1", "both named", "column: 1")]
    [InlineData("a.csv", "a,b\nx,1\ny,1,234\nz,2\n", "column=b", "3:1", "has 3 cells", "quotes")]
    [InlineData("a.csv", "a,b\n1,\"x\n2,y\n3,z\n", "column=a", "2:3", "not closed", "")]
    [InlineData("a.csv", "a;b\nx;1.234\ny;2.345\n", "column=b", "2:1", "decimals or thousands", "decimal:")]
    [InlineData("a.csv", "a;b\nx;1.5\ny;2,5\n", "column=b", "3:3", "does not fit the decimal point", "decimal:")]
    [InlineData("a.csv", "a,b\nx,$1\ny,€2\n", "column=b", "3:3", "is in €", "")]
    [InlineData("a.csv", "id,2024\n1,5\n2,6\n", "column=2", "1:1", "a header or data", "header:")]
    [InlineData("a.json", "[1,\n null]", "", "2:2", "\"null\" is not a number", "missing:")]
    [InlineData("a.json", "[1,\n NaN]", "", "2:2", "\"NaN\" is not a number", "missing:")]
    [InlineData("a.json", "[1,\n 2 3]", "", "2:4", "not valid JSON", "")]
    [InlineData("a.json", "[1, 2", "", "1:6", "ends too early", "")]
    [InlineData("a.json", "{\"xs\": [1]}", "", "1:1", "found an object", "\"xs\"")]
    [InlineData("b000001.txt", "1 1\n3 1\n", "", "2:1", "the index 2", "column: 2")]
    public void A_fault_names_its_place_its_cause_and_the_option_that_settles_it(
        string name, string text, string options, string place, string cause, string hint)
    {
        var fault = Assert.Throws<InputException>(new TestFile(name, text, options).SequenceText);
        Assert.Contains(cause, fault.Message);
        Assert.Equal($"{name}:{place}", fault.Place);
        Assert.Contains(hint, fault.Hint ?? "");
    }

    [Theory]
    [InlineData("a.csv", "a,b\nx,\"1,234\"\ny,999\n", "1234 999", "thousands")]
    [InlineData("a.csv", "a;b\nx;1,234\ny;2,500\n", "1.234 2.5", "decimals")]
    [InlineData("a.csv", "Sales, by month\nsales\n1\n2\n", "1 2", "title")]
    [InlineData("a.csv", "day,n\nmon,1\ntue,2\nTotal,3\n,\n", "1 2", "total")]
    [InlineData("a.csv", "n\n\"1,234\"\n999\n", "1234 999", "thousands")]
    [InlineData("a.txt", "", "", "empty")]
    [InlineData("a.txt", "Results of 2024\n1\n2\n", "1 2", "heading")]
    [InlineData("a.txt", "0.1000000000000000000001 0.1000000000000000000002", "0.1 0.1", "tie")]
    public void A_likely_reading_is_never_taken_in_silence(string name, string text, string expected, string warning)
    {
        var file = new TestFile(name, text);
        Assert.Equal(expected, file.SequenceText());
        Assert.Contains(warning, Assert.Single(file.Warnings).Message);
    }

    [Fact]
    public void Thousands_that_first_appear_late_are_not_split_in_silence()
    {
        string early = string.Concat(Enumerable.Repeat("7\n", 2000));
        var spaced = new TestFile("a.txt", early + "1 234");
        Assert.EndsWith("7 1 234", spaced.SequenceText());
        Assert.Equal(2001, Assert.Single(spaced.Warnings).Line);
        Assert.Equal(2001, Assert.Throws<InputException>(new TestFile("a.txt", early + "1,234").SequenceText).Line);
    }

    [Fact]
    public void Reals_are_read_to_the_last_bit()
    {
        var random = new Random(1);
        double[] reals =
            [.. Enumerable.Range(0, 5000)
                .Select(index => Math.Round((random.NextDouble() - 0.5) * Math.Pow(10, index % 9), index % 16))];
        var file = new TestFile(
            "a.txt", string.Join('\n', reals.Select(real => FormattableString.Invariant($"{real}"))));
        Assert.Equal(reals, SequenceFiles.Read(file.Open()).Reals.ToArray());
    }

    [Fact]
    public void The_outside_sequences_have_their_listed_length_and_alphabet()
    {
        foreach (Dictionary<string, string> row in SharedData.Table("sequences/expected.tsv"))
        {
            long[] values =
                SequenceFiles.Read(TestFile.Load(SharedData.Find($"sequences/{row["file"]}")).Open()).Wholes.ToArray();
            Assert.Equal((row["length"], row["distinct"]), ($"{values.Length}", $"{values.Distinct().Count()}"));
        }
    }

    private static void AssertReads(string name, string text, string options, string expected)
    {
        var file = new TestFile(name, text, options);
        Assert.Equal(expected, file.SequenceText());
        Assert.Empty(file.Warnings);
    }
}
