using HeapLang.Drawing;
using static HeapLang.Lang.Tests.Drawing.Scenery;

namespace HeapLang.Lang.Tests.Drawing;

public class PlotTests
{
    private const string Rows =
        "[{ k: \"a\", n: 4, s: { m: 2.0, e: 0.5 }, t: 7 }, { k: \"b\", n: 1, s: { m: 3.0, e: 0.0 }, t: 8 }, "
        + "{ k: \"a\", n: 2, s: { m: 1.0, e: 0.25 }, t: 9 }]";

    [Theory]
    [InlineData("plot([[2, 5], [1, 6]])", "[[1.0, 2.0], [6.0, 5.0], [0.0, 0.0]]", "")]
    [InlineData("plot([[1, 5, 0.5]])", "[[1.0], [5.0], [0.5]]", "")]
    [InlineData($"plot({Rows})", "[[1.0, 2.0, 4.0], [3.0, 1.0, 2.0], [0.0, 0.0, 0.0]]", "")]
    [InlineData($"plot({Rows}, y: \"s.m\", error: \"s.e\", series: \"k\")",
        "[[2.0, 4.0], [1.0, 2.0], [0.25, 0.5]]", "a|b")]
    [InlineData($"plot({Rows}, x: \"t\", y: [\"n\", \"s.m\"])",
        "[[7.0, 8.0, 9.0], [4.0, 1.0, 2.0], [0.0, 0.0, 0.0]]", "n|s.m")]
    [InlineData($"plot({Rows}, series: \"t\")", "[[4.0], [2.0], [0.0]]", "t = 7|t = 8|t = 9")]
    [InlineData("histogram([3, 1, 3])", "[[1.0, 2.0, 3.0], [1.0, 0.0, 2.0], [0.0, 0.0, 0.0]]", "")]
    [InlineData("histogram(tally([2, 1, 2, 2]), density: true)", "[[1.0, 2.0], [0.25, 0.75], [0.0, 0.0]]", "")]
    [InlineData("histogram([0.0, 0.3, 0.4], bins: 4)",
        "[[0.05, 0.15, 0.25, 0.35], [1.0, 0.0, 0.0, 2.0], [0.0, 0.0, 0.0, 0.0]]", "")]
    public void The_rows_become_series(string figure, string first, string labels) => Assert.Equal(
        $"{first}\n{labels}".TrimEnd(),
        Scripts.Run(
            $"let all = {figure}.series\n[all[1].x, all[1].y, all[1].error]\n"
            + "print(join([s.label for s in all], \"|\"))"));

    [Fact]
    public void A_histogram_loses_no_value() => Assert.Equal("true", Scripts.Run("""
        forall n in 1..60, scale in [1e-9, 0.1, 1.0, 37.0, 1e12]:
          sum(histogram([(x - 7) * scale for x in random_word(n, 50, seed: n)]).series[1].y) == n
        """));

    [Fact]
    public void A_function_is_drawn_across_the_data() => Assert.Equal("[1.0, 100.0, 10.0, 20.0]", Scripts.Run("""
        let curve = reference(plot([[1, 5], [100, 6]], log: "x"), x => 2 * x).series[2]
        [curve.x[1], curve.x[len(curve.x)], round(curve.x[61], 9), round(curve.y[61], 9)]
        """));

    [Theory]
    [InlineData($"plot({Rows}, y: «\"s.mm\"»)", "did you mean `s.m`")]
    [InlineData($"plot({Rows}, x: «\"k\"»)", "is no number")]
    [InlineData($"plot({Rows}, y: [\"n\", \"t\"], error: «[\"s.e\"]»)", "as many as y")]
    [InlineData("plot(«[[1, 2], [0, 3]]», log: \"x\")", "in row 2, x is 0, and a log axis")]
    [InlineData("plot(«[[1, inf]]»)", "only finite")]
    [InlineData("plot(«[[1, 2, -1]]»)", "no negative length")]
    [InlineData("plot(«[[1, 2], [1, 2, 3]]»)", "row 2 has 3 elements")]
    [InlineData("plot(«[1, 2]»)", "`histogram` counts")]
    [InlineData("plot([[1, 2]], log: «\"z\"»)", "\"x\", \"y\" or \"xy\"")]
    [InlineData("plot([[1, 2]], width: «\"8 miles\"»)", "a width is from 72")]
    [InlineData("plot([{ x: i, y: i, k: i } for i in 1..40], series: «\"k\"»)", "40 series")]
    [InlineData("histogram(«[1, inf]»)", "element 2")]
    [InlineData("reference(«draw(grid(2, 2))», [[1, 2]])", "only a plot")]
    [InlineData("draw(«5»)", "has no picture")]
    public void A_slip_is_told_at_its_argument(string marked, string words) =>
        Scripts.AssertError(marked, "HL0304", words);

