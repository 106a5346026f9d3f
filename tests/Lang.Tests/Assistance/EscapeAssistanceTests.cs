using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;

namespace HeapLang.Lang.Tests;

/// <summary>Completion and hover inside escapes. The caret is written ‸.</summary>
public sealed class EscapeAssistanceTests
{
    private const string Prelude = "let σ₁ = [1, 5]; let G = grid(2, 2); let rec = { size: 1 }; fn score(n: Int) = n\n";

    private readonly Session _session = new(Scripts.Trusting, new ScriptOutput(TextWriter.Null, null));

    [Theory]
    [InlineData("csharp { σ₁.Len‸ }", "Length")]
    [InlineData("csharp { σ₁.SelectM‸", "SelectMany")]
    [InlineData("lhs csharp { σ‸", "σ₁")]
    [InlineData("csharp { G.Lab‸ }", "Labels")]
    [InlineData("csharp { rec.s‸ize + 1 }", "size")]
    [InlineData("csharp { sco‸ }", "score")]
    [InlineData("csharp { Math.Sq‸ }", "Sqrt")]
    [InlineData("csharp { LongestHeapable.‸ }", "Bound Equals Find Length ReferenceEquals")]
    [InlineData("csharp { var total = 0; for (var i = 0; i < 3; i++) { tot‸", "total")]
    [InlineData("csharp {\n  var text = \"a\";\n  var n = text?.ToUpperI‸\n  n\n}", "ToUpperInvariant")]
    [InlineData("csharp { σ₁.Select(item => item.CompareT‸", "CompareTo")]
    [InlineData("sum(csharp { perm.AsSp‸ } for perm in permutations(3))", "AsSpan")]
    [InlineData("fn f(word: Text) = csharp { wor‸\nlet later = 1", "word")]
    [InlineData("csharp { new StringBuil‸ }", "StringBuilder")]
    [InlineData("csharp { System.Diagnostics.Stopw‸ }", "Stopwatch")]
    [InlineData("csharp { forea‸ }", "foreach")]
    [InlineData("csharp { __‸ }", "")]
    [InlineData("csharp { \"σ‸\" }", "")]
    [InlineData("csharp { // σ‸\n1 }", "")]
    public void Roslyn_completes_the_code(string marked, string expected)
    {
        (SourceText source, int caret) = Parse(marked);
        Assert.Equal(
            expected, string.Join(' ', Completions.At(source, caret, _session).Candidates.Select(each => each.Text)));
    }

    [Theory]
    [InlineData("csharp { ‸σ₁.Length }", "HeapNumberList<int> σ₁")]
    [InlineData("csharp { Math.Sq‸rt(2) }", "double Math.Sqrt(double d)")]
    [InlineData("csharp { var ‸half = 0.5; half }", "double half")]
    [InlineData("csharp { score‸(1) }", "int score(int n)")]
    [InlineData("csharp { ‸missing }", null)]
    [InlineData("‸csharp { 1 }", "# this escape is pure, so it runs on all cores and in sweeps\ncsharp { … }: Int")]
    [InlineData("‸csharp { DateTime.Now.Year }",
        "# this escape is not pure, since `DateTime.Now` may read the clock\ncsharp { … }: Int")]
    public void Hover_gives_the_declaration_or_the_purity(string marked, string? expected)
    {
        (SourceText source, int caret) = Parse(marked);
        Assert.Equal(expected, new Analysis(source, _session).Describe(caret)?.Declaration);
    }

    [Fact]
    public void With_escapes_off_nothing_is_offered()
    {
        (SourceText source, int caret) = Parse("csharp { σ‸ }");
        var session = new Session(new HeapOptions(), new ScriptOutput(TextWriter.Null, null));
        Assert.Empty(Completions.At(source, caret, session).Candidates);
    }

    private static (SourceText, int) Parse(string marked) =>
        (new SourceText("test.heap", Prelude + marked.Replace("‸", "")), Prelude.Length + marked.IndexOf('‸'));
}
