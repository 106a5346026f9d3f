using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>The first line of an edge list from KONECT, such as <c>% bip unweighted</c>.</summary>
internal static partial class KonectHeader
{
    public static bool IsIn(string text) => Start().IsMatch(text);

    /// <summary>Whether the graph has two sides, each of which numbers its vertices from 1.</summary>
    public static bool IsBipartite(string text) => Start().Match(text).Groups[1].ValueSpan is "bip";

    [GeneratedRegex(@"\A\s*%+ *(sym|asym|bip)( +[a-z]+)? *\n")]
    private static partial Regex Start();
}
