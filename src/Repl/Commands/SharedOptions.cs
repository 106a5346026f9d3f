using System.CommandLine;
using HeapLang.Hosting;
using HeapLang.Solvers;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>The options that every command which computes takes.</summary>
internal sealed class SharedOptions
{
    private const int MaxDepth = 100_000;
    private const int MostThreads = 4096;

    private readonly Option<bool> _json = Switch("--json", "Print each value as one line of JSON.");
    private readonly Option<bool> _noCSharp = Switch("--no-csharp", "Refuse C# escapes.");

    private readonly Option<string> _timeout = new("--timeout")
    {
        Description = "Stop after this long, such as 500ms, 30s or 2min.",
        HelpName = "time",
    };

    private readonly Option<string> _maxMemory = new("--max-memory")
    {
        Description = "Stop before holding more than this, such as 500MB or 2GB. By default half of the machine's.",
        HelpName = "size",
    };

    private readonly Option<string> _threads = new("--threads")
    {
        Description = "Use at most this many threads. By default one for each core.",
        HelpName = "n",
    };

    /// <summary>What holds when no option is given.</summary>
    public static HeapOptions DefaultOptions => new()
    {
        Timeout = null,
        MaxMemory = null,
        MaxDepth = MaxDepth,
        AllowFiles = true,
        AllowCSharp = true,
        EscapeCacheFolder = CacheFolder.ForEscapes(),
        Backend = new OrToolsBackend(),
    };

    public Option<string[]> Set { get; } =
        new("--set") { Description = "Give a `param` another value.", HelpName = "name=value" };

    /// <summary>An option with no value. By default it would take the `true` of `eval --json true` for one.</summary>
    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>The argument of a command that takes any number of scripts.</summary>
    public static Argument<string[]> PathsArgument() => new("path")
    {
        Description = "Scripts, folders of them, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    public Command AddTo(Command command)
    {
        command.Options.Add(_json);
        return AddLimitsTo(command);
    }

    /// <summary>For a command that prints no values.</summary>
    public Command AddLimitsTo(Command command)
    {
        Option[] options = [_timeout, _maxMemory, _threads, _noCSharp];
        Array.ForEach(options, command.Options.Add);
        return command;
    }

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    public HeapOptions Options(ParseResult parsed) => DefaultOptions with
    {
        Timeout = parsed.Duration(_timeout),
        MaxMemory = parsed.Size(_maxMemory),
        Threads = (int?)parsed.Count(_threads, 1, MostThreads),
        AllowCSharp = !parsed.GetValue(_noCSharp),
    };

    public Session NewSession(ParseResult parsed, Streams streams) =>
        new(Options(parsed), new CommandOutput(streams, WantsJson(parsed)), streams.OpenInput);

    public Dictionary<string, string> Overrides(ParseResult parsed)
    {
        var overrides = new Dictionary<string, string>();
        foreach (string setting in parsed.GetValue(Set) ?? [])
        {
            if (setting.Split('=', 2) is not [var name, var value] || string.IsNullOrWhiteSpace(name))
            {
                throw OptionValues.Refusal(Set, "name=value", setting);
            }

            overrides[name.Trim()] = value;
        }

        return overrides;
    }
}
