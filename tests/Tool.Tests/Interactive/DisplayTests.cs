using HeapLang.Algorithms;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Limits;
using HeapLang.Tool.Interactive;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Tool.Tests.Interactive;

public sealed class DisplayTests
{
    private const int Columns = 50;

    [Theory]
    [InlineData("witness heapable [1.5, 3.0, 2.0, 4.0]", """
        heap of 4 of 4 elements, as value @position
        1.5 @1
        ├─ 3.0 @2
        │  └─ 4.0 @4
        └─ 2.0 @3
        """)]
    [InlineData("bounds mbt dag { \"x\\ny\" -> b; b -> a }", """
        tree on 3 of 3 vertices
        a
        └─ b
           └─ "x\ny"
        lower: 3, upper: 3, exact: true
        """)]
    [InlineData("decomposition { x: { a, b }; y: { b }; z: { }; y -- x -- z }", """
        decomposition of width 1, with 3 bags
        x: { a, b }
        ├─ y: { b }
        └─ z: { }
        """)]
    [InlineData("let t = tally([\"日本語\", \"a\", \"a\", \"a\"]); t", """
           value  count  share
             "a"      3  75.0%  █████████████████████████
        "日本語"      1  25.0%  ████████▍
           total      4
        """)]
    [InlineData("witness alpha dag { b -> a }", "labelling with 1 value\nvertex  value  path\n     a      1")]
    [InlineData("[{ n: 8, s: { mean: 1 / 3 }, name: \"a\\tb\" }, { n: 16, s: { mean: 1 / 2 }, name: \"c\" }]", """
         n              s.mean  name
         8  0.3333333333333333  a\u{9}b
        16                 0.5  c
        """)]
    [InlineData("[{ n: 1, a: 10^30, b: 10^30 }]", """
        n                                a
        1  1000000000000000000000000000000

        n                                b
        1  1000000000000000000000000000000
        """)]
    [InlineData("plot([{ n: 1, loss: 2 }])", "figure of loss against n, with 1 point")]
    [InlineData("[[1, 2], [2, 3]]", "[[1, 2], [2, 3]]")]
    [InlineData("tally(x for x in 1..0)", "[]")]
    [InlineData("witness lhs []", "{ size: 0, values: [], indices: [], parents: [] }")]
    public void A_value_is_shown_in_its_own_shape(string script, string shown) =>
        Assert.StartsWith(shown, Show(script));

    [Theory]
    [InlineData("[x for x in 1..100000]", "100,000 elements; print(it) shows all")]
    [InlineData("permutations(14)", "87,178,291,200 elements; computed as they are needed")]
    [InlineData("grid(100, 100)", "10,000 vertices, 19,800 edges")]
    [InlineData("join([x for x in 1..10000], \"\")", "shortened")]
    [InlineData("tally(1..1000)", "… and 960 more values")]
    [InlineData("[{ n: n, text: join(1..50, \" \") } for n in 1..1000]", "… and 960 more rows")]
    [InlineData("witness heaps reverse(1..100)", "… and 94 more heaps")]
    [InlineData("witness lhs (1..200000) arity 1", "…")]
    [InlineData("witness heapable (1..100) arity 1000", "…")]
    [InlineData("nice(decompose(grid(3, 30)), grid(3, 30))", "drop")]
    public void A_long_value_fits_a_screen(string script, string remark)
    {
        string shown = Show(script);

        Assert.Contains(remark, shown);
        Assert.InRange(shown.Split('\n').Sum(line => 1 + (line.Length / Columns)), 1, 45);
    }

    [Fact]
    public void No_line_ends_within_a_number()
    {
        string[] lines = Show("[1234567.25 for x in 1..20]").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.All(lines, line => Assert.InRange(line.Length, 1, Columns - 1));
        Assert.Equal($"[{string.Join(", ", Enumerable.Repeat("1234567.25", 20))}]", string.Join(' ', lines));
        Assert.Equal("x = [12.5, …", Cells.Clip("x = [12.5, -1234.5e-7]", 18));
    }

    [Fact]
    public void The_nodes_left_out_of_a_tree_are_counted() => Assert.Equal(
        ["0", "├─ 1  … 2 more below", "└─ 2"],
        TreeDrawing.Lines(0, [(0, 1), (2, 0), (3, 1), (3, 4)], node => $"{node}", mostNodes: 3));

    private static string Show(string script)
    {
        var shown = new StringWriter();
        var session = new Session(new HeapOptions { Timeout = null }, new Display(shown));
        SolveOptions limits = session.StartLimits(CancellationToken.None);
        CheckedProgram program = Checker.Check(new SourceText("", script), session.Settings(limits)).Require();
        session.Start(program, limits).RunSteps(program.Steps.Length);
        return shown.ToString();
    }

    private sealed class Display(TextWriter writer) : ScriptOutput(writer, null)
    {
        public override void Show(Value value, HeapType type, Meter meter) =>
            WriteLine(string.Join('\n', new ValueDisplay(meter, Columns, usesColour: false).Lines(value, type)));
    }
}
