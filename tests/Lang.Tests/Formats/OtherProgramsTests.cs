using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

/// <summary>One graph and one series, as NetworkX, igraph, pandas, NumPy, SciPy and R write them.</summary>
public class OtherProgramsTests
{
    private static readonly (int, int)[] Edges = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4)];

    private static readonly Dictionary<string, string> Refused = new()
    {
        ["igraph-print.txt r-print-graph.txt"] = "summary that igraph prints",
        ["igraph.pickle pandas-frame.pkl"] = "Python pickle",
        ["numpy-cut.txt"] = "left out a part",
        ["numpy-matrix.npy scipy.npz"] = "NumPy array",
        ["pandas-frame.dta"] = "Stata",
        ["pandas-frame.html"] = "HTML",
        ["pandas-frame.tex"] = "LaTeX",
        ["pandas-frame.xml"] = "XML",
        ["r-frame.dcf"] = "DCF",
        ["r-series.RData r-series.rds"] = "an R ",
        ["scipy.mat"] = "MATLAB",
        ["scipy.rua"] = "Harwell-Boeing",
    };

    private static readonly Dictionary<string, string> Others = new()
    {
        ["r-dput-ints.txt"] = "3 1 2",
        ["r-print.txt"] = string.Join(' ', Enumerable.Repeat("5.5 3.25 8.0 1.0 4.0", 4)),
        ["nx-tree.json"] = "0 1 2 3 4 | 0-1 0-2 2-3 3-4",
    };

    private static readonly string[] SeriesNames =
    [
        "series", "frame.", "plain", "numpy-print.", "numpy-repr", "numpy-cut", "r-dput", "r-dump", "r-print.",
        "r-print-ts", "scipy-column",
    ];

    // Each program numbers or names the vertices in one of these ways.
    private static readonly string[][] Labellings =
    [
        ["0", "1", "2", "3", "4"], ["1", "2", "3", "4", "5"], ["n0", "n1", "n2", "n3", "n4"],
        ["Ann", "Bob", "Cy", "Di", "Ed"], ["(0, 0)", "(0, 1)", "(1, 0)", "(1, 1)", "(2, 0)"],
    ];

    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(Path.Combine(TestFile.Fixtures, "written")).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_is_read_right_or_refused_by_its_name(string name)
    {
        TestFile file = TestFile.Fixture($"written/{name}");
        bool isSeries = SeriesNames.Any(name.Contains);
        string Read(TestFile each) => isSeries ? each.SequenceText() : each.GraphText();
        if (Refused.FirstOrDefault(kind => kind.Key.Split(' ').Contains(name)).Value is { } words)
        {
            Assert.Contains(words, Assert.Throws<InputException>(() => Read(file)).Message);
            return;
        }

        string[] right = Others.TryGetValue(name, out string other) ? [other]
            : isSeries ? ["5.5 3.25 8.0 1.0 4.0"]
            : [.. Labellings.Select(labels =>
                TestFile.Describe(new GraphListing(VertexNames.Of(labels), Edges, Edges.Length, IsDirected: false)))];
        Assert.Contains(Read(file), right);
        Assert.Empty(file.Warnings);
        Assert.Equal(Read(file), Read(file.Renamed("-")));
    }
}
