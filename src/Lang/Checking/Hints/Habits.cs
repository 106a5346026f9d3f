using System.Text.RegularExpressions;
using HeapLang.Diagnostics;
using HeapLang.Library;
using HeapLang.Syntax;

namespace HeapLang.Checking;

/// <summary>
/// The habits of Python, Sage, Mathematica and C#. The first that covers an error explains it, and a test has an
/// attempt for each. This part has statements, functions and calls.
/// </summary>
internal static partial class Habits
{
    // The start of a statement, and all that is left of it.
    private const string Start = "(?<=^ |[;{] )";
    private const string Rest = @"(?![\s;#}]|$)(INSIDE?)(?= (?:[;#}]|$))";

    private const string Write = "write @.";
    private const string Here = "here that is @.";
    private const string Arrow = "a function is written @.";
    private const string Header = "write @, and then the body in braces.";
    private const string NewFunction = "write @, or use `fn`, with types.";
    private const string NewList = "a list never changes, but @ is a new one.";
    private const string Parentheses = "a function takes its arguments in parentheses: @.";

    public static Habit[] All { get; } =
        [.. Statements(), .. Functions(), .. Queries(), .. Lists(), .. Calls(), .. Signs()];

    private static Code[] Misfits => [Code.TypeMismatch, Code.BadOperands, Code.BadArguments, Code.NotCallable];

    private static Code[] Unknown => [Code.UnknownName, Code.BadArguments];

    private static Habit[] Statements() =>
    [
        new($@"{Start}(NAME) (?:([-+*])=|= \1 ([-+*])) {Rest}", TrapWarnings.NoAssignment,
            (match, _) => TrapWarnings.Fold(match.Result("$1"), match.Result("$2$3"), match.Result("$4"))),
        new($@"{Start}(NAME)\+\+",
            TrapWarnings.NoAssignment, (match, _) => TrapWarnings.Fold(match.Result("$1"), "+", "1")),
        new($@"{Start}(NAME)\[(ARGUMENT)\] =(?!=) {Rest}", NewList, "replace_at($1, $2, $3)"),
        new($@"{Start}(NAME)\[(ARGUMENT)\] ([-+*])= {Rest}", NewList, "replace_at($1, $2, $1[$2] $3 $4)"),
        new($@"{Start}def\b (NAME) \((INSIDE)\) : (?:return\b )?{Rest}", NewFunction, Definition),
        new($@"{Start}(?:let\b )?(NAME) [(\[](INSIDE)[)\]] :?=(?!=) {Rest}", NewFunction, Definition),
        new($@"{Start}(NAME(?: , NAME)+) =(?!=) {Rest}", "a pattern takes a list apart: @.", "let [$1] = [$2]"),
        new($@"{Start}(?:(?:var|val|const|int|long|double|bool|string)(?:\[\])?\s+)?(NAME) :?=(?![=>]) {Rest}",
            "a name is defined once, with `let`: @.", "let $1 = $2"),
        new(@"\bfor \( (?:int|var) (NAME) = (ARGUMENT); \1 <(=?) (ARGUMENT); (?:\1\+\+|\+\+\1) \)", Header,
            (match, _) => ForeignCalls.Simplify(
                match.Result(match.Groups[3].Length > 0 ? "for $1 in $2..$4" : "for $1 in $2..$4 - 1"))),
        new(@"\bfor(?:each)? \( (?:(?:var|int)\s+)?(NAME)\s+in\s+(ARGUMENT)\)", Header, "for $1 in $2"),
        new(@"\bfor\b (NAME) (?:=|in\b) (OPERAND)\s+to\s+(OPERAND)", Write, "for $1 in $2..$3"),
        new(@"\bfor\b \(?(NAME(?: , NAME)+)\)? in\b",
            "brackets take each element apart: @.", "for [$1] in") { IsAlwaysWrong = true },
        new($@"{Start}(for\b ARGUMENT?) : {Rest}",
            "a loop's body stands in braces: @.", "$1 { $2 }") { IsAlwaysWrong = true },
        new($@"{Start}(for\b ARGUMENT?) : $", Header, "$1"),
        new($@"{Start}if\b (ARGUMENT?) : {Rest}", Write, "if $1 then $2") { IsAlwaysWrong = true },
        new(@"\b(for\b NAME\s+in\s+ARGUMENT?)\s+where\b", "a condition follows `if`: @.", "$1 if"),
        new($@"{Start}(?:import|from|using)\s+NAME.*",
            "nothing needs importing: a call such as @ just works.", "sqrt(2)"),
        new($@"{Start}while\b.*",
            "there is no `while`. Search as in @, or use `fold` or recursion. Long stateful logic belongs in an "
                + "escape, `csharp { … }`.",
            "first(1..1000, n => 2 ^ n > 100)"),
    ];

