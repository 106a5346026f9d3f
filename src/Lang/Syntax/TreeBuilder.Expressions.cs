using System.Collections.Immutable;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using HeapLang.Diagnostics;
using static HeapLang.Syntax.Generated.HeapLangParser;

namespace HeapLang.Syntax;

// Operators, calls and comprehensions.
internal sealed partial class TreeBuilder
{
    private int _depth;

    private static int Precedence(IToken symbol) => symbol.Type switch
    {
        TIMES or DIVIDE or FLOOR_DIVIDE or MODULO => TIMES,
        PLUS or MINUS => PLUS,
        EQUAL or UNEQUAL or LESS or AT_MOST or GREATER or AT_LEAST => EQUAL,
        var other => other,
    };

    private ExpressionSyntax? OptionalExpression(ExpressionContext? expression) =>
        expression is null ? null : Expression(expression);

    private ExpressionSyntax Expression(ExpressionContext expression)
    {
        TextSpan span = Span(expression);
        Descend(1, span);
        ExpressionSyntax result = expression switch
        {
            PlainContext plain => Operand(plain.operand()),
            AskContext ask => Ask(ask),
            MembershipContext test => Membership(test),
            LambdaContext lambda =>
                new LambdaSyntax(span, [.. lambda.pattern().Select(Pattern)], Expression(lambda.expression())),
            BinaryContext binary => Chain(binary),
            UnaryContext unary => new UnarySyntax(span, Word(unary.op), Expression(unary.expression())),
            ConditionalContext choice => new ConditionalSyntax(
                span,
                Expression(choice.expression(0)),
                Expression(choice.expression(1)),
                OptionalExpression(choice.expression(2))),
            QuantifierContext quantifier => new QuantifierSyntax(
                span,
                quantifier.op.Type == FORALL,
                quantifier.WITNESS() is not null,
                Bindings(quantifier.binding()),
                Expression(quantifier.expression())),
            PipeContext pipe when pipe.query() is { } query =>
                Query(span, query, Expression(pipe.expression()), Arguments(pipe.arguments()), pipe.clause()),
            PipeContext pipe => new CallSyntax(
                span, Word(pipe.NAME()), [new(null, Expression(pipe.expression())), .. Arguments(pipe.arguments())]),
            _ => throw new UnreachableException(),
        };
        _depth--;
        return result;
    }

    // Pipes and suffixes nest without brackets, so the parser's count of the depth misses them.
    private void Descend(int levels, TextSpan span)
    {
        _depth += levels;
        if (_depth > SyntaxTree.MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Mistake(span, SyntaxErrors.TooDeep());
        }
    }

    private ChainSyntax Chain(BinaryContext last)
    {
        var steps = new Stack<BinaryContext>([last]);
        while (steps.Peek().expression(0) is BinaryContext left && Precedence(left.op) == Precedence(last.op))
        {
            steps.Push(left);
        }

        return new ChainSyntax(
            Span(last),
            Expression(steps.Peek().expression(0)),
            [.. steps.Select(step => new ChainLink(Word(step.op), Expression(step.expression(1))))]);
    }

    private ExpressionSyntax Membership(MembershipContext test)
    {
        var member = new MembershipSyntax(
            Span(test), Expression(test.expression(0)), Word(test.IN()), Expression(test.expression(1)));
        return test.NOT() is { } negation ? new UnarySyntax(member.Span, Word(negation), member) : member;
    }

    private ExpressionSyntax Operand(OperandContext operand) =>
        WithSuffixes(Span(operand), () => Primary(operand.primary()), operand.suffix());

    private ExpressionSyntax WithSuffixes(TextSpan whole, Func<ExpressionSyntax> start, SuffixContext[] suffixes)
    {
        Descend(suffixes.Length, whole);
        ExpressionSyntax result = start();
        foreach (SuffixContext suffix in suffixes)
        {
            TextSpan span = whole.Through(Span(suffix));
            result = suffix.NAME() is { } field
                ? new FieldSyntax(span, result, Word(field))
                : new IndexSyntax(span, result, Expression(suffix.expression()));
        }

        _depth -= suffixes.Length;
        return result;
    }

    private ExpressionSyntax Primary(PrimaryContext primary)
    {
        TextSpan span = Span(primary);
        return primary switch
        {
            LiteralContext => Literal(primary.Start),
            TextLiteralContext text => Text(text.text()),
            NameOrCallContext call when call.arguments() is { } arguments =>
                new CallSyntax(span, Word(call.NAME()), Arguments(arguments)),
            NameOrCallContext => new NameSyntax(span, source[span]),
            ParenthesisedContext inner => Expression(inner.expression()),
            ListContext list when list.loops() is { } loops => Comprehension(span, list.expression(0), loops),
            ListContext list => new ListSyntax(span, [.. list.expression().Select(Expression)]),
            RecordContext record => new RecordSyntax(
                span, [.. record.field().Select(field => (Word(field.NAME()), Expression(field.expression())))]),
            BlockValueContext block => Block(block.block()),
            GraphContext graph => new GraphSyntax(
                span, graph.DAG() is not null, VertexChains(graph.chain(), wantsArcs: graph.DAG() is not null)),
            OrderContext order => new OrderSyntax(span, Vertices(order.vertices())),
            DecompositionContext decomposition => Decomposition(span, decomposition.bagOrChain()),
            EscapeContext =>
                new EscapeSyntax(span, new TextSpan(source.Text.IndexOf('{', span.Start) + 1, span.End - 1)),
            _ => throw new UnreachableException(),
        };
    }

    private ImmutableArray<ArgumentSyntax> Arguments(ArgumentsContext? arguments) =>
    [
        .. (arguments?.argument() ?? []).Select(argument => new ArgumentSyntax(
            argument.NAME() is { } name ? Word(name) : null,
            argument.query() is { } query ? AsFunction(query)
                : argument.loops() is { } loops
                    ? Comprehension(Span(argument.expression()).Through(Span(loops)), argument.expression(), loops)
                : Expression(argument.expression()))),
    ];

    private ComprehensionSyntax Comprehension(TextSpan span, ExpressionContext element, LoopsContext loops) =>
        new(span, Expression(element), Bindings(loops.binding()));

    private ImmutableArray<BindingSyntax> Bindings(BindingContext[] bindings)
    {
        Descend(bindings.Length, Span(bindings[^1]));
        ImmutableArray<BindingSyntax> result = [.. bindings.Select(binding => new BindingSyntax(
            Pattern(binding.pattern()),
            Expression(binding.expression(0)),
            [.. binding.expression().Skip(1).Select(Expression)]))];
        _depth -= bindings.Length;
        return result;
    }
}
