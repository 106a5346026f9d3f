using System.Collections.Immutable;

namespace HeapLang.Types;

/// <summary>
/// The type of a function as a value: the set of the places where it may have been written. Its parameters have no
/// types until it is called, and each call checks every one of these for the arguments that it has.
/// </summary>
internal sealed record FunctionType : HeapType
{
    public FunctionType(params ImmutableArray<FunctionOrigin> origins) =>
        (Origins, Size) = (origins, origins.Select(origin => origin.Size).DefaultIfEmpty(1).Max());

    public ImmutableArray<FunctionOrigin> Origins { get; }

    public bool Includes(FunctionType other) => other.Origins.All(Origins.Contains);

    public bool Equals(FunctionType? other) => other is not null && Includes(other) && other.Includes(this);

    public override int GetHashCode() => Origins.Length;

    public override string ToString() => "Function";
}

/// <summary>A place where a function is written or named. Only the checker looks inside.</summary>
/// <param name="spelling">The text there.</param>
/// <param name="size">What it adds to the size of a type, for the values that it keeps.</param>
internal abstract class FunctionOrigin(string spelling, int size)
{
    public int Size { get; } = size;

    public override string ToString() => spelling;
}

/// <summary>A function whose types are known: one that a built-in takes, such as <c>T => Bool</c>.</summary>
internal sealed record ArrowType(ImmutableArray<HeapType> Parameters, HeapType Result) : HeapType
{
    public override IEnumerable<HeapType> Parts => [.. Parameters, Result];

    public override string ToString() =>
        Parameters is [var only] ? $"{only} => {Result}" : $"({string.Join(", ", Parameters)}) => {Result}";
}
