using System.IO.Enumeration;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HeapLang.Tool.Tests;

/// <summary>Whatever the command comes with must stand in licenses/NOTICES.md.</summary>
public sealed class NoticeTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "licenses");

    private static readonly string[][] Rows = [.. File.ReadLines(Path.Combine(Folder, "NOTICES.md"))
        .Where(line => line.Contains("| https://", StringComparison.Ordinal))
        .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..])];

    [Fact]
    public void Every_package_and_native_library_has_a_notice()
    {
        string[] patterns =
            [.. Rows.SelectMany(row => Regex.Matches(row[1], "`(.+?)`")).Select(name => name.Groups[1].Value)];
        string[] bundled = [.. Bundled().Distinct()];
        Assert.Superset(new HashSet<string> { "ReadLine", "HeapLang.Antlr", "scip" }, bundled.ToHashSet());
        Assert.DoesNotContain(
            bundled, name => !patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name)));
    }

    [Fact]
    public void Every_licence_has_its_text()
    {
        IEnumerable<string> named = Rows.SelectMany(row => Regex.Matches(row[2], @"[A-Z][\w.-]+|bzip2\S+"))
            .Select(licence => $"{licence.Value}.txt");
        Assert.Equal(named.Distinct().Order(), Directory.GetFiles(Folder, "*.txt").Select(Path.GetFileName).Order());
    }

    /// <summary>What the command runs with that is not ours; a native file without "lib" and its suffixes.</summary>
    private static IEnumerable<string> Bundled()
    {
        var tests = new DirectoryInfo(AppContext.BaseDirectory);
        string path = Path.Combine(tests.Parent.Parent.FullName, "HeapLang.Tool", tests.Name, "heaplang.deps.json");
        JsonNode manifest = JsonNode.Parse(File.ReadAllText(path));
        foreach ((string library, JsonNode files) in manifest["targets"].AsObject().Last().Value.AsObject())
        {
            if ((string)manifest["libraries"][library]["type"] != "project")
            {
                yield return library.Split('/')[0];
            }

            foreach ((string file, _) in files["native"]?.AsObject() ?? [])
            {
                yield return Regex.Match(Path.GetFileName(file), "^(?:lib)?([^.]+)").Groups[1].Value;
            }
        }
    }
}
