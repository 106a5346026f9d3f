using System.Text.RegularExpressions;

namespace HeapLang.Tool.Tests.Architecture;

/// <summary>Holds the code to the references that docs/contributing.md draws.</summary>
public sealed class ArchitectureTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "contributing.md"));
    private static readonly Sources Code = Sources.OfCheckout();

    /// <summary>The layer of each folder, from the rows "| Project | `A` ← `B`, `C` |".</summary>
    private static readonly Dictionary<Place, int> Layers = (
        from row in Regex.Matches(Page, @"(?m)^\| (\w+) \| (.*←.*) \|$")
        from layer in row.Groups[2].Value.Split('←').Index()
        from folder in Regex.Matches(layer.Item, "`(.+?)`")
        select (new Place(row.Groups[1].Value, folder.Groups[1].Value), layer.Index)).ToDictionary();

    [Fact]
    public void Projects_refer_to_each_other_as_drawn()
    {
        IEnumerable<string> actual =
            from folder in Directory.GetDirectories(Path.Combine(Repository.Root, "src"))
            from project in Directory.GetFiles(folder, "*.csproj")
            from reference in Regex.Matches(File.ReadAllText(project), @"<ProjectReference Include=""\.\./(\w+)/")
            select $"{Path.GetFileName(folder)} --> {reference.Groups[1]}";
        Assert.Equal(Regex.Matches(Page, @"\w+ --> \w+").Select(arrow => arrow.Value).Order(), actual.Order());
    }

    [Fact]
    public void Every_folder_is_drawn()
    {
        IEnumerable<Place> divided = Code.Places.GroupBy(place => place.Project)
            .Where(project => project.Count() > 1)
            .SelectMany(project => project);
        Assert.Equal(Layers.Keys.Select(place => $"{place}").Order(), divided.Select(place => $"{place}").Order());
    }

    [Fact]
    public void A_folder_uses_only_those_drawn_before_it() => AssertNone(Code.Breaches((user, used) =>
        user == used || user.Project != used.Project || !Layers.ContainsKey(user) || !Layers.ContainsKey(used)
        || Layers[used] < Layers[user]));

    [Theory]
    [InlineData("Antlr4", "Lang/Syntax")]
    [InlineData("Microsoft.CodeAnalysis", "Lang/Escapes")]
    [InlineData("Google.OrTools", "Solvers/.")]
    [InlineData("NetMQ", "Kernel/Messaging")]
    public void A_package_is_seen_in_one_place(string space, string place) =>
        Assert.Equal([place], Code.UsersOf(space).Select(user => $"{user}"));

    [Fact]
    public void In_the_language_only_the_library_draws_and_evaluation_knows_no_files() => AssertNone(
        Code.Breaches((user, used) => (user, used.Project) switch
        {
            (("Lang", "Evaluation"), "Formats") => false,
            (("Lang", not "Library"), "Drawing") => false,
            _ => true,
        }));

    [Fact]
    public void The_namespace_of_an_internal_algorithm_is_its_folder() => AssertNone(
        from file in Code.InternalFiles()
        where file.Path.StartsWith("Algorithms/", StringComparison.Ordinal)
        where file.Namespace != "HeapLang." + string.Join('.', file.Path.Split('/')[..^1])
        select $"{file.Path} is in {file.Namespace}");

    [Theory]
    [InlineData("High field;", true)]
    [InlineData("int field = High.Constant;", true)]
    [InlineData("int Method() => 1.Twice();", true)]
    [InlineData("int Method() => 1.Half;", true)]
    [InlineData("int Method(int High) => High; // High", false)]
    public void References_are_found_within_one_namespace(string member, bool isBreach)
    {
        var code = new Sources(
        [
            ("P/Low/Low.cs", $"namespace N; class Low {{ {member} }}"),
            ("P/High/High.cs", "namespace N; class High { public const int Constant = 1; }"),
            ("P/High/A.cs", "namespace N; static class A { public static int Twice(this int x) => x; }"),
            ("P/High/B.cs", "namespace N; static class B { extension(int x) { public int Half => x; } }"),
        ]);
        Assert.Equal(isBreach, code.Breaches((user, used) => user == used || used.Folder == "Low").Any());
    }

    private static void AssertNone(IEnumerable<string> breaches)
    {
        string found = string.Join('\n', breaches.Distinct());
        Assert.True(found.Length == 0, found);
    }
}
