using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Scripts;

/// <summary>Finds and reads the scripts that the command line names.</summary>
internal static class ScriptFiles
{
    private const string Extension = ".heap";
    private const string StandardInput = "-";

    public static bool HasExtension(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>What messages call the script at a path.</summary>
    public static string NameOf(string path) => path == StandardInput ? "<stdin>" : path;

    /// <summary>
    /// The files, and the scripts anywhere below the folders, each once and in an order that is the same everywhere.
    /// </summary>
    public static List<string> Expand(IEnumerable<string> paths) =>
    [
        .. paths.Select(RequireNotEmpty)
            .SelectMany(path => Directory.Exists(path) ? ScriptsBelow(path) : [path])
            .DistinctBy(path => path == StandardInput ? path : Path.GetFullPath(path)),
    ];

    /// <summary>Reads a script, or standard input for the path "-".</summary>
    public static SourceText Read(string path, Streams streams)
    {
        void Warn(InputException guess) =>
            streams.Complain($"{guess.Place}: {guess.Message}", guess.Hint, DiagnosticSeverity.Warning);

        string name = NameOf(RequireNotEmpty(path));
        return path == StandardInput
            ? new SourceText(name, TextDecoding.ReadScript(streams.OpenInput(), name, Warn))
            : new SourceText(name, TextDecoding.ReadScript(path, Warn), Path.GetFullPath(path));
    }

    /// <summary>A script that is given as an argument, where a file's name is a likely slip.</summary>
    public static SourceText FromText(string name, string text, string hintForFile) =>
        HasExtension(text) && File.Exists(text)
            ? throw new CommandException(ExitCode.Usage, $"this command takes a text, and {text} is a file")
            {
                Hint = hintForFile,
            }
            : new SourceText(name, text);

    private static string RequireNotEmpty(string path) =>
        path.Length > 0 ? path : throw new CommandException(ExitCode.Usage, "the path of a script is empty");

    // Links to folders are not followed, since they can lead in a circle.
    private static List<string> ScriptsBelow(string root)
    {
        var scripts = new List<string>();
        var folders = new Stack<string>([root]);
        while (folders.TryPop(out string? folder))
        {
            foreach (FileSystemInfo entry in VisibleEntries(folder))
            {
                if (entry is DirectoryInfo { LinkTarget: null })
                {
                    folders.Push(Path.Join(folder, entry.Name));
                }
                else if (entry is FileInfo && HasExtension(entry.Name))
                {
                    scripts.Add(Path.Join(folder, entry.Name));
                }
            }
        }

        scripts.Sort(StringComparer.Ordinal);
        return scripts.Count > 0
            ? scripts
            : throw new CommandException(ExitCode.Usage, $"there is no {Extension} file in {root}");
    }

    // To skip a folder that cannot be read would be to pass its tests unseen.
    private static FileSystemInfo[] VisibleEntries(string folder)
    {
        try
        {
            var options = new EnumerationOptions { IgnoreInaccessible = false };
            return new DirectoryInfo(folder).GetFileSystemInfos("*", options);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException(folder, "permission is denied");
        }
    }
}
