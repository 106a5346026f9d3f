using System.Collections.Immutable;
using Antlr4.Runtime.Tree;
using HeapLang.Diagnostics;
using static HeapLang.Syntax.Generated.HeapLangParser;

namespace HeapLang.Syntax;

// Queries, in all their spellings: `lhs σ arity 3`, `lhs(σ, arity: 3)`, `σ |> lhs`, and `lhs` alone as an argument.
internal sealed partial class TreeBuilder
{
    // `lhs (σ)` fits both forms. The parser takes it as an operand, so a suffix after it belongs to the subject.
    private ExpressionSyntax Ask(AskContext ask)
    {
        if (ask.operand() is { } operand)
        {
            return Query(Span(ask), ask.query(), Operand(operand), [], ask.clause());
        }

        ImmutableArray<ArgumentSyntax> arguments = Arguments(ask.arguments());
        if (arguments is not [{ Name: null, Value: var subject }, ..])
        {
            throw Mistake(Span(ask.arguments()), SyntaxErrors.NoSubject(source[Span(ask.query())]));
        }

        TextSpan call = ask.suffix().Length == 0 ? Span(ask) : Span(ask).Through(Span(ask.arguments()));
        return WithSuffixes(
            Span(ask), () => Query(call, ask.query(), subject, arguments[1..], ask.clause()), ask.suffix());
    }

    private LambdaSyntax AsFunction(QueryContext query)
    {
        // The parameter is not written, so it has the empty place before the query.
        TextSpan span = Span(query);
        var parameter = new Word(span with { End = span.Start }, "x");
        QuerySyntax body = Query(span, query, new NameSyntax(parameter.Span, parameter.Text), [], []);
        return new LambdaSyntax(span, [new NamePattern(parameter)], body);
    }

    private QuerySyntax Query(
        TextSpan span,
        QueryContext query,
        ExpressionSyntax subject,
        ImmutableArray<ArgumentSyntax> arguments,
        ClauseContext[] clauses)
    {
        QueryMode mode = query.Start.Type switch
        {
            WITNESS => QueryMode.Witness,
            BOUNDS => QueryMode.Bounds,
            _ => QueryMode.Value,
        };
        Word[] words = [.. query.children.Skip(mode == QueryMode.Value ? 0 : 1).Cast<ITerminalNode>().Select(Word)];
        var name = new Word(Span(query), string.Join(' ', words.Select(word => word.Text)));
        Word BareName(ExpressionSyntax value) => value is NameSyntax bare
            ? new Word(bare.Span, bare.Name)
            : throw Mistake(value.Span, SyntaxErrors.UnnamedClause(name.Text));
        return new QuerySyntax(span, mode, name, subject,
        [
            .. arguments.Select(given => new ClauseSyntax(given.Name ?? BareName(given.Value), given.Value)),
            .. clauses.Select(clause => new ClauseSyntax(Word(clause.NAME()), Operand(clause.operand()))),
        ]);
    }
}
