using System.Numerics;
using HeapLang.Diagnostics;
using HeapLang.Formats;

namespace HeapLang.Values;

/// <summary>The wording of run-time errors about numbers and lists.</summary>
internal static class ValueErrors
{
    public static Problem DivisionByZero() => new(Code.UndefinedArithmetic, "division by zero");

    public static Problem UndefinedArithmetic() =>
        new(Code.UndefinedArithmetic, "this operation has no defined result");

    public static Problem RealOverflow() => new(Code.UndefinedArithmetic, "the result is too large for a Real");

    public static Problem NegativeExponent() => new(
        Code.UndefinedArithmetic,
        "this power is an Int, so its exponent cannot be negative",
        "divide, as in `1 / 2 ^ n`, or make the base a Real: `2.0 ^ (1 - n)`.");

    public static Problem NotConvertible(Value value, string wanted) => new(
        Code.BadConversion,
        $"{Scalars.Brief(value)} is not {wanted}",
        value.IsReal ? "`floor`, `ceil` and `round` give an Int, and `//` divides without remainder." : null);

    public static Problem InexactReal(Value number) => new(
        Code.BadConversion, $"{Scalars.Brief(number)} cannot be a Real without rounding", "`real(x)` rounds it.");

    public static Problem BeyondReals(Value number) =>
        new(Code.BadConversion, $"{Scalars.Brief(number)} is too large for a Real");

    public static Problem WrongLength(int wanted, int length) => new(
        Code.PatternMismatch,
        $"expected a list of {DisplayText.Counted(wanted, "element")}, but this one has {length}");

    public static Problem PositionOutOfRange(Value position, BigInteger length) => new(
        Code.PositionOutOfRange,
        $"there is no position {Scalars.Brief(position)} in a list of length {Scalars.Brief(Value.Of(length))}",
        position.Real < 0 ? "positions start at 1. From the end, write `last(xs)` or `xs[len(xs) - 1]`."
            : position.Real == 0 ? "positions start at 1: the first element is `xs[1]`."
            : null);

    public static Problem NotACount(string what, Value given) =>
        new(Code.BadValue, $"{what} must be finite and at least 0, not {Scalars.Brief(given)}");

    public static Problem OutOfRange(string what, Value given, long least, long most) => new(
        Code.BadValue,
        given.Real < least
            ? $"{what} must be at least {least}, not {Scalars.Brief(given)}"
            : $"{what} must be at most {most}, not {Scalars.Brief(given)}");

    public static Problem NoFirst() => new(
        Code.EmptyReduction, "there is no such element", "`any` and `exists` tell whether there is one.");

    public static Problem NoDecidingCase(bool isUniversal) => new(
        Code.EmptyReduction,
        isUniversal ? "this claim holds in every case, so it has no counterexample" : "no case satisfies this claim",
        $"without `witness`, it gives {(isUniversal ? "true" : "false")}.");

    public static Problem Empty(string function) =>
        new(Code.EmptyReduction, $"there is nothing to take the `{function}` of");
}
