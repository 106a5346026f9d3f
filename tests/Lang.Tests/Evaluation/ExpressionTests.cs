namespace HeapLang.Lang.Tests;

public class ExpressionTests
{
    [Theory]
    [InlineData("9223372036854775807 + 1", "9223372036854775808")]
    [InlineData("-9223372036854775807 - 2", "-9223372036854775809")]
    [InlineData("abs(-9223372036854775808)", "9223372036854775808")]
    [InlineData("-9223372036854775808 // -1", "9223372036854775808")]
    [InlineData("4294967296 * 4294967296", "18446744073709551616")]
    [InlineData("2 ^ 100 - 2 ^ 100 + 1_000", "1000")]
    [InlineData("[7 / 2, 8 / 2, 7 // 2, -7 // 2, -7 % 3, 7 % -3]", "[3.5, 4, 3, -4, 2, -2]")]
    [InlineData("[10, 20][4 / 2]", "20")]
    [InlineData("10 ^ 400 / (3 * 10 ^ 399)", "3.3333333333333335")]
    [InlineData("[0 ^ 0, (-1) ^ (10 ^ 30 + 1)]", "[1, -1]")]
    [InlineData("[1 + 0.5, 2.0 ^ -1, 7.5 // 2, 7.5 % 2, 1e21, 1.5e-7]", "[1.5, 0.5, 3.0, 1.5, 1e21, 1.5e-7]")]
    [InlineData("[inf + 1, -inf, 2 * inf, min(inf, 3), 5 // inf]", "[inf, -inf, inf, 3, 0]")]
    [InlineData("10 ^ 400 < inf and -inf < -1e308 and inf == inf", "true")]
    [InlineData("9007199254740993 > 9007199254740992.0 and 2 == 2.0", "true")]
    [InlineData("sum([0.1, 0.2, 0.3, 1e100, -1e100])", "0.6")]
    [InlineData("[sum([]), sum(x for x in [0.5] if false), mean([1, 2])]", "[0.0, 0.0, 1.5]")]
    [InlineData("tally([1 / 1, 2 / 2.0, 1 / 2])", "[[0.5, 1], [1, 2]]")]
    [InlineData("[binomial(100, 50), binomial(3, 5), factorial(0)]", "[100891344545564193334812497256, 0, 1]")]
    public void Arithmetic_is_exact(string script, string output) => Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("[4, 5, 6][2..3]", "[5, 6]")]
    [InlineData("[3..1, 2..2]", "[[], [2]]")]
    [InlineData(
        "[len(1..10 ^ 30), (5..10 ^ 30)[10 ^ 29]]",
        "[1000000000000000000000000000000, 100000000000000000000000000004]")]
    [InlineData("[1] + [] + [2.5]", "[1.0, 2.5]")]
    [InlineData("[1, 2] < [1, 2, 0] < [2]", "true")]
    [InlineData("[[x, y] for x in 1..3 if x != 2 for y in 1..x if y > 1]", "[[3, 2], [3, 3]]")]
    [InlineData("[a * b for [a, b] in zip(1..3, [4, 5])]", "[4, 10]")]
    [InlineData("sort(-x for x in 1..2)", "[-2, -1]")]
    [InlineData("exists x in 1..10 ^ 30: x > 5", "true")]
    [InlineData("[forall x in []: false, exists x in []: true]", "[true, false]")]
    [InlineData("false and 1 / 0 == 1", "false")]
    [InlineData("tally(x > 1 for x in 1..3) == [[false, 1], [true, 2]]", "true")]
    [InlineData("[if t then n else 0 for [t, n] in tally([true, true])]", "[2]")]
    [InlineData("{ a: 1, b: [2] } == { b: [2.0], a: 1 }", "true")]
    [InlineData("let x = 1; let x = x + 1; { let x = 10; x } + x", "12")]
    [InlineData("let s = \"b\"; print(\"a{s}{1 + 1}{[s]}{\"<{s}>\"} \\{}\\t\\u{3b3}#\")", "ab2[\"b\"]<b> {}\tγ#")]
    [InlineData("for x in 1..3 { if x != 2 then print(x) }", "1\n3")]
    [InlineData("param limit = 90s; limit", "90s")]
    public void Lists_records_and_texts(string script, string output) => Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("fn f(n: Int) = if n < 2 then n else f(n - 1) + f(n - 2)\nf(15)", "610")]
    [InlineData("fn down(n: Int) = if n == 0 then [] else [n] + down(n - 1)\ndown(2)", "[2, 1]")]
    [InlineData("fn half(n: Int) = if n == 0 then 1 else half(n - 1) * 0.5\n[half(0), half(2)]", "[1.0, 0.25]")]
    [InlineData("fn even(n: Int) = n == 0 or odd(n - 1)\nfn odd(n: Int) = n != 0 and even(n - 1)\neven(10)", "true")]
    [InlineData("fn a() = b() + 1\nfn b() = c() + 1\nfn c() = 0.5\na()", "2.5")]
    [InlineData("fn f(a: Int, b: Real) -> Real { let c = a - b; c }\nf(b: 1, a: 3)", "2.0")]
    [InlineData("let k = 1; fn f() = k; let k = 2; f()", "1")]
    [InlineData("fn len(x: Int) = x + 1\nlen(1)", "2")]
    [InlineData("fn sum(xs: [Int]) = -1\nsum(x for x in 1..2)", "-1")]
    [InlineData("let count = 2; count([count])", "1")]
    [InlineData("for k in 1..2 { fn f() = k * 10; print(f()) }", "10\n20")]
    [InlineData("fn f(r: { x: Real, p: [Int, Text] }) = r.p[2]\nf({ p: [1, \"a\"], x: 2 })", "\"a\"")]
    public void Functions(string script, string output) => Assert.Equal(output, Scripts.Run(script));

    // Stored scripts rely on these very values.
    [Theory]
    [InlineData("random_permutation(8, seed: 1)", "[1, 4, 5, 2, 8, 3, 7, 6]")]
    [InlineData("random_word(8, 5, seed: 1)", "[3, 4, 5, 3, 3, 4, 5, 3]")]
    public void A_seed_keeps_its_sequence(string script, string output) => Assert.Equal(output, Scripts.Run(script));

    [Theory]
    [InlineData("[1, 2][«0»]", "HL0301", "positions start at 1")]
    [InlineData("(1..5)[«6»]", "HL0301", "no position 6 in a list of length 5")]
    [InlineData("1 + 1 «/» 0", "HL0302", "division by zero")]
    [InlineData("1.5 «%» 0", "HL0302", "division by zero")]
    [InlineData("inf «-» inf", "HL0302", "no defined result")]
    [InlineData("1e308 «*» 10", "HL0302", "too large")]
    [InlineData("2 «^» -1", "HL0302", "`2.0 ^ -1`")]
    [InlineData("«sqrt(-1)»", "HL0302", "no defined result")]
    [InlineData("[1, 2][«3 / 2»]", "HL0303", "1.5 is not a whole number")]
    [InlineData("[0.5, «9007199254740993»]", "HL0303", "without rounding")]
    [InlineData("«1..inf»", "HL0303", "finite")]
    [InlineData("permutations(«-1»)", "HL0304", "at least 0")]
    [InlineData("lhs [1] arity «0»", "HL0304", "at least 1")]
    [InlineData("inverse(«[1, 1]»)", "HL0304", "1 twice")]
    [InlineData("«max(x for x in [1] if x > 1)»", "HL0305", "`max`")]
    [InlineData("let «[a, b]» = [1, 2, 3]", "HL0306", "has 3")]
    [InlineData("fn f(x: Int) = 1 «//» x\nsum(f(x) for x in -1..1)", "HL0302", "division by zero")]
    [InlineData("«alpha permdag([1]) under [1] by lp»", "HL0307", "HeapLang.Solvers")]
    public void A_run_time_error_has_its_place_and_cause(string marked, string code, string words) =>
        Scripts.AssertError(marked, code, words);
}
