using System.Text;
using HeapLang.Algorithms;
using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Library;
using HeapLang.Limits;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;
using HeapLang.ValueText;

namespace HeapLang.Tool.Interactive;

/// <summary>What follows a command's word.</summary>
internal enum ArgumentKind
{
    None,
    Topic,
    Code,
    File,
}

/// <summary>A command of the REPL, declared once for running, help and completion.</summary>
/// <param name="Name">The word after the colon.</param>
/// <param name="Takes">What follows it.</param>
/// <param name="Placeholder">The argument as help shows it, in brackets if it may be left out.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Run">Does it.</param>
internal sealed record MetaCommand(
    string Name, ArgumentKind Takes, string Placeholder, string Summary, Action<MetaCommands, Input> Run)
{
    public string Usage => $":{Name} {Placeholder}".TrimEnd();

    public bool NeedsArgument => Placeholder is [not '[', ..];
}

/// <summary>The commands that start with a colon. Their remarks are no results, and go to the error stream.</summary>
/// <param name="runner">What they work on.</param>
/// <param name="streams">Where they write.</param>
/// <param name="columns">Gives the width that their output should fit.</param>
/// <param name="asJson">Whether each line of output must be JSON.</param>
internal sealed class MetaCommands(InputRunner runner, Streams streams, Func<int> columns, bool asJson)
{
    public static readonly MetaCommand[] All =
    [
        new("help", ArgumentKind.Topic, "[NAME]", "this page, or a query, function, clause or keyword",
            (commands, input) => commands.Help(input.Argument.Trim())),
        new("type", ArgumentKind.Code, "EXPR", "the type of an expression, without running it",
            (commands, input) => commands.ShowType(input)),
        new("vars", ArgumentKind.None, "", "the variables and functions defined so far",
            (commands, _) => commands.ListVariables()),
        new("time", ArgumentKind.Code, "[CODE]", "how long the code takes, or how long the last input took",
            (commands, input) => commands.Time(input)),
        new("load", ArgumentKind.File, "FILE", "run a script, and keep what it defines",
            (commands, input) => commands.Load(PathOf(input.Argument))),
        new("save", ArgumentKind.File, "FILE", "write the inputs that succeeded as a script",
            (commands, input) => commands.Save(PathOf(input.Argument))),
        new("reset", ArgumentKind.None, "", "forget all variables, and the inputs to save",
            (commands, _) => commands.Reset()),
        new("quit", ArgumentKind.None, "", "leave, as Ctrl-D does", (commands, _) => commands.HasQuit = true),
    ];

    public bool HasQuit { get; private set; }

    /// <summary>Whether the inputs come through the line editor, whose keys help then lists.</summary>
    public bool HasKeys { get; init; } = true;

    /// <summary>The one command whose name starts with the word.</summary>
    public static MetaCommand? Find(string word) =>
        Array.FindAll(All, command => command.Name.AsSpan().StartsWith(word)) is [var only] ? only : null;

    /// <summary>A path as it follows a command: perhaps in quotes, and with `~` for the home folder.</summary>
    public static string PathOf(string argument)
    {
        string path = argument.Trim() is ['"', .. var quoted, '"'] ? quoted : argument.Trim();
        return path is ['~', '/', .. var rest]
            ? Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), rest)
            : path;
    }

    /// <summary>Runs a command, or a piece of script.</summary>
    public void Perform(Input input)
    {
        if (input.Command is not null)
        {
            Run(input);
        }
        else if (!string.IsNullOrWhiteSpace(input.Text))
        {
            runner.Run(input.Source);
        }
    }

    private void Run(Input input)
    {
        string word = input.Command!;
        MetaCommand command = Find(word) ?? throw new CommandException(ExitCode.Usage, $"there is no command `:{word}`")
        {
            Hint = Spelling.DidYouMean($":{word}", All.Select(each => $":{each.Name}"))
                ?? "`:help` lists the commands.",
        };
        bool hasArgument = (command.Takes == ArgumentKind.File ? PathOf(input.Argument) : input.Argument).Length > 0;
        if (hasArgument ? command.Takes == ArgumentKind.None : command.NeedsArgument)
        {
            throw new CommandException(ExitCode.Usage, $"this command is written `{command.Usage}`");
        }

        command.Run(this, input);
    }

    private void Help(string topic)
    {
        string page = topic.Length == 0 ? HelpPage.Overview(HasKeys) : HelpPage.On(topic, runner.Session.Bindings);
        foreach (string line in page.TrimEnd().Split('\n'))
        {
            string words = line.TrimStart(' ');
            string indent = line[..^words.Length];
            Say(WordWrap.Rows(words, columns() - 1, indent, indent));
        }
    }

    private void ShowType(Input input)
    {
        Signature[] forms = SignaturesOf(input.Argument.Trim());
        Say(forms.Length > 0 ? forms.Select(form => $"{form}") : [$"{runner.TypeOf(input.Source)}"]);
    }

    private Signature[] SignaturesOf(string name)
    {
        if (runner.Session.Bindings.TryGetValue(name, out Binding defined))
        {
            return defined.Definition.Signature is { } signature ? [signature] : [];
        }

        return [.. Catalogue.FindFunction(name)?.Overloads.Select(overload => overload.Signature) ?? []];
    }

    private void ListVariables()
    {
        var meter = new Meter(SolveOptions.Default);
        int width = columns() - 1;
        Say(runner.Session.Bindings.Values
            .OrderBy(binding => binding.Definition.Name, StringComparer.Ordinal)
            .Select(binding => binding.Definition.Type is { } type
                ? $"{binding.Definition} = {LiteralWriter.Write(binding.Value, type, meter, width)}"
                : $"{binding.Definition}")
            .Select(line => Cells.Clip(line, width)));
        if (runner.Session.Bindings.Count == 0)
        {
            streams.Note("nothing is defined yet");
        }
    }

    private void Time(Input input)
    {
        if (input.Argument.Length > 0)
        {
            runner.Run(input.Source);
        }

        streams.Note(runner.LastTime switch
        {
            null => "nothing has run yet",
            { TotalSeconds: >= 1 } time => $"took {time.TotalSeconds:0.00} s",
            { } time => $"took {time.TotalMilliseconds:0.0} ms",
        });
    }

    // The path "-" would be the REPL's own input.
    private void Load(string path) => runner.Run(ScriptFiles.Read(path == "-" ? "./-" : path, streams));

    private void Save(string path)
    {
        string fullPath = Path.GetFullPath(path);
        string script = runner.Transcript.Script(
            Path.GetDirectoryName(fullPath) ?? fullPath,
            warning => streams.Complain(warning, severity: DiagnosticSeverity.Warning));
        if (script.Length == 0)
        {
            throw new CommandException(ExitCode.Usage, "there is nothing to save yet");
        }

        string verb = File.Exists(fullPath) ? "replaced" : "wrote";
        OutputFile.Replace(fullPath, path, stream => stream.Write(Encoding.UTF8.GetBytes(script)));
        streams.Note($"{verb} {path}: {DisplayText.Counted(script.Count(unit => unit == '\n'), "line")}");
    }

    private void Reset()
    {
        runner.Reset();
        streams.Note("all variables are forgotten");
    }

    private void Say(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            streams.WriteLine(asJson ? QuotedText.Write(line) : line);
        }
    }
}
