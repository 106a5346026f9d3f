namespace HeapLang.Lang.Tests;

public class TrapTests
{
    [Theory]
    [InlineData("mean(lhs random_permutation(100) for i in 1..1000)", "78.0")]
    [InlineData("let t = 0; for x in [1, 2] { let t = t + x }; t", "0")]
    public void A_script_that_falls_in_keeps_its_value(string script, string value) =>
        Assert.Equal(value, Scripts.Run(script));

    [Theory]
    [InlineData(
        "[«random_word(n: 3, k: 2)» for i in 1..2]", "`random_word(n: 3, k: 2, seed: i)`, or loop over `random_words(")]
    [InlineData("[«random_permutation(3, 42)» for i in 1..2]", "`random_permutation(3, seed: i)`")]
    [InlineData("[«random_graph(n, 0.5)» for n in 3..4 for i in 1..2]", "`random_graph(n, 0.5, seed: i)`.")]
    [InlineData("for i in 1..2 { print(\"{i}: {«random_tree(3)»}\") }", "seed: i")]
    [InlineData("forall p in permutations(2): p != «random_permutation(2)»", "its own `seed:`")]
    [InlineData("map(1..2, i => «random_reals(1)»)", "seed: i")]
    [InlineData("fold(1..2, 0, (t, i) => t + lhs «random_permutation(3)»)", "seed: i")]
    [InlineData("[mean(lhs p for p in «random_permutations(3, 2)») for i in 1..2]", "seed: i")]
    [InlineData("fn trial(n: Int) = lhs random_permutation(n)\n[i + «trial(5)» for i in 1..2]", "every round")]
    [InlineData("fn trial(n: Int, i: Int) = lhs «random_permutation(n)»", "every call")]
    [InlineData("let trial = n => lhs random_permutation(n)\n[«trial(5)» for i in 1..2]", "every round")]
    public void A_draw_that_a_loop_never_varies_is_pointed_out(string marked, string words) =>
        AssertWarning(marked, "HL0219", words);

    [Theory]
    [InlineData("let t = 0; for x in [1] { let «t» = t + x; print(t) }", "fold(xs, t, (t, x) => t + x)")]
    [InlineData("let best = 0; for x in [1] { if x > best then { let «best» = x } }", "csharp")]
    [InlineData("let found = false; for x in [1] { let «found» = true }", "keeps its value")]
    [InlineData("let t = 0; for x in [1] { let m = max(t, x); let «t» = m; print(t) }", "fold")]
    [InlineData("fn f(t: Int) { for x in [1] { for y in [1] { let «t» = t + y } }; t }", "fold")]
    [InlineData("let t = 0; if t == 0 then { let «t» = 1 }", "let t = if … then … else t")]
    public void A_let_that_stands_for_an_assignment_is_pointed_out(string marked, string words) =>
        AssertWarning(marked, "HL0220", words);

    [Theory]
    [InlineData("[random_permutation(3, seed: i) for i in 1..2]")]
    [InlineData("[random_permutation(n) for n in 1..2]")]
    [InlineData("for i in 1..2 { let s = 2 * i; let n = s + 1; print(random_word(n, 2)) }")]
    [InlineData("[random_permutation(3, seed: j) for i in 1..2 for j in [10 * i]]")]
    [InlineData("[lhs random_permutation(9, seed: 1) arity d for d in 1..2]")]
    [InlineData("[mean(lhs p arity d for p in random_permutations(9, 2)) for d in 1..2]")]
    [InlineData("[x for x in random_permutation(3)]; map(1..3, random_permutation)")]
    [InlineData("fn trial(s: Int) = lhs random_permutation(5, seed: s)\n[trial(i) for i in 1..2]; map(1..2, trial)")]
    [InlineData("for i in 1..2 { let f = n => random_permutation(n, seed: i); print(f(3)) }")]
    [InlineData("for p in [[2, 1]] { let p = sort(p); print(p) }")]
    [InlineData("let n = 1; for p in [[1]] { let n = len(p); print(n) }")]
    [InlineData("let t = 0; let t = t + 1; for x in [1] { let u = t; let u = u + x; print(u) }")]
    [InlineData("let t = 0; for x in [1] { print({ let t = t + x; t }) }")]
    public void What_is_probably_meant_gets_no_warning(string script) => Assert.Empty(Warnings(script));

    private static List<Diagnostic> Warnings(string script)
    {
        var warnings = new List<Diagnostic>();
        Scripts.Run(script, warnings: warnings);
        return warnings;
    }

    private static void AssertWarning(string marked, string code, string words)
    {
        string script = marked.Replace("«", "").Replace("»", "");
        Diagnostic warning = Assert.Single(Warnings(script));
        Assert.Equal(marked, script.Insert(warning.Start + warning.Length, "»").Insert(warning.Start, "«"));
        Assert.Equal(code, warning.Code);
        Assert.Contains(words, $"{warning.Message}\n{warning.Hint}");
    }
}
