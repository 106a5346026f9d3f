using System.Diagnostics;
using HeapLang.Tool.Interactive;

namespace HeapLang.Tool.Tests.Interactive;

public sealed class PipeTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("\n\n# nothing\n", "")]
    [InlineData("\uFEFFlet σ = [1, 5, 3, 2, 4]\r\nlhs σ\r\nit + 1", "4\n5\n")]
    [InlineData("1; it + 1; \"{it}\"\nlet x = 5\nprint(x)\nit", "1\n2\n\"2\"\n5\n\"2\"\n")]
    [InlineData("let n = [2, 1, 3]\n  # the query\n  |> lhs\nn", "2\n")]
    [InlineData("if false then 1\nelse 2", "2\n")]
    [InlineData("fn even(n: Int) = n == 0 or odd(n - 1)\nfn odd(n: Int) = n > 0 and even(n - 1)\neven(4)", "true\n")]
    [InlineData("tally([2, 2, 1])", "[[1, 1], [2, 2]]\n")]
    [InlineData(":type witness lhs [1]\n:type [1,\n2.0]\n:type print(1)", "Heap\n[Real]\nNothing\n")]
    [InlineData("fn f(n: Int) = [n]\n:type f", "(n: Int) -> [Int]\n")]
    [InlineData("let b = 1..3\nfn a(n: Int) = n\n:vars", "a(n: Int) -> Int\nb: [Int] = [1, 2, 3]\n")]
    [InlineData("1\n:q\n2", "1\n")]
    public void A_pipe_gives_the_values_without_prompts(string input, string output) =>
        Assert.Equal(new Outcome(0, output, ""), Heaplang.Pipe(input));

    [Theory]
    [InlineData("forall n in 1..9: n < 4\nit", "false\nfalse\n", "counterexample: n = 4\nleft: n is 4\nright: 4\n")]
    [InlineData(
        "any(permutations(3), is_simple); exists p in [[2, 1]]: true", "false\ntrue\n", "example: p = [2, 1]\n")]
    [InlineData("forall n in 1..3: n < 4\nlet b = exists n in 1..3: true", "true\n", "")]
    public void A_quantifier_shows_its_deciding_case_unasked(string input, string output, string notes) =>
        Assert.Equal(new Outcome(0, output, notes), Heaplang.Pipe(input));

    [Theory]
    [InlineData("help random", "random_regular_graph: A random graph")]
    [InlineData(":help Standard Deviation", "summary: The count")]
    public void Help_searches_names_and_summaries(string input, string line) =>
        Assert.Contains(line, Heaplang.Pipe(input).Output);

    [Theory]
    [InlineData("missing", 2, "<stdin>:2:1")]
    [InlineData("let x = [1][5]", 3, "<stdin>:2:")]
    [InlineData("let x = 1 + )", 2, "closes nothing")]
    [InlineData("assert false", 1, "assertion failed")]
    [InlineData("read_sequence(\"-\")", 3, "standard input")]
    [InlineData(":hlep", 2, "did you mean `:help`?")]
    [InlineData(":help permutatoins", 2, "did you mean `permutations`?")]
    [InlineData(":load", 2, "`:load FILE`")]
    [InlineData(":load no such file.heap", 3, "no such file.heap")]
    [InlineData(":save no/such/folder/a.heap", 3, "its folder does not exist")]
    [InlineData(":reset now", 2, "`:reset`")]
    public void A_failure_loses_no_variable_and_sets_the_exit_code(string input, int exitCode, string error)
    {
        Outcome outcome = Heaplang.Pipe($"let x = 7\n{input}\nx");

        Assert.Equal((exitCode, "7\n"), (outcome.ExitCode, outcome.Output));
        Assert.Contains(error, outcome.Error);
    }

    [Theory]
    [InlineData("[1, (2", true)]
    [InlineData("1 + # more to come", true)]
    [InlineData("[1] |>", true)]
    [InlineData("fn f(n: Int) =", true)]
    [InlineData("if true", true)]
    [InlineData("forall x in 1..2:", true)]
    [InlineData("graph { a --", true)]
    [InlineData("csharp { /* } */", true)]
    [InlineData("1\n:type [1,", true)]
    [InlineData(":load [", false)]
    [InlineData("1 # (", false)]
    [InlineData("\"(", false)]
    [InlineData("\"{1 +", false)]
    [InlineData("[1,, 2", false)]
    [InlineData("lhs", false)]
    public void An_input_waits_only_for_lines_that_could_mend_it(string text, bool waits) =>
        Assert.Equal(waits, Input.IsUnfinished(text));

    [Fact]
    public void An_input_that_the_pipe_leaves_unfinished_is_an_error()
    {
        Outcome outcome = Heaplang.Pipe("1\n[4, 5");

        Assert.Equal((2, "1\n"), (outcome.ExitCode, outcome.Output));
        Assert.Contains("<stdin>:2:1", outcome.Error);
    }

    [Fact]
    public void Statements_longer_and_more_than_a_batch_keep_their_lines()
    {
        string list = $"len([\n{string.Join(",\n", Enumerable.Range(0, 5000))}])\n";
        string steps = string.Concat(Enumerable.Repeat("let it = [it + 1]\n|> sum\n", 700));
        Outcome outcome = Heaplang.Pipe($"{list}{steps}it\noops");

        Assert.Equal("5000\n5700\n", outcome.Output);
        Assert.Contains("<stdin>:6403:1", outcome.Error);
    }

    [Fact]
    public void Bytes_that_are_not_UTF8_get_a_warning() => Assert.StartsWith(
        "warning: <stdin>:3: ", Heaplang.Pipe([.. "1\n[\n\"caf"u8, 0xE9, .. "\"]"u8]).Error);

    [Fact]
    public void Reset_forgets_and_time_reports()
    {
        Outcome outcome = Heaplang.Pipe(":time let x = 2\nx\n:time\n:reset\nx");

        Assert.Equal("2\n", outcome.Output);
        Assert.Matches(@"^(took [\d.]+ m?s\n){2}all variables are forgotten\nerror .*`x`", outcome.Error);
    }

    [Fact]
    public void Help_names_every_command()
    {
        string help = Heaplang.Pipe(":help").Output;

        Assert.All(
            [":help", ":type", ":vars", ":time", ":load", ":save", ":reset", ":quit"],
            command => Assert.Contains($"  {command} ", help));
        Assert.Contains("heapable_permutations", Heaplang.Pipe(":help functions").Output);
    }

    [Fact]
    public void With_json_every_line_of_output_is_json() =>
        Assert.Equal("{\"a\":\"inf\"}\n\"Int\"\n", Heaplang.Pipe("{ a: inf }\n:type 1", "--json").Output);

    [Theory]
    [InlineData("sum(x % 7 for x in 1..10^15)", 4, "time limit", "--timeout", "1s", "--threads", "1")]
    [InlineData("[x for x in 1..10^8]", 4, "memory limit", "--max-memory", "10MB")]
    [InlineData("csharp { 1 }", 2, "C#", "--no-csharp")]
    public void A_limit_ends_one_input_only(string input, int exitCode, string error, params string[] options)
    {
        Outcome outcome = Heaplang.Pipe($"{input}\nlen([x for x in 1..10000])", options);

        Assert.Equal((exitCode, "10000\n"), (outcome.ExitCode, outcome.Output));
        Assert.Contains(error, outcome.Error);
    }

    [Fact]
    public void A_program_gets_each_answer_before_it_sends_more()
    {
        Process repl = Heaplang.Start();
        repl.StandardInput.Write("6 * 7\n[it,\n");
        Assert.Equal("42", repl.StandardOutput.ReadLine());
        repl.StandardInput.Write("1]\n");
        Assert.Equal("[42, 1]", repl.StandardOutput.ReadLine());

        Assert.Equal(new Outcome(0, "", ""), Heaplang.Finish(repl));
    }
}
