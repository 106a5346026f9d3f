using System.Text.RegularExpressions;
using HeapLang.Diagnostics;

namespace HeapLang.Checking;

/// <summary>A way of writing something that comes from another language, and how it is written here.</summary>
/// <param name="pattern">
/// A regular expression for it. A space stands for any white space or none, and NAME, OPERAND, ARGUMENT, INSIDE and
/// QUERY for those parts of a script; with `?` after it, the part is as short as it can be.
/// </param>
/// <param name="advice">What to say, with `@` where the mended code goes.</param>
/// <param name="mend">That code, from the match and the names that the script defines; null for no such case.</param>
internal sealed class Habit(string pattern, string advice, Func<Match, Predicate<string>, string?> mend)
{
    private const string Name = @"[\p{L}_][\p{L}\p{N}_]*";
    private const string Text = "\"[^\"]*\"";
    private const string Brackets =
        $@"[(\[{{](?>{Text}|[^()\[\]{{}}""]+|[(\[{{](?<open>)|[)\]}}](?<-open>))*(?(open)(?!))[)\]}}]";
    private const string InArgument = $@"(?>{Text}|[^()\[\]{{}},;""]|{Brackets})";

    private static readonly (string Word, string Pattern)[] Parts =
    [
        ("NAME", $@"\b(?>{Name})"),
        ("OPERAND", $@"(?<![\w.)\]])(?>{Name}|\d+|{Text}|{Brackets})(?:{Brackets}|\.(?>{Name}))*"),
        ("ARGUMENT?", $@"(?!\s){InArgument}+?"),
        ("ARGUMENT", $@"(?!\s){InArgument}+"),
        ("INSIDE?", $"(?:{InArgument}|[,;])*?"),
        ("INSIDE", $"(?:{InArgument}|[,;])*"),
        ("QUERY", @"\b(?:(?:witness|bounds)\s+)?(?:heapable|lhs|heaps|alpha|mbt|treewidth)\b"),
    ];

    // Most habits are never asked about a given error.
    private readonly Lazy<Regex> _regex = new(() => Compile(pattern));

    /// <summary>A habit whose code is a template such as `[$1]`.</summary>
    public Habit(string pattern, string advice, string code)
        : this(pattern, advice, (match, _) => match.Result(code))
    {
    }

    /// <summary>The errors that it explains. With none, or if it is always wrong, it explains syntax errors.</summary>
    public Code[] Causes { get; init; } = [];

    /// <summary>Whether it is wrong wherever it stands, and so is mended inside the code of another hint too.</summary>
    public bool IsAlwaysWrong { get; init; }

    public static Regex Compile(string pattern) => new(Parts.Aggregate(
        pattern.Replace(" ", @"\s*"), (expanded, part) => expanded.Replace(part.Word, $"(?:{part.Pattern})")));

    public bool Explains(Code code) =>
        Causes.Contains(code) || (code <= Code.BadNumber && (Causes.Length == 0 || IsAlwaysWrong));

    public string Hint(string code) => advice.Replace("@", $"`{code}`");

    /// <summary>What looks like it in a line, outside texts, from left to right. These may overlap.</summary>
    public IEnumerable<Match> Matches(string line)
    {
        Regex regex = _regex.Value;
        for (Match match = regex.Match(line); match.Success; match = regex.Match(line, match.Index + 1))
        {
            if (line.AsSpan(0, match.Index).Count('"') % 2 == 0)
            {
                yield return match;
            }
        }
    }

    /// <summary>The code to write in place of a match; null if it is no case of this habit after all.</summary>
    public string? Mend(Match match, Predicate<string> isDefined) =>
        mend(match, isDefined) is { } code && code != match.Value ? code.Trim() : null;
}