    private static Habit[] Functions() =>
    [
        new(@"\bsort(?:ed)?\((INSIDE?), (?:reverse|descending) [=:] [Tt]rue \)",
            Write, "reverse(sort($1))") { Causes = Unknown, IsAlwaysWrong = true },
        new(@"\b(sort(?:ed)?|min|max)\((ARGUMENT), key [=:] (ARGUMENT)\)",
            "a key follows `by:`, as in @.", "$1($2, by: $3)") { Causes = Unknown, IsAlwaysWrong = true },
        new(@"\b[Pp]ermutations\((ARGUMENT), avoiding [=:] (ARGUMENT)\)",
            Write, "avoiding_permutations($1, $2)") { Causes = Unknown, IsAlwaysWrong = true },
        new(@"\blambda\b (NAME) : (ARGUMENT)", Arrow, "$1 => $2") { IsAlwaysWrong = true },
        new(@"\blambda\b (NAME(?: , NAME)+) : (ARGUMENT)", Arrow, "($1) => $2") { IsAlwaysWrong = true },
        new(@"(?<=^|[(,=:] )(NAME) -> (ARGUMENT)", Arrow, "$1 => $2"),
        new(@"#(.*?) &",
            Arrow, (match, _) => "x => x" + match.Result("$1").Replace("#", "x")) { IsAlwaysWrong = true },
        new(@"\b(map|filter)\((ARGUMENT=> ARGUMENT|NAME), (ARGUMENT)\)", "the list comes first: @.",
            (match, _) => match.Result("$2") is var f && (f.Contains("=>") || Catalogue.FindFunction(f) is not null)
                ? match.Result("$1($3, $2)")
                : null) { Causes = Misfits },
        new(@"\bcount\((ARGUMENT), (ARGUMENT=> ARGUMENT)\)", Write, "count(filter($1, $2))") { Causes = Misfits },
        new(@"(?<=[(,] )(NAME) =(?![=>]) (ARGUMENT)(?=[,)])",
            "an argument is named with a colon: @.", "$1: $2") { IsAlwaysWrong = true },
        new(@"\bsum\((ARGUMENT?[<>=] ARGUMENT?)\s+for\s+(NAME)\s+in\s+(ARGUMENT)\)",
            "a Bool is no number, so count with @.", "count($2 for $2 in $3 if $1)") { Causes = [Code.TypeMismatch] },
    ];

    private static Habit[] Calls() =>
    [
        new(@"\brange\( len\((ARGUMENT)\) \)",
            "positions start at 1, so they are @.", "1..len($1)") { Causes = Unknown, IsAlwaysWrong = true },
        new(@"(OPERAND)\.(NAME)\((INSIDE)\)", "there are no methods or modules: write @.",
            (match, _) => ForeignCalls.Method(match.Result("$1"), match.Result("$2"), match.Result("$3")))
        { IsAlwaysWrong = true },
        new(@"(OPERAND)\.(?:Length|Count)\b", Write, "len($1)") { Causes = [Code.UnknownField], IsAlwaysWrong = true },
        new(@"(NAME)\((INSIDE)\)", Here,
            (match, isDefined) =>
                isDefined(match.Result("$1")) ? null : ForeignCalls.Call(match.Result("$1"), match.Result("$2")))
        { Causes = Unknown, IsAlwaysWrong = true },
        new(@"(?=\p{Lu})(NAME)\[(INSIDE)\]", Here,
            (match, isDefined) => isDefined(match.Result("$1"))
                ? null
                : ForeignCalls.Call(match.Result("$1"), match.Result("$2"), inBrackets: true))
        { Causes = Unknown, IsAlwaysWrong = true },
        new(@"(NAME) \[(NAME)\]", Parentheses, CallOfBuiltIn) { Causes = [Code.NotCallable] },
        new(@"(NAME)(?:\s+|(?=\[))(-?OPERAND)",
            Parentheses, CallOfBuiltIn) { Causes = [Code.NotCallable, Code.UnexpectedToken] },
    ];

    private static string Definition(Match match, Predicate<string> isDefined)
    {
        string parameters = Regex.Replace(match.Result("$2"), @"_\b", "");
        string head = parameters.Contains(',') ? $"({parameters})" : parameters;
        return $"let {match.Result("$1")} = {head} => {match.Result("$3")}";
    }

    private static string? CallOfBuiltIn(Match match, Predicate<string> isDefined) =>
        match.Result("$1") is var name && Catalogue.FindFunction(name) is not null && !isDefined(name)
        && !Scanner.Keywords.Intersect([name, match.Result("$2")]).Any()
            ? match.Result("$1($2)")
            : null;
}
