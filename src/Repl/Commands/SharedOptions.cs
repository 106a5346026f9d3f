using System.CommandLine;
using System.Globalization;
using HeapLang.Hosting;
using HeapLang.Solvers;
using HeapLang.Syntax;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>The options that every command which computes takes.</summary>
internal sealed class SharedOptions
{
    private const int MaxDepth = 100_000;
    private const int MostThreads = 4096;

    private readonly Option<bool> _json = new("--json") { Description = "Print each value as one line of JSON." };
    private readonly Option<bool> _noCSharp = new("--no-csharp") { Description = "Refuse C# escapes." };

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
        Backend = new OrToolsBackend(),
    };

    public Option<string[]> Set { get; } =
        new("--set") { Description = "Give a `param` another value.", HelpName = "name=value" };

    /// <summary>A whole number option's value, or null when it is not given.</summary>
    public static long? Count(ParseResult parsed, Option<string> option, long least, long most) => Read<long>(
        parsed,
        option,
        most == long.MaxValue ? $"a whole number of at least {least}" : $"a whole number from {least} to {most}",
        text =>
            long.TryParse(text, CultureInfo.InvariantCulture, out long count) && count >= least && count <= most
                ? count
                : null);

    public void AddTo(RootCommand root)
    {
        foreach (Option option in new Option[] { _json, _timeout, _maxMemory, _threads, _noCSharp })
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    public HeapOptions Options(ParseResult parsed) => DefaultOptions with
    {
        Timeout = Read(parsed, _timeout, "a duration such as 500ms, 30s or 2min", Durations.Parse),
        MaxMemory = Read(parsed, _maxMemory, "a size such as 500MB or 2GB", ParseSize),
        Threads = (int?)Count(parsed, _threads, 1, MostThreads),
        AllowCSharp = !parsed.GetValue(_noCSharp),
    };

    public Session NewSession(ParseResult parsed, Streams streams) =>
        new(Options(parsed), new CommandOutput(streams, WantsJson(parsed)), streams.OpenInput);

    public Dictionary<string, string> Overrides(ParseResult parsed)
    {
        var overrides = new Dictionary<string, string>();
        foreach (string setting in parsed.GetValue(Set) ?? [])
        {
            overrides[setting.Split('=')[0].Trim()] = setting.Split('=', 2) is [not "", var value]
                ? value
                : throw new CommandException(ExitCode.Usage, $"--set takes name=value, not `{setting}`");
        }

        return overrides;
    }

    private static T? Read<T>(ParseResult parsed, Option<string> option, string wanted, Func<string, T?> parse)
        where T : struct => parsed.GetValue(option) is not { } text
            ? null
            : parse(text) ?? throw new CommandException(ExitCode.Usage, $"{option.Name} takes {wanted}, not `{text}`");

    // Memory is sold in powers of two, so GB means GiB here.
    private static long? ParseSize(string text)
    {
        int unitStart = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        int power = unitStart <= 0 ? -1 : text[unitStart..].Trim().ToUpperInvariant() switch
        {
            "B" => 0,
            [var prefix, .. "" or "B" or "IB"] when "KMGT".Contains(prefix) => "KMGT".IndexOf(prefix) + 1,
            _ => -1,
        };
        return power >= 0 && double.TryParse(text[..unitStart], CultureInfo.InvariantCulture, out double count)
            && count * Math.Pow(1024, power) is >= 1 and < 1e18 and var bytes ? (long)bytes : null;
    }
}
