namespace HeapLang.Tool.Tests;

public sealed class SweepTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private string Checkpoint => _folder["saved"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("count(p for p in heapable_permutations(10))")]
    [InlineData("fn gain(p: [Int]) = lhs p - lis(p)\ntally(gain(p) for p in permutations(8))")]
    [InlineData("sum(1 / x for x in 1..50)")]
    [InlineData("sum(if x == 5 then -inf else 3 ^ (20 * x) for x in 1..9)")]
    [InlineData("mean(inversions(w) for w in words(7, 4))")]
    [InlineData("summary(lhs p / 3 for p in random_permutations(20, 40, seed: 4))")]
    [InlineData("summary(lis(w) for n in [5, 9] for w in random_words(n, 3, 12))")]
    [InlineData("tally(lhs p for p in avoiding_permutations(8, [1, 3, 2]) for twice in 1..2)")]
    [InlineData("sum(sum(s) for s in subsets(1..5) for twice in 1..2)")]
    [InlineData("min([-lhs p, p] for p in permutations(8) if p[1] == 4)")]
    [InlineData("max({ size: 2 ^ 80 + x, name: \"σ\\n\\\"{x}\", on: true, wait: 2s } for x in 1..9)")]
    [InlineData("tally([-0.0, 0.1, inf, 1e-320][x % 4 + 1] for x in 1..20)")]
    [InlineData("tally(n for n in 0..8 if n != 3 for p in permutations(n) if heapable p for twice in 1..2)")]
    [InlineData("exists n in 1..20, p in [q for q in permutations(n)]: len(p) == 3")]
    [InlineData("count(x for x in 1..0 for y in 1..x)")]
    [InlineData("forall n in 1..8: forall p in permutations(n): lis(p) <= lhs p")]
    [InlineData("first(permutations(8), p => p[1] == 3 and heapable drop(p, 2))")]
    [InlineData("witness forall n in 1..8: forall p in permutations(n): lhs p < lis(p) + 4")]
    [InlineData("let gain = p => lhs p - lis(p); max(permutations(8), by: gain)")]
    [InlineData("all(map(1..30, n => n * n), m => m < 200)")]
    [InlineData("permutations(8) |> filter(heapable) |> map(cycles) |> tally")]
    [InlineData("exists p in permutations(8): lhs p == 1")]
    [InlineData("exists n in [1, 2, 0], p in permutations(2 // n): n == 2")]
    public void Whole_resumed_or_in_shards_it_equals_the_plain_run(string script)
    {
        Outcome plain = Heaplang.Run("eval", script);
        Assert.Equal(0, plain.ExitCode);
        Assert.Equal(plain.Output, Sweep(script).Output);
        Assert.Equal(plain.Output, Sweep(script).Output);
        Assert.Equal(Heaplang.Run("eval", script, "--json").Output, Sweep(script, "--json").Output);

        Directory.Delete(Checkpoint, recursive: true);
        Assert.Equal("", Sweep(script, "--shard", "2/3", "--threads", "1").Output);
        Assert.Equal("", Sweep(script, "--shard", "0/2", "--threads", "3").Output);
        Assert.Equal(plain.Output, Sweep(script).Output);
    }

    [Fact]
    public void Shards_do_each_chunk_once_and_the_total_does_none_again()
    {
        const string Script = "sum(x for x in 1..10)";
        Assert.Equal("shard 1/3 is done: 3 chunks, 0 of them saved before\n", Sweep(Script, "--shard", "1/3").Error);
        Assert.Equal(["1.part", "4.part", "7.part"], SavedChunks());
        Assert.Contains("3 of them saved before", Sweep(Script, "--shard", "1/3").Error);
        Sweep(Script, "--shard", "0/3");
        Sweep(Script, "--shard", "2/3");
        var longAgo = new DateTime(2001, 1, 1);
        Array.ForEach(SavedChunks(), name => File.SetLastWriteTime(Chunk(name), longAgo));
        Assert.Equal(new Outcome(0, "55\n", ""), Sweep(Script));
        Assert.Equal(Enumerable.Repeat(longAgo, 10), SavedChunks().Select(name => File.GetLastWriteTime(Chunk(name))));
    }

    [Fact]
    public void A_false_forall_shows_its_first_counterexample_whichever_was_found_first()
    {
        const string Script = "forall x in 1..40: x < 12";
        Assert.Contains("has been found", Sweep(Script, "--shard", "0/4", "--threads", "1").Error);
        Sweep(Script, "--shard", "1/4", "--threads", "1");
        Assert.Equal(["0.part", "1.part", "12.part", "4.part", "5.part", "8.part", "9.part"], SavedChunks());
        Assert.Equal(new Outcome(0, "false\n", "counterexample: x = 12\nleft: x is 12\nright: 12\n"), Sweep(Script));
    }

    [Fact]
    public void The_inner_loop_of_a_short_one_is_cut_too()
    {
        Outcome outcome = Sweep("forall n in 7..9: forall p in permutations(n): p[1] < 9");
        Assert.StartsWith("counterexample: n = 9, p = [9, 1, 2, 3, 4, 5, 6, 7, 8]\n", outcome.Error);
        Assert.Contains("\"chunks\": 81,", File.ReadAllText(Path.Combine(Checkpoint, "sweep.json")));
    }

    // Saved folders depend on these cuts and these parts.
    [Theory]
    [InlineData("count(p for p in avoiding_permutations(11, [1, 3, 2]))", 429, "42")]
    [InlineData("first(random_words(2, 1, 2000))", 1024, "[[1,1]]")]
    [InlineData("max(subsets([4, 5]), by: len)", 4, "[0,[]]")]
    [InlineData("witness exists x in [7], y in [\"a\"]: true", 1, "[7,\"a\"]")]
    [InlineData("summary(x for x in [0])", 1, "[[[0,0,1],1],0,[0],[0]]")]
    public void A_reduction_is_cut_and_saved_as_it_always_was(string script, int chunks, string firstPart)
    {
        Sweep(script, "--shard", $"0/{chunks}");
        Assert.Contains($"\"chunks\": {chunks},", File.ReadAllText(Path.Combine(Checkpoint, "sweep.json")));
        Assert.Equal(firstPart, File.ReadLines(Chunk("0.part")).First());
    }

    [Fact]
    public void A_damaged_chunk_is_done_again()
    {
        const string Script = "count(y for x in 1..6 for y in [x] if y > 0)";
        Sweep(Script);
        File.WriteAllText(Chunk("0.part"), "");
        File.WriteAllText(Chunk("1.part"), "7" + File.ReadAllText(Chunk("1.part")));
        File.WriteAllText(Chunk("2.part"), File.ReadAllText(Chunk("2.part"))[..20]);
        File.WriteAllBytes(Chunk("3.part"), [0xFF, 0, 10, 0xC0, 10]);
        File.Copy(Chunk("5.part"), Chunk("4.part"), overwrite: true);
        Outcome repaired = Sweep(Script);
        Assert.Equal("6\n", repaired.Output);
        Assert.Equal(5, repaired.Error.Split('\n').Count(line => line.Contains(".part is damaged")));
        Assert.Equal(new Outcome(0, "6\n", ""), Sweep(Script));
    }

    [Theory]
    [InlineData("sum(1 % (x - 7) for x in 1..20)", "HL0302")]
    [InlineData("min(x for x in 1..20 if x < 0)", "HL0305")]
    [InlineData("count(p for n in [1, -1] for p in permutations(n))", "HL0304")]
    public void An_error_is_that_of_the_plain_run(string script, string code)
    {
        Outcome plain = Heaplang.Run("eval", script);
        Assert.Contains(code, plain.Error);
        Assert.Equal(plain with { Error = plain.Error.Replace("<eval>", "<sweep>") }, Sweep(script));
    }

    [Fact]
    public void Bounds_that_the_time_limit_cut_short_are_not_saved()
    {
        Outcome outcome = Sweep("sum((bounds treewidth grid(30, 30)).lower for x in [1])", "--timeout", "500ms");
        Assert.Equal(4, outcome.ExitCode);
        Assert.False(File.Exists(Chunk("0.part")));
    }

    [Theory]
    [InlineData("", "must end in one reduction")]
    [InlineData("1 + count(x for x in 1..3)", "must end in one reduction")]
    [InlineData("[x for x in 1..3]", "must end in one reduction")]
    [InlineData("sum(x for x in 1..3); sum(x for x in 1..4)", "gives one value")]
    [InlineData("fn f(x: Int) { print(x); x }\nsum(f(x) for x in 1..3)", "cannot print or use files")]
    [InlineData("forall x in 1..3: { write(x, \"x.txt\"); true }", "cannot print or use files")]
    [InlineData("let n = csharp { DateTime.Now.Day }\nsum(x for x in 1..n)", "escape")]
    [InlineData("max([grid(x, x)] for x in 1..3)", "cannot hold values of type [Graph]")]
    public void What_cannot_be_swept_is_refused_before_it_runs(string script, string words)
    {
        Outcome outcome = Sweep(script);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(words, outcome.Error);
        Assert.False(Directory.Exists(Checkpoint));
    }

    [Theory]
    [InlineData("--shard", "3/3")]
    [InlineData("--shard", "0/0")]
    [InlineData("--shard", "1")]
    [InlineData("--set", "m=1")]
    public void A_bad_option_is_a_usage_error(string option, string value)
    {
        Outcome outcome = Sweep("sum(x for x in 1..3)", option, value);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(option, outcome.Error);
    }

    [Fact]
    public void A_file_in_place_of_the_folder_is_an_input_error()
    {
        _folder.Write("saved", "mine");
        Outcome outcome = Sweep("sum(x for x in 1..3)");
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("the checkpoint cannot be written: this is a file, not a folder", outcome.Error);
    }

    [Fact]
    public void A_chunk_that_cannot_be_saved_leaves_no_draft()
    {
        Directory.CreateDirectory(Path.Combine(Checkpoint, "chunks", "0.part"));
        Assert.Equal(3, Sweep("sum(x for x in 1..3)").ExitCode);
        Assert.Empty(Directory.GetFiles(Checkpoint, "*.tmp", SearchOption.AllDirectories));
    }

    private Outcome Sweep(string script, params string[] options) =>
        Heaplang.Run(["sweep", script, "--checkpoint", Checkpoint, .. options]);

    private string Chunk(string name) => Path.Combine(Checkpoint, "chunks", name);

    private string[] SavedChunks() =>
        [.. Directory.GetFiles(Chunk("")).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];
}
