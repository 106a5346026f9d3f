using System.Text.RegularExpressions;
using HeapLang.Checking;

namespace HeapLang.Lang.Tests;

public class FirstAttemptTests
{
    private const string Definitions = """
        let xs = [1, 5, 3, 2, 4]; let ys = [2, 4, 6, 8, 11]; let G = path_graph(4)
        let [m, k, n, t] = [1, 2, 5, 0]; let p = 0.5
        let f = x => x + 1; let g = (a, b) => a + b; let keep = x => x > 2

        """;

    private static readonly string[] Lines =
    [
        .. File.ReadLines(Path.Combine(Repository.Root, "tests", "Lang.Tests", "Checking", "first-attempts.txt"))
            .Where(line => line is [not '#', ..]),
    ];

    public static TheoryData<string> Attempts => [.. Lines];

    public static TheoryData<string, string> ForeignNames =>
        [.. ForeignCalls.Table.SelectMany(entry => entry.Names.Split(' '), (entry, name) => (name, entry.Parameters))];

    [Fact]
    public void There_are_at_least_a_hundred() => Assert.InRange(Lines.Distinct().Count(), 100, int.MaxValue);

    [Theory]
    [MemberData(nameof(Attempts))]
    public void An_attempt_works_or_gets_a_hint_that_does(string line)
    {
        string[] parts = line.Replace('⏎', '\n').Split([" ⟹ ", " ⟶ "], StringSplitOptions.None);
        string fix = parts[^2];
        if (parts.Length == 3)
        {
            string shown = fix.Contains('«') ? fix.Split('«', '»')[1] : fix;
            Assert.Contains($"`{shown}`", HintFor(parts[0]));
        }

        Assert.Equal(parts[^1], RunCleanly(fix.Replace("«", "").Replace("»", "")));
    }

    [Theory]
    [MemberData(nameof(ForeignNames))]
    public void Every_foreign_function_gets_code_that_runs(string name, string parameters)
    {
        string call = parameters is ['[', ..] || name is "n" ? $"{char.ToUpperInvariant(name[0])}{name[1..]}" : name;
        call += parameters is ['[', ..] ? parameters : $"({parameters})";
        Assert.NotEmpty(RunCleanly(Assert.Single(CodeIn(HintFor(call)))));
    }

    [Fact]
    public void Every_foreign_constant_gets_code_that_runs() => Assert.All(
        NameHints.Constants.Keys, name => Assert.NotEmpty(RunCleanly(Assert.Single(CodeIn(HintFor(name))))));

    [Fact]
    public void Every_habit_is_among_the_attempts() => Assert.All(
        Habits.All,
        habit => Assert.Contains(Lines, line => habit.Matches(line.Split(" ⟹ ")[0]).Any()));

    [Fact]
    public void The_other_code_in_these_hints_runs_too() => Assert.All(
        ["sum(x for x in xs)", "xs[len(xs) - 1]", "1 / 2 ^ n", "random_words(9, 2, count: 1000)[1]"],
        code => Assert.NotEmpty(RunCleanly(code)));

    [Theory]
    [InlineData("fn size(v: Int) = v\nsize(xs)", "it is called as size(v: Int)")]
    [InlineData("fn gain(v: [Int]) = 1\ngain xs", "`gain(…)`")]
    [InlineData("let rang = 3\nrange + 1", "did you mean `rang`?")]
    [InlineData("assert n = 5", "`==`")]
    [InlineData("map(xs, str)", "`\"{n}\"`")]
    [InlineData("[lis, lhs]", "`x => lhs x`")]
    [InlineData("let h = lhs", "`x => lhs x`")]
    [InlineData("fn twice(f: Function) = 1", "`let apply = (f, x) => f(x)`")]
    [InlineData("fn twice(f: (Int) -> Int) = 1", "`let apply = (f, x) => f(x)`")]
    [InlineData("lus(xs)", null)]
    public void A_hint_follows_the_script_and_does_not_guess(string script, string? words)
    {
        string hint = HintFor(script);
        Assert.True(words is null ? hint is null : hint.Contains(words, StringComparison.Ordinal), hint);
    }

    private static IEnumerable<string> CodeIn(string hint) =>
        Regex.Matches(hint ?? "", "`([^`]+)`").Select(match => match.Groups[1].Value);

    private static string RunCleanly(string script)
    {
        var warnings = new List<Diagnostic>();
        string output = Scripts.Run(Definitions + script, warnings: warnings);
        Assert.Empty(warnings);
        return output;
    }

    private static string HintFor(string attempt)
    {
        var diagnostics = new List<Diagnostic>();
        try
        {
            Scripts.Run(Definitions + attempt, warnings: diagnostics);
        }
        catch (HeapException failure)
        {
            diagnostics.AddRange(failure.Diagnostics);
        }

        return diagnostics[0].Hint;
    }
}
