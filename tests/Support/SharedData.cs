using Xunit;

namespace HeapLang.Testing;

/// <summary>Finds the outside data with known answers, which is not part of the repository.</summary>
public static class SharedData
{
    /// <summary>
    /// The full path of a data file or folder. Skips the running test when there is no data, but fails it when
    /// HEAPLANG_DATA names a folder that is missing.
    /// </summary>
    public static string Find(string relativePath)
    {
        string named = Environment.GetEnvironmentVariable("HEAPLANG_DATA");
        string root = string.IsNullOrEmpty(named) ? Path.Combine(Repository.Root, "..", "shared", "data") : named;
        if (!Directory.Exists(root))
        {
            Assert.SkipWhen(string.IsNullOrEmpty(named), "No outside data: set HEAPLANG_DATA to its folder.");
            Assert.Fail($"HEAPLANG_DATA names a missing folder: {root}");
        }

        return Path.GetFullPath(Path.Combine(root, relativePath));
    }

    /// <summary>The rows of a tab-separated file, each by column name.</summary>
    public static List<Dictionary<string, string>> Table(string relativePath)
    {
        string[][] lines = [.. File.ReadLines(Find(relativePath)).Select(line => line.Split('\t'))];
        return [.. lines.Skip(1).Select(row => lines[0].Zip(row).ToDictionary())];
    }
}
