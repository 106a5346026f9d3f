using System.Text;
using System.Text.Json.Nodes;
using HeapLang.Formats;

namespace HeapLang.Kernel;

/// <summary>The file by which Jupyter finds the kernel.</summary>
internal static class KernelSpec
{
    public const string Name = "heaplang";

    /// <summary>Writes the file, and gives its folder.</summary>
    /// <param name="prefix">The root of an installation, such as a Python environment; null for this user.</param>
    /// <param name="arguments">What this program is to be started with, before the connection file.</param>
    public static string Install(string? prefix, IEnumerable<string> arguments)
    {
        string folder = Path.GetFullPath(
            Path.Join(prefix is null ? UserData() : Path.Join(prefix, "share", "jupyter"), "kernels", Name));
        string[] command = [.. Program(), .. arguments, "{connection_file}"];
        var spec = new JsonObject
        {
            ["argv"] = new JsonArray([.. command.Select(word => (JsonNode)word)]),
            ["display_name"] = "HeapLang",
            ["language"] = Name,
            ["interrupt_mode"] = "message",
        };

        // Jupyter may be started from where this is not set, and the program cannot find .NET without it.
        if (Variable("DOTNET_ROOT") is { } root)
        {
            spec["env"] = new JsonObject { ["DOTNET_ROOT"] = root };
        }

        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure))
        {
            throw InputException.From(folder, folder, failure);
        }

        string path = Path.Join(folder, "kernel.json");
        byte[] text = Encoding.UTF8.GetBytes(spec.ToJsonString(new() { WriteIndented = true }) + "\n");
        OutputFile.Replace(path, path, stream => stream.Write(text));
        return folder;
    }

    // The portable tool is a library that `dotnet` runs.
    private static string[] Program() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Path.GetFullPath(Environment.GetCommandLineArgs()[0])]
        : [Environment.ProcessPath!];

    private static string UserData()
    {
        string home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Variable("JUPYTER_DATA_DIR") ?? (
            OperatingSystem.IsWindows() ? Path.Join(Variable("APPDATA") ?? home, "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Join(home, "Library", "Jupyter")
            : Path.Join(Variable("XDG_DATA_HOME") ?? Path.Join(home, ".local", "share"), "jupyter"));
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
