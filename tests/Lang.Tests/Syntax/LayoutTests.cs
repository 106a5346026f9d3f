using HeapLang.Diagnostics;
using HeapLang.Syntax;

namespace HeapLang.Lang.Tests;

/// <summary>Precedence, line ends, and words that are keywords only in some places.</summary>
public class LayoutTests
{
    [Theory]
    [InlineData("1 + 2 * 3 ^ 2", "19")]
    [InlineData("2 ^ 3 ^ 2", "512")]
    [InlineData("-2 ^ 2", "-4")]
    [InlineData("10 - 3 - 2", "5")]
    [InlineData("1..1 + 2", "[1, 2, 3]")]
    [InlineData("not 1 > 2 and false or true", "true")]
    [InlineData("lhs [1, 5, 3, 2, 4] - 1", "3")]
    [InlineData("1 + lhs [1, 2] arity 1 * 2", "5")]
    [InlineData("lhs [[1], [1, 2]][2]", "2")]
    [InlineData("[3, 1] + [2] |> sort |> take(2) |> lhs", "2")]
    [InlineData("([1, 3, 2] |> witness lhs arity 1 by search).size", "2")]
    [InlineData("lhs [1, 3, 2] within 2min by shapes arity 3", "3")]
    [InlineData("if false then 1 else if true then 2 else 3 + 4", "2")]
    [InlineData("forall x in 1..3: x > 0 and x < 4", "true")]
    [InlineData("true and exists x in 1..3, y in 1..x: x + y == 6", "true")]
    public void Operators_bind_as_documented(string script, string output) => Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("1; 2\n3", "1\n2\n3")]
    [InlineData("1\r\n2\r3", "1\n2\n3")]
    [InlineData("\n\n# only a comment\n", "")]
    [InlineData("1 + # more\n\n  2", "3")]
    [InlineData("1\n-2", "1\n-2")]
    [InlineData("let xs = [1]\n[2]", "[2]")]
    [InlineData("[1,\n 2\n]", "[1, 2]")]
    [InlineData("(1\n + 2)", "3")]
    [InlineData("[2, 1]\n  # then\n  |> sort", "[1, 2]")]
    [InlineData("if true\nthen 1\nelse 2", "1")]
    [InlineData("fn f(x: Int) =\n  x\nf(1)", "1")]
    [InlineData("forall x in [1]:\n  x == 1", "true")]
    [InlineData("len(graph {\n a -- b\n c --\n d\n}.edges)", "2")]
    [InlineData("{\n a: 1\n b: 2,\n c: 3\n}.c", "3")]
    [InlineData("\uFEFFlet\u00A0x\t= 1; x", "1")]
    public void A_line_end_ends_a_statement_unless_more_must_follow(string script, string output) =>
        Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("let σ₁ = 1; let γ' = 2; let 𝜎 = 3; σ₁ + γ' + 𝜎", "6")]
    [InlineData("{ let: 1, witness: 2, in: 3 }.witness", "2")]
    [InlineData("let r = { in: 1 }\nr.in\nr.in", "1\n1")]
    [InlineData("let r = {\n  if: 1\n  then: 2\n  else: 3\n}\nr.else", "3")]
    [InlineData(
        "graph { let -- in\n and -- graph\n then\n true }.vertices",
        "[\"let\", \"in\", \"and\", \"graph\", \"then\", \"true\"]")]
    [InlineData("mbt dag { in -> alpha; test -> in } root in", "2")]
    [InlineData("graph { lhs -- b } |> mbt root lhs", "2")]
    [InlineData("let root = path_graph(2); mbt root == 2 and mbt root > 1", "true")]
    [InlineData("let order = [4]; let graph = 1; for v in order { print(v + graph) }", "5")]
    [InlineData("for v in order { a, b } { print(v) }", "a\nb")]
    [InlineData("let arity = 1; let by = [1, 3, 2]; lhs by arity arity", "2")]
    public void Keywords_can_name_fields_and_vertices(string script, string output) =>
        Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("[1, 2", true)]
    [InlineData("1 +", true)]
    [InlineData("test \"x\" {\n  assert true", true)]
    [InlineData("fn f(x: Int) =", true)]
    [InlineData("if true", true)]
    [InlineData("csharp { 1", true)]
    [InlineData("1 + 2", false)]
    [InlineData("1 + )", false)]
    [InlineData("\"open", false)]
    [InlineData("lhs", false)]
    [InlineData("1 )\n[2", false)]
    public void Text_is_unfinished_when_another_line_could_mend_it(string text, bool isUnfinished) =>
        Assert.Equal(isUnfinished, SyntaxTree.Parse(new SourceText("", text)).IsUnfinished);
}
