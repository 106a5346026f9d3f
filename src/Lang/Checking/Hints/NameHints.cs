using HeapLang.Diagnostics;
using HeapLang.Library;
using HeapLang.Syntax;

namespace HeapLang.Checking;

/// <summary>The hint for a name that is not defined.</summary>
internal static class NameHints
{
    /// <summary>Other languages' constants, in lower case, and the code for each. A test runs it.</summary>
    public static readonly Dictionary<string, string> Constants = new()
    {
        ["pi"] = "3.141592653589793",
        ["infinity"] = "inf",
        ["oo"] = "inf",
        ["golden_ratio"] = "(1 + sqrt(5)) / 2",
        ["goldenratio"] = "(1 + sqrt(5)) / 2",
    };

    /// <param name="name">The name.</param>
    /// <param name="own">Those that the script and the engine define.</param>
    /// <param name="isCalled">Whether it stands before parentheses.</param>
    public static string? For(string name, IEnumerable<string> own, bool isCalled)
    {
        string lower = name.ToLowerInvariant();
        string? foreign = ForeignCalls.Example(name) is { } code ? $"here that is written as in `{code}`." : null;
        IEnumerable<string> builtIn = Catalogue.Functions.Select(function => function.Name).Concat(Scanner.Keywords);
        return (isCalled ? foreign : null)
            ?? Spelling.DidYouMean(name, own)
            ?? (Constants.TryGetValue(lower, out string? value) ? $"write `{value}`." : null)
            ?? Remark(lower)
            ?? (ForeignCalls.BuiltInLike(name) is { } known && name.Length > 1 ? $"did you mean `{known}`?" : null)
            ?? (name.Length > 2 ? foreign : null)
            ?? Spelling.DidYouMean(name, builtIn);
    }

    private static string? Remark(string name) => name switch
    {
        "none" or "null" or "nil" => "there is no null. The empty list `[]` can stand for none.",
        "dict" or "dictionary" => "a record `{ a: 1 }` has named fields, and `tally` and `group` give lists of pairs.",
        "help" => "in the REPL, `:help lhs` explains a name, and `:help random` searches for a word.",
        _ => null,
    };
}
