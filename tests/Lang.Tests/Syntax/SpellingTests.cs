namespace HeapLang.Lang.Tests;

/// <summary>The forms that stand beside older ones, and must not change what those mean.</summary>
public class SpellingTests
{
    [Theory]
    [InlineData("lhs([1, 5, 3, 2, 4], arity: 1, by: search) + 1", "4")]
    [InlineData("witness lhs([2, 1, 3], arity: 1,).values[2]", "3")]
    [InlineData("[1, 3, 2] |> lhs(arity: 1) within 9s", "2")]
    [InlineData("mbt(graph { hub -- a; hub -- b; hub -- c }, root: hub)", "3")]
    [InlineData("bounds mbt treewidth(grid(2, 2), within: 9s).exact", "true")]
    [InlineData("lhs(-x for x in 1..3)", "1")]
    [InlineData("let r = { xs: [[1, 2], [2, 1]] }; lhs (r).xs[1]; lhs(r.xs)[2] arity 1", "2\n1")]
    [InlineData(
        "[2 in 1..3, 2.0 in [2], 2.5 in 1..3, 10^20 in 1..10^30, inf in 1..3, 1 in []]",
        "[true, true, false, true, false, false]")]
    [InlineData("[not 1 in [1], 1 not in [2] == true, 1 + 1 in [2] and lhs [1] in [1]]", "[false, true, true]")]
    [InlineData(
        "[\"a\" in graph { a }.vertices, \"a\" in grid(1, 1).vertices, [true, 1] in tally([true])]",
        "[true, false, true]")]
    [InlineData(
        "[x for x in 1..4 if x not in [2, 3]]; forall x in [1] if x in [1], y in [x]: y in [1]", "[1, 4]\ntrue")]
    [InlineData(
        "[2 * 10 ^ -2, 1 ^ -5, (-2) ^ (-1), 10 ^ -1_000_000_000, (4 / 2) ^ (0 - 1)]",
        "[0.02, 1, -0.5, 0.0, 0.5]")]
    [InlineData("[(1..4)[2 ^ -k] for k in -2..0]; [2 ^ 3, 0.5]", "[4, 2, 1]\n[8.0, 0.5]")]
    [InlineData(
        "[digits(0), digits(1000), digits(5, base: 2), letters(\"aB😀\")]",
        "[[0], [1, 0, 0, 0], [1, 0, 1], [97, 66, 128512]]")]
    [InlineData(
        "forall n in [7^k + d for k in 0..70 for d in -1..0], b in [2, 7, 10]: "
            + "fold(digits(n, b), 0, (m, d) => b * m + d) == n and max(digits(n, b)) < b",
        "true")]
    [InlineData("witness exists n in 1..5: exists p in permutations(n): lhs p > lis(p)", "{ n: 3, p: [1, 3, 2] }")]
    [InlineData("(witness forall [a, b] in zip(1..3, [1, 5, 6]): a == b).b", "5")]
    [InlineData("let first = 1; let summary = [first]; fn map(x: Int) = x + 1; map(first) + last(summary)", "3")]
    [InlineData("fn f(x: Int) = any(x); fn any(x: Int) = x; f(2); mbt graph { first -- last } root first", "2\n2")]
    public void A_form_has_its_value(string script, string output) => Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("lhs([1], «airty»: 2)", "HL0207", "did you mean `arity`?")]
    [InlineData("lhs«(arity: 2)»", "HL0101", "the subject of `lhs`")]
    [InlineData("mbt(grid(1, 1), «a»)", "HL0101", "by name")]
    [InlineData("1 «in» 5", "HL0203", "an Int and an Int")]
    [InlineData("0 «^» -1", "HL0302", "division by zero")]
    [InlineData("digits(«-1»)", "HL0304", "at least 0")]
    [InlineData("«witness forall x in 1..3: x > 0»", "HL0305", "no counterexample")]
    [InlineData("lhs («witness exists p in [[1]]: true»)", "HL0202", "`.p`")]
    public void A_misuse_is_explained(string marked, string code, string words) =>
        Scripts.AssertError(marked, code, words);

    [Theory]
    [InlineData("lhs ([", "])")]
    [InlineData("lhs([", "], arity: 2)")]
    [InlineData("sum(map([1], x => ", "))")]
    public void Nesting_does_not_make_the_parser_or_the_checker_slow(string opening, string closing) => Assert.Equal(
        "1", Scripts.Run(string.Concat([.. Enumerable.Repeat(opening, 60), "1", .. Enumerable.Repeat(closing, 60)])));
}
