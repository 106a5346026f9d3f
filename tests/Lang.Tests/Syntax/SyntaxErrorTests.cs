namespace HeapLang.Lang.Tests;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("1 + 2 «)»\n3\n4", "HL0104", "this `)` closes nothing")]
    [InlineData("1\n«}»\n2", "HL0104", "this `}` closes nothing")]
    [InlineData("[4, 5,«,» 6]", "HL0101", "expected a value, but found `,`")]
    [InlineData("«[»4, 5", "HL0103", "this `[` is never closed")]
    [InlineData("let xs = «[»4, 5\nlet n = len(xs)", "HL0103", "this `[` is never closed")]
    [InlineData("test \"t\" «{»\n  assert true\n", "HL0103", "this `{` is never closed")]
    [InlineData("[4 «5»]", "HL0101", "expected `,` or `]`, but found `5`")]
    [InlineData("(1«]»", "HL0101", "expected `)`")]
    [InlineData("1 +«»", "HL0101", "expected a value, but found the end of the statement")]
    [InlineData("let x =«»\nlet y = x", "HL0101", "expected a value")]
    [InlineData("let «=» 1", "HL0101", "expected a name")]
    [InlineData("let «alpha» = 1", "HL0101", "`alpha` is a keyword")]
    [InlineData("let x «1»", "HL0101", "expected `=` or `:`")]
    [InlineData("x «=» 1", "HL0101", "`let x = 1`")]
    [InlineData("assert 1 «=» 1", "HL0101", "write `==`")]
    [InlineData("if true «1» else 2", "HL0101", "expected `then`")]
    [InlineData("if 1 < 2 «{» print(1) }", "HL0101", "a branch may be a block")]
    [InlineData("var «x» = 1", "HL0101", "with `let`")]
    [InlineData("def «f»(x: Int) = x", "HL0101", "with `fn`")]
    [InlineData("fn f(x: Int) { return «x» }", "HL0101", "no `return`")]
    [InlineData("while «true» { }", "HL0101", "no `while`")]
    [InlineData("x +«=» 1", "HL0101", "values never change")]
    [InlineData("[0e-400, «1e-400»]", "HL0105", "too close to 0")]
    [InlineData("fn f(x«)» = x", "HL0101", "`x: [Int]`")]
    [InlineData("fn f(x: «1») = x", "HL0101", "expected a type")]
    [InlineData("lhs«»", "HL0101", "the subject of `lhs`")]
    [InlineData("witness «[»1]", "HL0101", "a query")]
    [InlineData("lhs «witness» lhs [1]", "HL0101", "in parentheses")]
    [InlineData("lsh «σ»", "HL0101", "did you mean `lhs`?")]
    [InlineData("asert «true»", "HL0101", "did you mean `assert`?")]
    [InlineData("print «\"»x\"", "HL0101", "`print(\"x\")`")]
    [InlineData("«//» a comment", "HL0101", "starts with `#`")]
    [InlineData("2 *«*» 3", "HL0101", "`^`")]
    [InlineData("graph { a -- «}»", "HL0101", "expected a vertex")]
    [InlineData("graph { a «->» b }", "HL0108", "`--`")]
    [InlineData("dag { a «--» b }", "HL0108", "child -> parent")]
    [InlineData("true «&»& true", "HL0102", "write `and`")]
    [InlineData("print(«“»x”)", "HL0102", "U+201C")]
    [InlineData("\"😀\" + «$»", "HL0102", "`$`")]
    [InlineData("«\"»abc\n1", "HL0103", "not closed on its line")]
    [InlineData("print(«\"»abc)\n1", "HL0103", "not closed on its line")]
    [InlineData("«\"»a { b\"\n1", "HL0103", "`\\{`")]
    [InlineData("«\"»{1 +\n2", "HL0103", "not closed on its line")]
    [InlineData("\"{«}»\"", "HL0101", "`\\{`")]
    [InlineData("\"C:«\\d»ata\"", "HL0106", "`\\\\`")]
    [InlineData("\"«\\u{d800}»\"", "HL0106", "not an escape")]
    [InlineData("lhs [1] within «2sec»", "HL0105", "ms, s, min or h")]
    [InlineData("«1e999»", "HL0105", "too large")]
    [InlineData("«99999999999999999999999999999999h»", "HL0105", "too large")]
    [InlineData("test «\"{1}\"» { }", "HL0101", "cannot hold an expression")]
    [InlineData("«csharp» { 1 + ", "HL0103", "never closed")]
    public void A_mistake_gives_one_plain_message(string marked, string code, string words) =>
        Scripts.AssertError(marked, code, words);

    [Fact]
    public void Mistakes_in_several_statements_are_all_reported()
    {
        HeapException failure = Scripts.Fail("let a = [1,, 2]\nlet b = a + 1\nprint(b))\nlhs true\nunknown");
        Assert.Equal(
            [(1, "HL0101"), (3, "HL0104"), (4, "HL0202"), (5, "HL0201")],
            failure.Diagnostics.Select(each => (each.Line, each.Code)));
    }

    [Fact]
    public void Nothing_runs_when_a_later_line_has_a_mistake()
    {
        Assert.Equal(HeapErrorKind.Compilation, Scripts.Fail("assert false\n1 + 2 )").Kind);
    }
}
