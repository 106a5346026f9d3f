using System.Collections.Immutable;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Evaluation;

/// <summary>A parameter. It is optional when it has a default, which may be <see cref="Value.Absent"/>.</summary>
internal sealed record Parameter(string Name, HeapType Type, Value? Default = null)
{
    public override string ToString() => Default switch
    {
        null => $"{Name}: {Type}",
        { IsAbsent: true } => $"{Name}?: {Type}",
        { } value => $"{Name}: {Type} = {LiteralWriter.Write(value, Type, new Meter(Algorithms.SolveOptions.Default))}",
    };
}

/// <summary>What the checker needs to know of a function.</summary>
internal sealed record Signature(ImmutableArray<Parameter> Parameters, HeapType Result, Effects Effects)
{
    // Drawing at random matters only to a warning, so it does not keep one function from standing in for another.
    public bool Equals(Signature? other) => other is not null && Result == other.Result
        && ((Effects ^ other.Effects) & ~(Effects.Draws | Effects.DrawsUnseeded)) == Effects.None
        && Parameters.Select(parameter => parameter.Type)
            .SequenceEqual(other.Parameters.Select(parameter => parameter.Type));

    public override int GetHashCode() => Result.GetHashCode();

    public override string ToString() => $"({string.Join(", ", Parameters)}) -> {Result}";
}
