using System.Text.Json;

namespace HeapLang.Tool.Tests;

/// <summary>Which folders a sweep takes for its own.</summary>
public sealed class CheckpointIdentityTests : IDisposable
{
    private const string Script = "param n = 5; sum(x for x in 1..n)";

    private static readonly string Fixtures = Path.Combine(Repository.Root, "tests", "Tool.Tests", "Sweeps", "Format1");

    private readonly ScratchFolder _folder = new();

    private string Manifest => _folder["saved/sweep.json"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Layout_comments_limits_and_the_spelling_of_a_parameter_do_not_matter()
    {
        Sweep(Script);
        Assert.Equal(
            new Outcome(0, "15\n", ""),
            Sweep("# sum\nparam n=5\n\nsum(x\n  for x in 1 .. n)\n", "--set", "n=2+3", "--timeout", "5min", "--json"));
    }

    [Fact]
    public void Another_expression_or_parameter_is_refused()
    {
        Sweep(Script);
        AssertRefused(Sweep("param n = 5; max(x for x in 1..n)"), $"started for `{Script}`");
        AssertRefused(Sweep(Script, "--set", "n=6"), "`param n` is 5 there, and 6 here");
    }

    [Fact]
    public void A_lazy_parameter_is_known_by_its_text()
    {
        const string OverFamily = "param family = permutations(3); count(p for p in family)";
        Assert.Equal("8\n", Sweep(OverFamily, "--set", "family=words(3, 2)").Output);
        AssertRefused(Sweep(OverFamily), "words(3, 2) there");
    }

    [Fact]
    public void A_change_to_an_import_of_an_import_is_refused()
    {
        _folder.Write("inner.heap", "fn f(x: Int) = x + 1");
        string outer = _folder.Write("outer.heap", "import \"inner.heap\"");
        string script = $"import {Quoted(outer)}; sum(f(x) for x in 1..3)";
        Assert.Equal("9\n", Sweep(script).Output);
        _folder.Write("inner.heap", "# The successor.\nfn f(x: Int) = x + 1\n");
        Assert.Equal("9\n", Sweep(script).Output);
        _folder.Write("inner.heap", "fn f(x: Int) = x + 2");
        AssertRefused(Sweep(script), "inner.heap has changed");
    }

    [Theory]
    [InlineData("let xs = read_sequence(PATH); sum(x for x in xs)", "data.txt", "1 2 3", "1 2 4", "6\n")]
    [InlineData("sum(treewidth G for G in read_graphs(PATH))", "data.g6", "Bw\nBg\n", "Bw\nBw\n", "3\n")]
    public void A_change_to_the_data_is_refused(string script, string name, string data, string changed, string total)
    {
        script = script.Replace("PATH", Quoted(_folder.Write(name, data)));
        Assert.Equal(total, Sweep(script).Output);
        Assert.True(File.Exists(_folder["saved/chunks/1.part"]));
        _folder.Write(name, changed);
        AssertRefused(Sweep(script), $"{name} has changed");
    }

    [Fact]
    public void Standard_input_is_refused() =>
        AssertRefused(Sweep("sum(x for x in read_sequence(\"-\"))"), "no standard input");

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "has format 2")]
    [InlineData("\"split\": \"", "\"split\": \"0", "cut differently")]
    [InlineData("\"identity\"", "\"other\"", "not the manifest of a sweep")]
    [InlineData("{", "", "not the manifest of a sweep")]
    public void A_manifest_that_does_not_fit_is_refused(string before, string after, string words)
    {
        Sweep(Script);
        File.WriteAllText(Manifest, File.ReadAllText(Manifest).Replace(before, after));
        AssertRefused(Sweep(Script), words);
    }

    [Fact]
    public void Without_its_manifest_a_folder_still_gives_no_foreign_chunk()
    {
        Sweep(Script);
        File.Delete(Manifest);
        Assert.Contains("5 of them saved before", Sweep(Script, "--shard", "0/1").Error);
        File.Delete(Manifest);
        Assert.Equal("55\n", Sweep("sum(x * x for x in 1..5)").Output);
    }

    /// <summary>Each folder holds shard 0/2 of a sweep, as format 1 wrote it. Never rewrite them.</summary>
    [Theory]
    [InlineData("count")]
    [InlineData("mean")]
    [InlineData("max")]
    [InlineData("tally")]
    [InlineData("forall")]
    public void A_folder_of_format_1_is_resumed(string name)
    {
        string fixture = Path.Combine(Fixtures, name);
        foreach (string file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
        {
            _folder.Write(Path.Combine("saved", Path.GetRelativePath(fixture, file)), File.ReadAllText(file));
        }

        using var manifest = JsonDocument.Parse(File.ReadAllText(Manifest));
        string script = manifest.RootElement.GetProperty("script").GetString();
        Outcome resumed = Sweep(script);
        Assert.Equal(Heaplang.Run("eval", script).Output, resumed.Output);
        Assert.Equal(0, resumed.ExitCode);
        Assert.DoesNotContain("damaged", resumed.Error);
    }

    private static string Quoted(string path) => $"\"{path.Replace('\\', '/')}\"";

    private static void AssertRefused(Outcome outcome, string words)
    {
        Assert.Equal((3, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(words, outcome.Error);
    }

    private Outcome Sweep(string script, params string[] options) =>
        Heaplang.Run(["sweep", script, "--checkpoint", _folder["saved"], .. options]);
}
