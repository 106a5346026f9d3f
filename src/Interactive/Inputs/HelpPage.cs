using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Interactive;

/// <summary>What the REPL says about itself.</summary>
internal static class HelpPage
{
    public const string FirstQuery = "witness lhs [1, 5, 3, 2, 4]";
    private const int UsageWidth = 14;

    private static readonly (string Keys, string Summary)[] Keys =
    [
        ("Tab", @"complete a name or a path; \gamma and Tab gives γ"),
        ("Up, Ctrl-R", "recall or search earlier inputs"),
        ("Alt-Enter", "start another line without running the input"),
        ("Ctrl-C", "clear the input, or stop a query and see its bounds"),
    ];

    public static string Version => typeof(HelpPage).Assembly.GetName().Version!.ToString(3);

    public static string Banner => $"""
        HeapLang {Version}. :help for help, Ctrl-D to leave.
        Try: {FirstQuery}
        """;

    public static string Overview(bool listsKeys) => string.Join('\n',
    [
        $"Enter a statement or an expression. `{InputRunner.LastValue}` is the last value.",
        "",
        "Commands",
        .. MetaCommands.All.Select(command => Row(command.Usage, command.Summary)),
        "",
        .. listsKeys ? Keys.Select(key => Row(key.Keys, key.Summary)).Prepend("Keys").Append("") : [],
        "Queries, which `witness` or `bounds` may precede",
        $"  {string.Join(", ", Catalogue.Queries.Select(query => query.Name))}",
        "",
        "`:help lhs` explains a name, `:help random` searches, and `:help functions` lists the functions.",
    ]);

    /// <exception cref="CommandException">There is no such topic.</exception>
    public static string On(string topic, Dictionary<string, Binding> bindings)
    {
        if (bindings.TryGetValue(topic, out Binding defined))
        {
            return $"{defined.Definition}\n\n{HelpTopics.Find(topic)}";
        }

        if (topic == "functions")
        {
            return string.Join('\n', Catalogue.Areas.Select(area =>
                $"{area.Area}\n  {string.Join(", ", area.Functions.Select(function => function.Name))}"));
        }

        MetaCommand? command = Array.Find(MetaCommands.All, each => each.Name == topic.TrimStart(':'));
        string? page = HelpTopics.Find(topic) ?? (command is null ? null : Row(command.Usage, command.Summary));
        return page ?? HelpTopics.Search(topic) ?? throw new CommandException(
            ExitCode.Usage, $"there is no help on `{topic}`")
        {
            Hint = Spelling.DidYouMean(topic, HelpTopics.Names) ?? "`:help functions` lists the functions.",
        };
    }

    private static string Row(string usage, string summary) => $"  {usage,-UsageWidth}{summary}";
}
