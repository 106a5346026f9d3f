using HeapLang.Assistance;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;

namespace HeapLang.Lang.Tests;

public class HelpTopicTests
{
    // The examples of queries and functions are run with their declarations.
    private static readonly HelpTopic[] OwnExamples =
        [.. KeywordTopics.All.Concat(Clause.All.Select(HelpTopics.Of)).Where(topic => topic.Example is not null)];

    public static TheoryData<string> OwnExampleNames => [.. OwnExamples.Select(topic => topic.Name)];

    [Theory]
    [MemberData(nameof(OwnExampleNames))]
    public void An_example_prints_what_it_says(string name)
    {
        HelpTopic topic = OwnExamples.Single(each => each.Name == name);
        Assert.Contains(name, topic.Example.Script);
        Assert.Equal(topic.Example.Output, Scripts.Run(topic.ExampleText));
    }

    [Fact]
    public void Every_word_of_the_language_has_help()
    {
        string[] words =
        [
            .. Scanner.Keywords,
            .. Clause.All.Select(clause => clause.Word),
            .. Catalogue.Queries.Select(query => query.Name),
            .. Catalogue.Functions.Select(function => function.Name),
        ];
        Assert.Empty(words.Except(HelpTopics.Names));
        Assert.All(HelpTopics.Names, name => Assert.Contains(name, HelpTopics.Find(name)));
    }

    [Theory]
    [InlineData("lhs", "witness lhs [Number] -> Heap")]
    [InlineData("lhs", "Clauses:\n  `arity d`: the most children")]
    [InlineData("lhs", "`by shapes | search`")]
    [InlineData("lhs", "\n\nCost: ")]
    [InlineData("lhs", "Example:\n  (witness lhs [1, 5, 3, 2, 4]).size\n  # => 4")]
    [InlineData(" mbt  treewidth", "`using T`")]
    [InlineData("random_word", "random_word(n: Int, k: Int, seed: Int = 0) -> [Int]")]
    [InlineData("by", "`alpha`: greedy, minmax, lp")]
    [InlineData("graph", "graph { a -- b -- c; d }")]
    [InlineData("graph", "\ngraph(")]
    [InlineData("Heap", "`parents: [Int]`")]
    public void Help_says(string name, string words) => Assert.Contains(words, HelpTopics.Find(name));

    [Theory]
    [InlineData("")]
    [InlineData("lsh")]
    public void An_unknown_name_has_no_help(string name) => Assert.Null(HelpTopics.Find(name));
}
