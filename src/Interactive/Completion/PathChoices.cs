using HeapLang.Values;

namespace HeapLang.Tool.Interactive;

/// <summary>Completes the last part of a path. A folder gets a slash; hidden files need their dot typed.</summary>
internal static class PathChoices
{
    /// <summary>For a path that follows a command, from an offset up to the cursor.</summary>
    public static Choices Bare(string text, int start, int cursor) =>
        Complete(text, start, cursor, MetaCommands.PathOf, name => name);

    /// <summary>For a path inside a text, where some characters are escaped.</summary>
    public static Choices Quoted(string text, int start, int cursor) => Complete(
        text,
        start,
        cursor,
        folder => folder.Replace("\\{", "{").Replace("\\\"", "\"").Replace(@"\\", @"\"),
        name => Scalars.Quoted(name)[1..^1]);

    private static Choices Complete(
        string text, int start, int cursor, Func<string, string> read, Func<string, string> spell)
    {
        int nameStart = start + text.AsSpan(start..cursor).LastIndexOf('/') + 1;
        IEnumerable<Choice> entries = Entries(nameStart == start ? "." : read(text[start..nameStart]))
            .Where(name => nameStart < cursor || !name.StartsWith('.'))
            .Order(StringComparer.Ordinal)
            .Select(name => new Choice(spell(name)));
        return Choices.Matching(text, nameStart, cursor, entries);
    }

    private static List<string> Entries(string folder)
    {
        try
        {
            return [.. new DirectoryInfo(folder).EnumerateFileSystemInfos()
                .Select(entry => entry is DirectoryInfo ? entry.Name + "/" : entry.Name)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
