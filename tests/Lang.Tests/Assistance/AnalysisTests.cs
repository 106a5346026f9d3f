using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;

namespace HeapLang.Lang.Tests;

/// <summary>The caret is written ‸, and a definition «like this».</summary>
public class AnalysisTests
{
    [Theory]
    [InlineData("let ‸x = [1.5]", "x: [Real]", "")]
    [InlineData("let x = 1; x‸ + 1", "x: Int", "")]
    [InlineData("let x = 1; print(\"{‸x}\")", "x: Int", "")]
    [InlineData("[‸k for [v, k] in tally([\"a\"])]", "k: Int", "")]
    [InlineData(
        "# Apart.\n\n# Counts\n# down.\nfn f(n: Int) = if n == 0 then 0 else ‸f(n - 1)",
        "# Counts\n# down.\nfn f(n: Int) -> Int",
        "")]
    [InlineData("# About f.\nfn f(n: Int) = ‸n", "n: Int", "")]
    [InlineData("(witness lhs [1]).‸parents", "parents: [Int]", "")]
    [InlineData("let sum = 1; ‸sum([2.5])", "sum(…): Real", "sum")]
    [InlineData("[2, 1] |> ‸sort", "sort(…): [Int]", "sort")]
    [InlineData("‸sort()", null, "sort")]
    [InlineData("mbt ‸treewidth grid(2, 2)", "mbt treewidth …: Int", "mbt treewidth")]
    [InlineData("‸witness treewidth grid(2, 2)", "witness treewidth …: Decomposition", "witness")]
    [InlineData("lhs [1] ‸arity 3", null, "arity")]
    [InlineData("lhs [1] by ‸shapes", null, "by")]
    [InlineData("fn f(h: ‸Heap) = 1", null, "Heap")]
    [InlineData("‸forall x in [1]: true", null, "forall")]
    [InlineData("[1] ‸|> lhs", null, "|>")]
    [InlineData("map([1.5], ‸x => x)", "x: Real", "")]
    [InlineData("let f = x => ‸x; f(true)", "x: Bool", "")]
    [InlineData("let f = x => x; ‸f(true)", "f: Function", "")]
    [InlineData("map([[1]], ‸lis)", "lis(…): Int", "lis")]
    [InlineData("map([[1]], ‸lhs)", "lhs …: Int", "lhs")]
    [InlineData("map([1], x ‸=> x)", null, "=>")]
    [InlineData("lhs([1], ‸arity: 3)", null, "arity")]
    [InlineData("1 ‸in [1]", null, "in")]
    [InlineData("cs‸harp { oops }", null, "csharp")]
    [InlineData("let ‸xs = csharp { new[] { 1, 2 } }", "xs: [Int]", "")]
    [InlineData("let x = 1\nprint(len([‸x, ", "x: Int", "")]
    [InlineData("assert ‸lhs", "lhs …: Int", "lhs")]
    [InlineData("graph { ‸if }", null, null)]
    [InlineData("# ‸lhs", null, null)]
    [InlineData("‸missing", null, null)]
    public void A_word_is_described_by_the_part_it_plays(string marked, string? declaration, string? topic)
    {
        Description found = Analyse(marked).Describe(marked.IndexOf('‸'));
        Assert.Equal(declaration, found?.Declaration);
        Assert.Equal(topic, found is null ? null : string.Join(' ', found.Topics.Select(each => each.Name)));
    }

    [Theory]
    [InlineData("let x = 1; let «x» = x + 1; ‸x")]
    [InlineData("let «x» = 1; let x = ‸x + 1")]
    [InlineData("let x = 1; fn f(«x»: Int) = ‸x")]
    [InlineData("fn even(n: Int) = n == 0 or ‸odd(n - 1)\nfn «odd»(n: Int) = n != 0 and even(n - 1)")]
    [InlineData("param «n» = 1; [‸n for m in 1..n]")]
    [InlineData("[‸b for [a, «b»] in [[1, 2]]]")]
    [InlineData("fn «len»(x: Int) = x; 1 |> ‸len")]
    [InlineData("let «v» = 1; mbt grid(2, 2) root ‸v")]
    [InlineData("for «x» in 1..3 {\n  print(‸x +")]
    [InlineData("let len = 1; ‸len([1])")]
    [InlineData("let a = 1; { a: 2 }.‸a")]
    public void A_name_leads_to_its_definition(string marked)
    {
        string script = marked.Replace("«", "").Replace("»", "");
        Analysis analysis = Analyse(script);
        string text = analysis.Source.Text;
        Assert.Equal(
            marked.Replace("‸", ""),
            analysis.Definition(script.IndexOf('‸')) is { Span: var span }
                ? text.Insert(span.End, "»").Insert(span.Start, "«")
                : text);
    }

    private static Analysis Analyse(string marked) => new(
        new SourceText("test.heap", marked.Replace("‸", "")),
        new Session(Scripts.Trusting, new ScriptOutput(TextWriter.Null, null)));
}
