using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using HeapLang.Evaluation;
using HeapLang.Types;

namespace HeapLang.Tool.Tests;

/// <summary>Keeps the TextMate grammar and the VS Code extension in step with the language.</summary>
public class TextMateTests
{
    private static readonly JsonNode Grammar = JsonNode.Parse(Read("editors/vscode/syntaxes/heaplang.tmLanguage.json"));
    private static readonly string Lexer = Read("grammar/HeapLangLexer.g4");

    [Fact]
    public void Its_words_are_the_keywords_the_clauses_and_the_types()
    {
        JsonNode rules = Grammar["repository"];
        IEnumerable<string> coloured = rules["keyword"]["patterns"].AsArray().Select(rule => rule["match"])
            .Append(rules["structure"]["patterns"][1]["begin"])
            .SelectMany(pattern => Regex.Match((string)pattern, @"^\(([\w|]+)\)").Groups[1].Value.Split('|'));
        IEnumerable<string> words = Captures(@"\b[A-Z]+: '([a-z]+)'")
            .Concat(Clause.All.Select(clause => clause.Word))
            .Concat(HeapType.Nameable.Select(type => type.Name));
        Assert.Equal(words.Order(), coloured.Order());
    }

    [Fact]
    public void Each_operator_is_matched_whole()
    {
        string pattern = (string)Grammar["repository"]["operator"]["match"];
        string[] operators = [.. Captures(@"\b[A-Z_]+: '([^\w']+)';").Where(sign => !".,:;()[]".Contains(sign))];
        Assert.Contains("|>", operators);
        Assert.All(operators, sign => Assert.Equal(sign, Regex.Match(sign, pattern).Value));
    }

    [Fact]
    public void The_extension_names_files_and_a_scope_that_exist()
    {
        JsonNode manifest = JsonNode.Parse(Read("editors/vscode/package.json"));
        JsonNode grammar = manifest["contributes"]["grammars"][0];
        JsonNode[] files =
            [manifest["main"], grammar["path"], manifest["contributes"]["languages"][0]["configuration"]];
        Assert.All(files, file => Assert.NotEmpty(Read($"editors/vscode/{file}")));
        Assert.Equal((string)Grammar["scopeName"], (string)grammar["scopeName"]);
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    private static IEnumerable<string> Captures(string pattern) =>
        Regex.Matches(Lexer, pattern).Select(match => match.Groups[1].Value);
}
