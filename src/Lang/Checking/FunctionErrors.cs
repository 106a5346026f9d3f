using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Types;

namespace HeapLang.Checking;

/// <summary>The wording of the checker's errors about functions as values.</summary>
internal static class FunctionErrors
{
    public static Problem WrongCount(int parameters, HeapType[] given) => new(
        Code.BadArguments,
        $"this function takes {DisplayText.Counted(parameters, "argument")}, but is given {given.Length}",
        given is [ListType or PairType] && parameters > 1
            ? "brackets take one list apart, as in `[a, b] => a + b`."
            : null);

    public static Problem NamedArgument(string function) => new(
        Code.BadArguments, $"`{function}` is a function held in a variable, so it takes its arguments by position");

    public static Problem DifferentResults(HeapType one, HeapType other) => new(
        Code.TypeMismatch,
        $"this calls one of several functions, which give {TypeWords.Describe(one)} and {TypeWords.Describe(other)}");

    public static Problem Recursive(int deepest) => new(
        Code.UninferredResult,
        $"a function written with `=>` cannot call itself, nor reach another through more than {deepest} calls",
        "a function that is defined with `fn` can.");

    public static Problem InEscape(string name) => new(
        Code.NoCounterpart,
        $"`{name}` holds a function as a value, which has no C# type",
        "define it with `fn`, which an escape can call.");

    /// <summary>A problem in a function's body, with the call whose types brought it out.</summary>
    public static Problem InCall(Problem problem, Location call, HeapType[] types)
    {
        string given = DisplayText.Series([.. types.Select(TypeWords.Describe)], "and");
        int line = call.Source.LineOf(call.Span.Start) + call.Source.FirstLine;
        return problem with
        {
            Notes = [.. problem.Notes, $"`{DisplayText.Brief(call.Text)}` on line {line} gives it {given}"],
        };
    }
}
