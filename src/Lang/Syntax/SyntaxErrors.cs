using System.Text;
using HeapLang.Diagnostics;
using HeapLang.Formats;

namespace HeapLang.Syntax;

/// <summary>The wording of syntax errors.</summary>
internal static class SyntaxErrors
{
    public const string FunctionParameterHint =
        "the type of a function is never written. To take one, use `=>`, as in `let apply = (f, x) => f(x)`.";

    public static Problem Unexpected(string expected, string found, string? hint) =>
        new(Code.UnexpectedToken, $"expected {expected}, but found {found}", hint);

    public static Problem NoSubject(string query) =>
        new(Code.UnexpectedToken, $"expected the subject of `{query}` first in these parentheses, without a name");

    public static Problem UnnamedClause(string query) => new(
        Code.UnexpectedToken,
        $"`{query}` has one subject, and takes all else by name",
        "write the clause's name before it, such as `arity:` or `within:`.");

    public static Problem NotPlainText(string what) => new(
        Code.UnexpectedToken, $"{what} cannot hold an expression", "write `\\{` for the brace itself.");

    public static Problem StrayCharacter(string character)
    {
        Rune rune = character.EnumerateRunes().First();
        string shown = rune.Value is > ' ' and < 127 ? $"`{rune}`" : $"`{rune}` (U+{rune.Value:X4})";
        return new(Code.StrayCharacter, $"the character {shown} has no meaning here", character switch
        {
            "&" => "write `and`.",
            "|" => "write `or`, or `|>` for a pipe.",
            "!" or "¬" => "write `not`, or `!=` to compare.",
            "'" or "“" or "”" or "‘" or "’" or "`" => "text stands in straight double quotes: \"…\".",
            "−" or "–" or "—" => "write the plain minus sign `-`, twice for an edge.",
            "→" => "write `->`.",
            "≤" => "write `<=`.",
            "≥" => "write `>=`.",
            "≠" => "write `!=`.",
            "∞" => "write `inf`.",
            _ => null,
        });
    }

    public static Problem Unclosed(string opener) => new(Code.Unclosed, $"this `{opener}` is never closed");

    public static Problem UnclosedText(bool isInHole) => new(
        Code.Unclosed,
        "this text is not closed on its line",
        isInHole
            ? "in a text, `{` starts an expression. Write `\\{` for the brace itself."
            : "write `\\n` for a line break.");

    public static Problem UnclosedEscape() => new(Code.Unclosed, "this C# escape is never closed");

    public static Problem Unopened(string closer) => new(Code.Unopened, $"this `{closer}` closes nothing");

    public static Problem MalformedNumber(string spelling) => new(
        Code.BadNumber,
        $"`{DisplayText.Brief(spelling)}` is neither a number nor a name",
        "a duration ends in ms, s, min or h; a product needs `*`; a vertex with such a label needs quotes.");

    public static Problem OutOfRange(string what) => new(Code.BadNumber, $"this {what} is too large");

    public static Problem TooSmall() => new(Code.BadNumber, "this number is too close to 0 for a Real");

    public static Problem BadEscape(string escape) => new(
        Code.BadTextEscape,
        $"`{escape}` is not an escape",
        "write `\\\\` for a backslash, or `/` in a path. The others are \\n, \\r, \\t, \\\", \\{, \\} and \\u{3b3}.");

    public static Problem TooDeep() => new(
        Code.TooDeep,
        $"this is nested too deeply: the limit is {SyntaxTree.MaxDepth} levels",
        "name some of the parts with `let`.");

    public static Problem WrongLink(bool wantsArcs) => wantsArcs
        ? new(Code.WrongLink, "a dag has arcs, not edges", "write `child -> parent`.")
        : new(Code.WrongLink, "an arc belongs in a dag", "write `--` for an edge.");
}
