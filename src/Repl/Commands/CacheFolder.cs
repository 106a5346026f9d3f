namespace HeapLang.Tool.Commands;

/// <summary>Where the command keeps compiled escapes.</summary>
internal static class CacheFolder
{
    /// <summary>The folder that HEAPLANG_CACHE names, or else one in the user's own cache; null for none.</summary>
    public static string? ForEscapes() => Environment.GetEnvironmentVariable("HEAPLANG_CACHE") switch
    {
        null or "" => OfUser() is { } cache && Path.IsPathRooted(cache)
            ? Path.Join(cache, "heaplang", "escapes")
            : null,
        "off" => null,
        var chosen => chosen,
    };

    // Only the environment is read, since every command asks this at its start.
    private static string? OfUser() =>
        OperatingSystem.IsWindows() ? Environment.GetEnvironmentVariable("LOCALAPPDATA")
        : OperatingSystem.IsMacOS() ? InHome("Library/Caches")
        : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] cache ? cache
        : InHome(".cache");

    private static string InHome(string folder) => Path.Join(Environment.GetEnvironmentVariable("HOME"), folder);
}
