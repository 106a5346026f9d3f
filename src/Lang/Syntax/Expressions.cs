using System.Collections.Immutable;
using System.Numerics;
using HeapLang.Diagnostics;

namespace HeapLang.Syntax;

/// <summary>A name, an operator or a vertex label, with its place.</summary>
internal sealed record Word(TextSpan Span, string Text);

internal abstract record ExpressionSyntax(TextSpan Span);

internal sealed record IntSyntax(TextSpan Span, BigInteger Value) : ExpressionSyntax(Span);

internal sealed record RealSyntax(TextSpan Span, double Value) : ExpressionSyntax(Span);

internal sealed record BoolSyntax(TextSpan Span, bool Value) : ExpressionSyntax(Span);

internal sealed record DurationSyntax(TextSpan Span, TimeSpan Value) : ExpressionSyntax(Span);

internal sealed record InfinitySyntax(TextSpan Span) : ExpressionSyntax(Span);

internal sealed record TextSyntax(TextSpan Span, string Value) : ExpressionSyntax(Span);

/// <summary>A text with holes: its literal pieces and the holes' expressions, in order.</summary>
internal sealed record InterpolationSyntax(TextSpan Span, ImmutableArray<ExpressionSyntax> Parts)
    : ExpressionSyntax(Span);

internal sealed record NameSyntax(TextSpan Span, string Name) : ExpressionSyntax(Span);

/// <summary>A call, also one written with a pipe, whose left side is then the first argument.</summary>
internal sealed record CallSyntax(TextSpan Span, Word Function, ImmutableArray<ArgumentSyntax> Arguments)
    : ExpressionSyntax(Span);

internal sealed record ArgumentSyntax(Word? Name, ExpressionSyntax Value);

/// <summary>A function such as `x => e`, or a query that is passed by its name alone.</summary>
internal sealed record LambdaSyntax(TextSpan Span, ImmutableArray<PatternSyntax> Parameters, ExpressionSyntax Body)
    : ExpressionSyntax(Span);

internal sealed record IndexSyntax(TextSpan Span, ExpressionSyntax Target, ExpressionSyntax Position)
    : ExpressionSyntax(Span);

internal sealed record FieldSyntax(TextSpan Span, ExpressionSyntax Target, Word Field) : ExpressionSyntax(Span);

internal sealed record UnarySyntax(TextSpan Span, Word Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span);

/// <summary>
/// Operands joined by operators of one precedence. It is flat, so that a long sum is not a deep tree.
/// </summary>
internal sealed record ChainSyntax(TextSpan Span, ExpressionSyntax First, ImmutableArray<ChainLink> Links)
    : ExpressionSyntax(Span);

internal sealed record ChainLink(Word Operator, ExpressionSyntax Operand);

/// <summary>`x in xs`. With `not in`, it is the operand of a `not`.</summary>
internal sealed record MembershipSyntax(TextSpan Span, ExpressionSyntax Element, Word Operator, ExpressionSyntax List)
    : ExpressionSyntax(Span);

internal sealed record ConditionalSyntax(
    TextSpan Span, ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax? Else) : ExpressionSyntax(Span);

internal sealed record ListSyntax(TextSpan Span, ImmutableArray<ExpressionSyntax> Elements) : ExpressionSyntax(Span);

internal sealed record RecordSyntax(TextSpan Span, ImmutableArray<(Word Name, ExpressionSyntax Value)> Fields)
    : ExpressionSyntax(Span);

internal sealed record BlockSyntax(TextSpan Span, ImmutableArray<StatementSyntax> Statements) : ExpressionSyntax(Span);

/// <summary>A comprehension, in brackets or bare as an argument.</summary>
internal sealed record ComprehensionSyntax(TextSpan Span, ExpressionSyntax Element, ImmutableArray<BindingSyntax> Loops)
    : ExpressionSyntax(Span);

internal sealed record QuantifierSyntax(
    TextSpan Span, bool IsUniversal, bool WantsWitness, ImmutableArray<BindingSyntax> Loops, ExpressionSyntax Claim)
    : ExpressionSyntax(Span);

internal sealed record BindingSyntax(
    PatternSyntax Pattern, ExpressionSyntax Source, ImmutableArray<ExpressionSyntax> Conditions);

internal enum QueryMode
{
    Value,
    Witness,
    Bounds,
}

internal sealed record QuerySyntax(
    TextSpan Span, QueryMode Mode, Word Name, ExpressionSyntax Subject, ImmutableArray<ClauseSyntax> Clauses)
    : ExpressionSyntax(Span);

internal sealed record ClauseSyntax(Word Name, ExpressionSyntax Argument)
{
    /// <summary>Whether it is a name alone, as in `lhs(σ, ar)`: a mistake, or a clause that is being typed.</summary>
    public bool IsBareName => Name.Span == Argument.Span;
}

/// <summary>A graph or a dag. Each chain is a vertex, or vertices each linked to the next.</summary>
internal sealed record GraphSyntax(TextSpan Span, bool IsDirected, ImmutableArray<ImmutableArray<Word>> Chains)
    : ExpressionSyntax(Span);

internal sealed record OrderSyntax(TextSpan Span, ImmutableArray<Word> Vertices) : ExpressionSyntax(Span);

internal sealed record DecompositionSyntax(
    TextSpan Span,
    ImmutableArray<(Word Name, ImmutableArray<Word> Vertices)> Bags,
    ImmutableArray<ImmutableArray<Word>> Chains) : ExpressionSyntax(Span);

/// <summary>A C# escape. Code is the span between its braces.</summary>
internal sealed record EscapeSyntax(TextSpan Span, TextSpan Code) : ExpressionSyntax(Span);
