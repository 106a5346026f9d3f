using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>What the headings of an edge table say about its columns.</summary>
internal static partial class EndNames
{
    private static readonly (string From, string To)[] UsualPairs =
    [
        ("SOURCE", "TARGET"), ("CHILD", "PARENT"), ("FROM", "TO"), ("SRC", "DST"), ("SOURCE", "DESTINATION"),
        ("FROMNODEID", "TONODEID"), ("NODE1", "NODE2"), ("ID1", "ID2"), ("TAIL", "HEAD"),
    ];

    /// <summary>The columns with a usual pair of names, such as source and target.</summary>
    public static (int From, int To)? Usual(string[] headings) => Find(Array.ConvertAll(headings, Words.Fold));

    /// <summary>The columns with such names and a word like id after them, as in source_id.</summary>
    public static (int From, int To)? WithSuffix(string[] headings) =>
        Find(Array.ConvertAll(headings, heading => Suffix().Replace(Words.Fold(heading), "")));

    /// <summary>Whether two headings belong together, as u and v, gene1 and gene2, or left and right.</summary>
    public static bool AreTwins(string first, string second) =>
        (Words.Fold(first), Words.Fold(second)) is ("LEFT", "RIGHT") or ("START", "END") or ("FIRST", "SECOND")
        || (first.Length == second.Length && first.Length > 0
            && first.AsSpan(..^1).SequenceEqual(second.AsSpan(..^1)) && second[^1] == first[^1] + 1);

    public static bool NamesRows(string heading) => Index().IsMatch(Words.Fold(heading));

    public static bool NamesWeights(string heading) => Weight().IsMatch(Words.Fold(heading));

    private static (int, int)? Find(string[] names) => UsualPairs
        .Select(pair => ((int From, int To)?)(names.IndexOf(pair.From), names.IndexOf(pair.To)))
        .FirstOrDefault(found => found is ( >= 0, >= 0));

    [GeneratedRegex("(?<=.)(NODE|VERTEX)?(ID|NAME|LABEL|INDEX|NODE|VERTEX)$")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"^((EDGE|ARC|LINK|ROW)(ID|NO|NR|INDEX|NUMBER)?|INDEX|IDX|EID|NO\.?|NR\.?|UNNAMED:0|\.\.\.1|)$")]
    private static partial Regex Index();

    [GeneratedRegex("^(W|N|WT)$|WEIGHT|COST|LENGTH|DIST|CAPACITY|VALUE|SCORE|COUNT|TIME|YEAR|RATING|SIZE|AMOUNT|FLOW")]
    private static partial Regex Weight();
}