    [Fact]
    public void Pairs_are_never_taken_for_a_tally_in_silence()
    {
        List<Diagnostic> warnings = [];
        string Drawn(string value) => Scripts.Run($"write({value}, \"-\", format: \"svg\")", warnings: warnings);
        Assert.DoesNotContain(">count<", Drawn("[[10, 1.5], [20, 2.5]]"));
        Assert.Contains(">count<", Drawn("tally([1, 1, 2])"));
        Assert.Empty(warnings);
        Assert.Contains(">count<", Drawn("[[10, 1], [20, 2]]"));
        Assert.Contains("drawn as a tally", Assert.Single(warnings).Message);
    }

    [Fact]
    public void Points_and_error_bars_stand_where_the_log_axes_say()
    {
        Sample[] samples = [new(10, 50, 30), new(1000, 1000)];
        Scene scene = Draw(
            new Plot([new("", samples, SeriesStyle.Points)], new("", "", "", IsLogX: true, IsLogY: true)));
        Point Tick(string label, Anchor anchor) =>
            scene.Shapes.OfType<Caption>().Single(text => text.Text == label && text.Anchor == anchor).Place;
        void AssertAt(string x, string y, Point point) =>
            Assert.InRange((point - new Point(Tick(x, Anchor.Middle).X, Tick(y, Anchor.End).Y)).Length, 0, 1e-6);
        AssertAt("10", "50", scene.Shapes.OfType<Box>().First().Centre);
        AssertAt("10", "20", scene.Shapes.OfType<Segments>().Single().Lines[^1].From);
        AssertAt("100", "1000", scene.Shapes.OfType<Box>().Last().Centre with
        {
            X = scene.Shapes.OfType<Box>().Average(disc => disc.Centre.X),
        });
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(0.3, 0.31)]
    [InlineData(3, 40)]
    [InlineData(1e-9, 1e-7)]
    [InlineData(1e6, 1e6 + 3)]
    [InlineData(1e-300, 1e300)]
    public void Both_axes_of_any_range_have_labels_that_stay_apart(double low, double high)
    {
        AssertLabelled(low, high, isLog: false);
        AssertLabelled(low, high, isLog: true);
    }

    [Fact]
    public void The_points_of_figures_count_towards_the_memory_limit() => Assert.Contains("memory limit", Scripts.Fail(
        "let rows = [[n, n] for n in 1..10000]\nlen([plot(rows, title: \"{i}\") for i in 1..200] + [])",
        Scripts.Trusting with { MaxMemory = 8 << 20, Threads = 1 }).Message);

    [Fact]
    public void A_figure_passes_to_CSharp_as_its_fields() => Assert.Equal(
        "\"T\"", Scripts.Run("let f = plot([[1, 2]], title: \"T\")\ncsharp { f.title }"));

    private static void AssertLabelled(double low, double high, bool isLog)
    {
        Series series = new("", [new(low, low), new(high, high)], SeriesStyle.Both);
        Scene scene = Draw(new Plot([series], new("", "", "", isLog, isLog)));
        Caption[] labels = [.. scene.Shapes.OfType<Caption>()];
        AssertApart(labels);
        Assert.All([Anchor.End, Anchor.Middle], side =>
            Assert.InRange(labels.Count(label => label.Anchor == side), low == high ? 1 : 2, 15));
        Assert.InRange(scene.Size.X, 400, 480);
    }
}
