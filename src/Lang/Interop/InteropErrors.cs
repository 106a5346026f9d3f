using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Interop;

/// <summary>The wording of errors about values that pass between .NET and a script.</summary>
internal static class InteropErrors
{
    public static Problem NoCounterpart(string type) => new(
        Code.NoCounterpart,
        $"HeapLang has no type for the .NET type `{type}`",
        "numbers, text, sequences, tuples, records and the types of HeapLang.Algorithms convert.");

    public static Problem SelfContaining(string type) =>
        new(Code.NoCounterpart, $"HeapLang has no type for the .NET type `{type}`, which holds itself");

    public static Problem NotAssignable(HeapType type, Type target) => new(
        Code.NoCounterpart, $"{TypeWords.Describe(type)} cannot become the .NET type `{new ReflectedShape(target)}`");

    public static Problem NotPrecompiled(Type target) => new(
        Code.NoCounterpart,
        $"under Native AOT, HeapLang cannot make the .NET type `{new ReflectedShape(target)}`",
        "ask for an array, a List, a HashSet or a Dictionary.");

    public static Problem MissingField(HeapType type, Type target, string name) => new(
        Code.NoCounterpart,
        $"the .NET type `{new ReflectedShape(target)}` needs `{name}`, but {TypeWords.Describe(type)} "
            + "has no such field",
        $"it has {DisplayText.Series([.. type.Fields.Select(field => field.Name)], "and")}.");

    public static Problem DoesNotFit(Value number, Type target) => new(
        Code.BadConversion,
        $"{Scalars.Brief(number)} does not fit the .NET type `{target.Name}`",
        number.IsInfinite ? "of .NET's numbers, only a double can be infinite." : null);

    public static Problem RepeatedKey() => new(Code.BadConversion, "a dictionary cannot hold the same key twice");

    public static Problem Null(HeapType type) => new(
        Code.BadConversion, $"this is null where {TypeWords.Describe(type)} is needed", "HeapLang has no null.");

    public static Problem NotANumber() => new(Code.BadConversion, "this is NaN, and a Real is always a number");

    public static Problem UnknownSequence() => new(
        Code.BadConversion,
        "this heap was made in .NET, from a sequence that the script does not know",
        "its `size`, `indices` and `parents` are known, but not its `values`.");

    public static Problem NegativeVertex(int vertex) =>
        new(Code.BadConversion, $"the library numbers vertices from 0, but this has the vertex {vertex}");

    public static Problem HostFailure(string function, Exception failure) =>
        new(Code.HostFailure, $"`{function}` failed: {failure.Message}");
}
