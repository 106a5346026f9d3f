using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace HeapLang.Api.Tests;

/// <summary>Compiles and runs the C# of docs/embedding.md, straight from the page.</summary>
public sealed partial class EmbeddingPageTests
{
    private static readonly string Page =
        File.ReadAllText(Path.Combine(Repository.Root, "docs", "embedding.md")).ReplaceLineEndings("\n");

    [Fact]
    public async Task Each_example_prints_what_the_page_says()
    {
        Assert.Equal(Page.Split("```csharp").Length - 1, Example().Count(Page));
        Assert.Empty(await Mismatches(Page));
    }

    [Fact]
    public async Task A_page_that_drifts_is_caught()
    {
        string first = Example().Match(Page).Value;
        Assert.Single(await Mismatches(first.Replace("lhs prices", "len(prices)")));
        await Assert.ThrowsAsync<CompilationErrorException>(() => Mismatches(first.Replace(".Evaluate", ".Compute")));
    }

    private static async Task<List<string>> Mismatches(string page)
    {
        var globals = new Globals();
        ScriptOptions options = ScriptOptions.Default
            .WithReferences(
                typeof(HeapEngine).Assembly,
                typeof(Heap).Assembly,
                typeof(Enumerable).Assembly,
                typeof(ParallelEnumerable).Assembly)
            .WithImports("System", "System.Linq");
        ScriptState state = await CSharpScript.RunAsync("", options, globals);
        List<string> mismatches = [];
        foreach (Match example in Example().Matches(page))
        {
            globals.Console.GetStringBuilder().Clear();
            state = await state.ContinueWithAsync(example.Groups["code"].Value);
            if ($"{globals.Console}" != example.Groups["output"].Value)
            {
                mismatches.Add($"{example.Value}\nprinted\n{globals.Console}");
            }
        }

        return mismatches;
    }

    [GeneratedRegex("```csharp\n(?<code>.*?)```\n\n```output\n(?<output>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    /// <summary>Its member hides the real console from the examples.</summary>
    public sealed class Globals
    {
        public StringWriter Console { get; } = new() { NewLine = "\n" };
    }
}
