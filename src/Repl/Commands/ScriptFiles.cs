using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>Finds and reads the scripts that the command line names.</summary>
internal static class ScriptFiles
{
    public const string Extension = ".heap";

    /// <summary>
    /// The files, and the scripts anywhere below the folders, in an order that is the same everywhere.
    /// </summary>
    public static List<string> Expand(IEnumerable<string> paths)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
        };
        var files = new List<string>();
        foreach (string path in paths)
        {
            string[] found = Directory.Exists(path) ? Directory.GetFiles(path, "*" + Extension, options) : [path];
            files.AddRange(found.Length > 0
                ? found.Order(StringComparer.Ordinal)
                : throw new CommandException(ExitCode.Usage, $"there is no {Extension} file in {path}"));
        }

        return [.. files.Distinct()];
    }

    /// <summary>Reads a script, or standard input for the path "-".</summary>
    public static SourceText Read(string path, Streams streams)
    {
        void Warn(InputException guess) =>
            streams.Complain($"{guess.Place}: {guess.Message}", guess.Hint, DiagnosticSeverity.Warning);
        return path == "-"
            ? new SourceText("<stdin>", TextDecoding.ReadScript(streams.OpenInput(), "<stdin>", Warn))
            : new SourceText(path, TextDecoding.ReadScript(path, Warn), Path.GetFullPath(path));
    }

    /// <summary>A `--set` that no script takes is a slip, and running on with the default would hide it.</summary>
    public static void RequireParameters(IEnumerable<string> overridden, IReadOnlyCollection<string> declared)
    {
        if (overridden.Except(declared).FirstOrDefault() is { } unknown)
        {
            throw new CommandException(ExitCode.Usage, $"--set {unknown}: there is no `param {unknown}`")
            {
                Hint = Spelling.DidYouMean(unknown, declared) ?? $"a script declares one as `param {unknown} = …`.",
            };
        }
    }
}
