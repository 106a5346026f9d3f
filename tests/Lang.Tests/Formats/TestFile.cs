using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

/// <summary>A file in memory, with the warnings that reading it gave.</summary>
internal sealed class TestFile(string name, byte[] bytes, ReadOptions options = null)
{
    public TestFile(string name, string text, string options = "")
        : this(name, Encoding.UTF8.GetBytes(text), Parse(options))
    {
    }

    public List<InputException> Warnings { get; } = [];

    public static string Fixtures { get; } = Path.Combine(Repository.Root, "tests/Lang.Tests/Formats/Fixtures");

    public byte[] Bytes => bytes;

    public static TestFile Fixture(string path, string options = "") =>
        new(Path.GetFileName(path), File.ReadAllBytes(Path.Combine(Fixtures, path)), Parse(options));

    public static TestFile Load(string path) => new(path, File.ReadAllBytes(path));

    public static byte[] Gzip(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(plain);
        }

        return packed.ToArray();
    }

    public static string Written(Action<TextWriter> write)
    {
        using var output = new StringWriter { NewLine = "\n" };
        write(output);
        return output.ToString();
    }

    /// <summary>The vertices and then the pairs, both sorted, as in <c>a b c | a-b</c>.</summary>
    public static string Describe(GraphListing graph) =>
        $"{string.Join(' ', graph.Vertices.Select(vertex => graph.Names[vertex]).Order(StringComparer.Ordinal))} | "
        + string.Join(' ', Pairs(graph, graph.IsDirected ? ">" : "-"));

    public static IEnumerable<string> Pairs(GraphListing graph, string join) => graph.Pairs
        .Select(pair => new[] { graph.Names[pair.From], graph.Names[pair.To] })
        .Select(ends => string.Join(join, graph.IsDirected ? ends : [.. ends.Order(StringComparer.Ordinal)]))
        .Order(StringComparer.Ordinal);

    public InputFile Open(SolveOptions limits = null) =>
        new(name, new MemoryStream(bytes), options ?? new ReadOptions(), new Budget(limits), Warnings.Add);

    public LabelledGraph Graph() => GraphFiles.ReadGraph(Open());

    public string GraphText() => Describe(GraphListing.Of(Graph()));

    public string DagText() => Describe(GraphListing.Of(GraphFiles.ReadDag(Open())));

    public LabelledDecomposition Decomposition() => GraphFiles.ReadDecomposition(Open());

    /// <summary>The numbers with spaces between them. Reals always show a point or an exponent.</summary>
    public string SequenceText() => Spell(SequenceFiles.Read(Open()));

    public IEnumerable<string> Sequences() => new SequenceLines(Open()).Read().Select(Spell);

    public TestFile Renamed(string other) => new(other, bytes, options);

    public TestFile WithBytes(byte[] others) => new(name, others, options);

    public void AssertWarns(string words) =>
        Assert.Equal(words is null ? [] : [true], Warnings.Select(warning => warning.Message.Contains(words ?? "\0")));

    /// <summary>Reads a file that must fail, and then again with each option that the hint offers.</summary>
    public string[] Answers(Func<TestFile, string> read, bool isQuestion = true)
    {
        var fault = Assert.Throws<InputException>(() => read(this));
        Assert.Equal(isQuestion, fault.IsQuestion);
        return [.. Inspection.OptionsIn(fault.Hint ?? "")
            .Select(option => Regex.Replace(option.Replace(": ", "="), "[\"\\[\\]]|(?<=,) (?=\\d)", ""))
            .Select(option => read(new TestFile(name, bytes, Parse(option))))];
    }

    private static string Spell(NumberList numbers) =>
        string.Join(' ', Enumerable.Range(0, numbers.Count).Select(index => numbers.IsWhole
            ? $"{numbers.Large.GetValueOrDefault(index, numbers.Wholes[index])}"
            : numbers.Reals[index].ToString("0.0##############", CultureInfo.InvariantCulture)));

    private static NameOrNumber Choice(string text) => int.TryParse(text, out int number) ? number : (NameOrNumber)text;

    /// <summary>Options are written as in "column=price&amp;decimal=,".</summary>
    public static ReadOptions Parse(string options) => options.Split('&', StringSplitOptions.RemoveEmptyEntries)
        .Aggregate(new ReadOptions(), (all, option) => option.Split('=') switch
        {
            ["format", var format] => all with { Format = format },
            ["column", var column] => all with { Column = Choice(column) },
            ["sheet", var sheet] => all with { Sheet = Choice(sheet) },
            ["columns", var both] => all with { Columns = (Choice(both.Split(',')[0]), Choice(both.Split(',')[1])) },
            ["separator", [var mark]] => all with { Separator = mark },
            ["decimal", [var mark]] => all with { DecimalMark = mark },
            ["thousands", [var mark]] => all with { ThousandsMark = mark },
            ["skip", [var digit]] => all with { Skip = digit - '0' },
            ["header", var truth] => all with { HasHeader = bool.Parse(truth) },
            ["footer", var truth] => all with { HasFooter = bool.Parse(truth) },
            ["missing", "skip"] => all with { SkipsMissing = true },
            ["labels", var attribute] => all with { Labels = attribute },
            _ => throw new ArgumentException($"unknown option {option}"),
        });
}
