using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Types;

namespace HeapLang.Escapes;

/// <summary>The wording of errors about escapes.</summary>
internal static class EscapeErrors
{
    private const string WideningHint =
        "an Int is an `int`, a `long` or a `BigInteger`, whichever holds it. Cast where the code needs one of them, "
        + "or write `unchecked(…)` to let a number wrap round.";

    public static Problem FromCompiler(string id, string message, bool isError, string? hint) =>
        new(isError ? Code.CSharpError : Code.CSharpWarning, $"{message} ({id})", hint)
        {
            Severity = isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        };

    public static Problem Untyped() =>
        new(Code.CSharpError, "the result of this escape has no type", "give it one with a cast.");

    public static Problem OutsideCode() =>
        new(Code.CSharpError, "an escape cannot use `#r` or `#load`", "put the code in the escape itself.");

    public static Problem BareProperty() =>
        new(Code.CSharpError, "a property belongs in a class", "make it a variable or a function.");

    public static Problem Threw(Exception failure) =>
        new(Code.EscapeFailure, $"the escape threw {failure.GetType().Name}: {failure.Message}");

    public static Problem Overflow() =>
        new(Code.EscapeFailure, "a number in this escape overflowed its C# type", WideningHint);

    public static Problem CannotWiden(IEnumerable<EscapeVariable> variables, string obstacle)
    {
        string[] widened = [.. variables.Where(variable => variable.Width != IntWidth.Int)
            .Select(variable => $"`{variable.WidthName}` for `{variable.Name}`")];
        string message =
            $"a number is too large here, and the escape cannot run with {DisplayText.Series(widened, "and")}";
        return new(Code.EscapeFailure, message, WideningHint) { Notes = [obstacle] };
    }

    public static Problem Impure(string expression, string reason) => new(
        Code.ImpureEscape,
        $"this escape is not pure, since `{DisplayText.Brief(expression)}` {reason}",
        "a loop with it runs on one thread, in order, and a sweep refuses it.")
    {
        Severity = DiagnosticSeverity.Warning,
    };

    public static string KeywordHint(string name) => $"`{name}` is a keyword in C#: write `@{name}` for the variable.";

    public static string ChangedResult(HeapType before, HeapType after) =>
        $"its result would be {TypeWords.Describe(after)} instead of {TypeWords.Describe(before)}";

    public static Problem NoJit() => new(
        Code.Unavailable,
        "C# escapes cannot run here, because this program has no JIT compiler, as under Native AOT",
        "the host can register the code as a function instead.");

    public static Problem NoCompiler() => new(
        Code.Unavailable,
        "C# escapes cannot be compiled here, because this program holds .NET inside a single file",
        "publish it with IncludeAllContentForSelfExtract, or not self-contained.");
}
