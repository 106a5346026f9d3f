using System.CommandLine;
using System.Globalization;
using HeapLang.Syntax;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>Reads the values of options. One that is not given is null, and a bad one is a usage error.</summary>
internal static class OptionValues
{
    private const string SizePrefixes = "KMGT";

    public static long? Count(this ParseResult parsed, Option<string> option, long least, long most)
    {
        string range = most == long.MaxValue ? $"of at least {least}" : $"from {least} to {most}";
        return parsed.Read<long>(option, $"a whole number {range}", text =>
            long.TryParse(text, CultureInfo.InvariantCulture, out long count) && count >= least && count <= most
                ? count
                : null);
    }

    public static TimeSpan? Duration(this ParseResult parsed, Option<string> option) =>
        parsed.Read(option, "a duration such as 500ms, 30s or 2min", Durations.Parse);

    public static long? Size(this ParseResult parsed, Option<string> option) =>
        parsed.Read(option, "a size such as 500MB or 2GB", ParseSize);

    /// <summary>A path to write to. Where it was forgotten, the parser hands over the next option instead.</summary>
    public static string? OutputPath(this ParseResult parsed, Option<string> option)
    {
        string? path = parsed.GetValue(option);
        return path is "" or ['-', ..] ? throw Refusal(option, $"the name of a {option.HelpName}", path) : path;
    }

    public static T? Read<T>(this ParseResult parsed, Option<string> option, string wanted, Func<string, T?> parse)
        where T : struct =>
        parsed.GetValue(option) is { } text ? parse(text) ?? throw Refusal(option, wanted, text) : null;

    public static CommandException Refusal(Option option, string wanted, string given) =>
        new(ExitCode.Usage, $"{option.Name} takes {wanted}, not `{given}`");

    // Memory is sold in powers of two, so GB means GiB here.
    private static long? ParseSize(string text)
    {
        int unitStart = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        int? power = text[unitStart..].Trim().ToUpperInvariant() switch
        {
            "B" => 0,
            [var prefix, .. "" or "B" or "IB"] when SizePrefixes.Contains(prefix) => SizePrefixes.IndexOf(prefix) + 1,
            _ => null,
        };

        // With separators of thousands allowed, 1,5GB would be 15GB.
        if (power is null
            || !double.TryParse(text[..unitStart], NumberStyles.Float, CultureInfo.InvariantCulture, out double count))
        {
            return null;
        }

        double bytes = count * Math.Pow(1024, power.Value);
        return bytes is >= 1 and < 1e18 ? (long)bytes : null;
    }
}
