using System.Text.Json;
using HeapLang.Algorithms;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.ValueText;

namespace HeapLang.Lang.Tests;

public class PrintingTests
{
    private const string AwkwardLabels =
        """ "C#", "x y", "a\"b", "e\\f", "<b>", "50%", "=1+1", node, "\{x}", "07", "", csharp, "\n", -3, γ """;

    [Theory]
    [InlineData("[0.1 + 0.2, 1e-300, -1e22, 1 / 3, real(inf)]")]
    [InlineData("[-inf, -(10 ^ 30)]")]
    [InlineData("\"a\\\"\\\\\\{}\\n\\u{1b}😀\"")]
    [InlineData("[1.5s, 2min, 0ms, 0.5ms]")]
    [InlineData("tally([\"a\", \"b\", \"a\"])")]
    [InlineData("{ in: [[], [true]], σ: { x: 1 } }")]
    [InlineData("order {" + AwkwardLabels + "}")]
    [InlineData("order {" + AwkwardLabels + "}[1..15]")]
    [InlineData("graph {" + AwkwardLabels + "; let -- \"x y\" }")]
    [InlineData("permdag(random_word(12, 4, seed: 1))")]
    [InlineData("witness treewidth petersen_graph()")]
    [InlineData("decomposition { \"x y\": { }; 2: { b, a }; 2 -- \"x y\" }")]
    [InlineData("[graph { }, grid(1, 2)]")]
    public void A_printed_value_reads_back_as_itself(string expression) =>
        Assert.Equal("true", Scripts.Run($"({expression}) == ({Scripts.Run(expression)})"));

    [Theory]
    [InlineData("[inf, 10 ^ 20]", """["inf",100000000000000000000]""")]
    [InlineData("{ a: true, b: 2.0, c: \"\\\"\\u{1}γ\" }", """{"a":true,"b":2.0,"c":"\"\u0001γ"}""")]
    [InlineData("graph { 7 -- x }", """{"vertices":["7","x"],"edges":[["7","x"]]}""")]
    [InlineData("tally([true])", "[[true,1]]")]
    [InlineData("witness lhs [2, 1, 1]", """{"size":2,"values":[1,1],"indices":[2,3],"parents":[0,2]}""")]
    [InlineData("witness alpha permdag([5])", """{"size":1,"order":["1"],"sequence":[1],"path":["1"]}""")]
    [InlineData(
        "bounds treewidth graph { 1 }",
        """{"lower":0,"upper":0,"exact":true,"witness":{"width":0,"bags":[["1"]],"edges":[]}}""")]
    public void Json_has_the_fields_of_the_language(string expression, string json)
    {
        var session = new Session(Scripts.Trusting, new ScriptOutput(TextWriter.Null, null));
        CheckedProgram program =
            Checker.Check(new SourceText("", expression), session.Settings(SolveOptions.Default)).Require();
        ProgramRun run = session.Start(program, SolveOptions.Default);
        string written =
            JsonText.Write(run.Perform(program.Steps[0], show: false), program.Steps[0].Node.Type, run.Frame);
        Assert.Equal(json, written);
        JsonDocument.Parse(written).Dispose();
    }
}
