using System.Collections.Immutable;
using HeapLang.Diagnostics;

namespace HeapLang.Syntax;

internal abstract record StatementSyntax(TextSpan Span);

internal sealed record LetSyntax(TextSpan Span, PatternSyntax Pattern, TypeSyntax? Type, ExpressionSyntax Value)
    : StatementSyntax(Span);

internal sealed record ParamSyntax(TextSpan Span, Word Name, TypeSyntax? Type, ExpressionSyntax Default)
    : StatementSyntax(Span);

internal sealed record FunctionSyntax(
    TextSpan Span,
    Word Name,
    ImmutableArray<(Word Name, TypeSyntax Type)> Parameters,
    TypeSyntax? Result,
    ExpressionSyntax Body) : StatementSyntax(Span);

internal sealed record ForSyntax(TextSpan Span, PatternSyntax Pattern, ExpressionSyntax Source, BlockSyntax Body)
    : StatementSyntax(Span);

internal sealed record AssertSyntax(TextSpan Span, ExpressionSyntax Claim, ExpressionSyntax? Message)
    : StatementSyntax(Span);

internal sealed record TestSyntax(TextSpan Span, Word Name, BlockSyntax Body) : StatementSyntax(Span);

internal sealed record ImportSyntax(TextSpan Span, Word Path) : StatementSyntax(Span);

internal sealed record EvaluateSyntax(ExpressionSyntax Expression) : StatementSyntax(Expression.Span);

/// <summary>
/// A statement that did not parse. It keeps the name that it defines, so that uses raise no more errors.
/// </summary>
internal sealed record BrokenSyntax(TextSpan Span, Word? Name) : StatementSyntax(Span);

internal abstract record PatternSyntax(TextSpan Span);

internal sealed record NamePattern(Word Name) : PatternSyntax(Name.Span);

internal sealed record ListPattern(TextSpan Span, ImmutableArray<PatternSyntax> Parts) : PatternSyntax(Span);

internal abstract record TypeSyntax(TextSpan Span);

internal sealed record NamedTypeSyntax(Word Name) : TypeSyntax(Name.Span);

/// <summary>The type of a list, or with a second element type, of a pair.</summary>
internal sealed record ListTypeSyntax(TextSpan Span, TypeSyntax First, TypeSyntax? Second) : TypeSyntax(Span);

internal sealed record RecordTypeSyntax(TextSpan Span, ImmutableArray<(Word Name, TypeSyntax Type)> Fields)
    : TypeSyntax(Span);
