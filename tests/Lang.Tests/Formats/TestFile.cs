using System.Globalization;
using System.IO.Compression;
using System.Text;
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
    public string SequenceText()
    {
        NumberList numbers = SequenceFiles.Read(Open());
        return string.Join(' ', Enumerable.Range(0, numbers.Count).Select(index => numbers.IsWhole
            ? $"{numbers.Large.GetValueOrDefault(index, numbers.Wholes[index])}"
            : numbers.Reals[index].ToString("0.0##############", CultureInfo.InvariantCulture)));
    }

    // Options are written as in "column=price&decimal=,".
    private static ReadOptions Parse(string options) => options.Split('&', StringSplitOptions.RemoveEmptyEntries)
        .Aggregate(new ReadOptions(), (all, option) => option.Split('=') switch
        {
            ["format", var format] => all with { Format = FileFormats.Named(format) },
            ["column", var column] =>
                all with { Column = int.TryParse(column, out int number) ? new(null, number) : new(column) },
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
