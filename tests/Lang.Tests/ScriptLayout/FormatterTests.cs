using HeapLang.Diagnostics;
using HeapLang.ScriptLayout;
using HeapLang.Syntax;

namespace HeapLang.Lang.Tests;

public class FormatterTests
{
    [Theory]
    [InlineData("let   x=1+2*-3", "let x = 1 + 2 * -3")]
    [InlineData("map(xs,x=>-x);(a,b)=>(a);[a,b]=>[a]", "map(xs, x => -x); (a, b) => (a); [a, b] => [a]")]
    [InlineData("let f=x=>\nx not  in[1]", "let f = x =>\n  x not in [1]")]
    [InlineData("lhs (σ,arity:3);lhs(σ);σ|>lhs (by:search)", "lhs(σ, arity: 3); lhs (σ); σ |> lhs(by: search)")]
    [InlineData("lhs(f(σ,a:1));max(ps,by:lhs)", "lhs (f(σ, a: 1)); max(ps, by: lhs)")]
    [InlineData("- - x;a - - 1;1 .. n;2 ^ - 1", "- -x; a - -1; 1..n; 2^-1")]
    [InlineData("f ( a , seed : 1 , ) [ 1 ] . in", "f(a, seed: 1)[1].in")]
    [InlineData("lhs[1]arity(2)-1", "lhs [1] arity (2) - 1")]
    [InlineData("G|>mbt treewidth root(v)", "G |> mbt treewidth root (v)")]
    [InlineData("x|>lhs-1", "x |> lhs - 1")]
    [InlineData("mbt treewidth f (1)", "mbt treewidth f(1)")]
    [InlineData("order ([1]); order{a,- 1}", "order([1]); order { a, -1 }")]
    [InlineData("graph{a--b;;-1;}", "graph { a -- b; -1 }")]
    [InlineData("fn f(x:[Int,Text])->{a:Int}{x}", "fn f(x: [Int, Text]) -> { a: Int } { x }")]
    [InlineData(";a;\n;b;", "a\nb")]
    [InlineData("\n\na\n\n\n\nb\n\n", "a\n\nb")]
    [InlineData("test\"t\"{\n\n\ta\n\n}", "test \"t\" {\n  a\n}")]
    [InlineData("for x in xs{a\nb}", "for x in xs {\n  a\n  b\n}")]
    [InlineData("for x in xs{ # why\na}", "for x in xs {  # why\n  a\n}")]
    [InlineData("for x in xs {\n\n}", "for x in xs {}")]
    [InlineData("f([\n1,\n],[\n2])", "f([\n  1,\n], [\n  2])")]
    [InlineData("fn f(a: Int,\nb: Int) {\na\n}", "fn f(a: Int,\n  b: Int) {\n  a\n}")]
    [InlineData("if a then {\nb\n}\nelse {\nc\n}", "if a then {\n  b\n}\nelse {\n  c\n}")]
    [InlineData("let x = a +\nb +\nc", "let x = a +\n  b +\n  c")]
    [InlineData(
        "#!/usr/bin/env heaplang  \n   #  kept\nσ #1\nlonger;#2",
        "#!/usr/bin/env heaplang\n#  kept\nσ       #1\nlonger  #2")]
    [InlineData("print( \"a  {1+ 2} # \\\" \" )", "print(\"a  {1+ 2} # \\\" \")")]
    [InlineData(
        "  let x=csharp\n{ 1+1 // }\n\t+@\"  \n #\".Length }", "let x = csharp { 1+1 // }\n\t+@\"  \n #\".Length }")]
    [InlineData("\uFEFFa\u00A0+\tb", "a + b")]
    public void A_script_takes_the_one_style(string written, string expected)
    {
        Assert.Equal(expected + "\n", Format(written));
        Assert.Equal(expected + "\n", Format(expected));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(" \n\n", "")]
    [InlineData("a\r\n\r\n\r\nb # c\nd", "a\r\n\r\nb  # c\r\nd\r\n")]
    [InlineData("csharp { @\"\r\n\" }\nb", "csharp { @\"\r\n\" }\nb\n")]
    public void Lines_end_as_the_first_does(string written, string expected) => Assert.Equal(expected, Format(written));

    [Fact]
    public void Indentation_is_found_from_nothing() =>
        Assert.Equal(
            Specimen.Script, Format(string.Join('\n', Specimen.Script.Split('\n').Select(line => line.Trim()))));

    [Fact]
    public void Syntax_errors_are_reported_but_type_errors_are_no_obstacle()
    {
        HeapException failure = Assert.Throws<HeapException>(() => Format("let = 1\nok\n[1, 2"));
        Assert.Equal([1, 3], failure.Diagnostics.Select(error => error.Line));
        Assert.Equal("unknown + \"text\"\n", Format("unknown+\"text\""));
    }

    [Fact]
    public void A_layout_that_would_change_the_meaning_is_refused()
    {
        // With a plain space in place of the unbreakable one, the name and the loop's body would be an escape.
        HeapException failure = Assert.Throws<HeapException>(() => Format("for x in csharp\u00A0{ x }"));
        Assert.Contains("would change the meaning", failure.Message);
    }

    [Theory]
    [InlineData("a\n-b", "a - b")]
    [InlineData("{ a\n[1] }", "{ a[1] }")]
    [InlineData("a # one", "a")]
    [InlineData("\"a b\"", "\"a  b\"")]
    [InlineData("csharp { 1 }", "csharp {1}")]
    [InlineData("[1, 2]", "[1, 2,,]")]
    public void The_self_check_sees_a_change(string before, string after) => Assert.False(Meaning.IsSame(
        SyntaxTree.Parse(new SourceText("before", before)), SyntaxTree.Parse(new SourceText("after", after))));

    [Fact]
    public void A_long_script_is_formatted_whole() => Assert.Equal(
        string.Concat(Enumerable.Repeat("f(1, 2)  # c\n", 5000)),
        Format(string.Concat(Enumerable.Repeat("f(1,2)# c\n", 5000))));

    internal static string Format(string script) => Formatter.Format(new SourceText("test.heap", script));
}
