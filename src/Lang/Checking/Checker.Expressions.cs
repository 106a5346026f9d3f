using System.Diagnostics;
using System.Runtime.CompilerServices;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// The way in for every expression, and names, fields, indices and conditionals.
internal sealed partial class Checker
{
    // Values nest no deeper than their types, so these bound every walk over a value too.
    private const int DeepestType = 100;
    private const int LargestType = 5000;

    private static int DepthOf(HeapType type) => 1 + type.Parts.Select(DepthOf).DefaultIfEmpty().Max();

    /// <summary>Checks an expression that must have a value, where a function's name can only be a slip.</summary>
    private Node CheckValue(ExpressionSyntax syntax, HeapType? expected = null) =>
        RefuseFunctionName(syntax, CheckValueOrFunction(syntax, expected));

    private Node RefuseFunctionName(ExpressionSyntax syntax, Node node) =>
        node is ClosureConstructor && syntax is NameSyntax name
            ? Report(name.Span, CheckErrors.FunctionAsValue(name.Name))
            : node;

    private Node CheckValueOrFunction(ExpressionSyntax syntax, HeapType? expected = null)
    {
        Node node = CheckExpression(syntax, expected);
        return node.Type == HeapType.Nothing ? Report(syntax.Span, CheckErrors.NoValue()) : node;
    }

    /// <param name="syntax">The expression.</param>
    /// <param name="expected">
    /// The type that is wanted, if known. It guides list literals, and is not enforced here.
    /// </param>
    private Node CheckExpression(ExpressionSyntax syntax, HeapType? expected = null)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _settings.Meter.Tick();
        Node node = syntax switch
        {
            IntSyntax number => new Constant(Value.Of(number.Value), HeapType.Int),
            RealSyntax number => new Constant(Value.Of(number.Value), HeapType.Real),
            BoolSyntax truth => new Constant(Value.Of(truth.Value), HeapType.Bool),
            DurationSyntax duration => new Constant(Value.Of(duration.Value), HeapType.Duration),
            InfinitySyntax => new Constant(Value.Infinity, HeapType.Int),
            TextSyntax text => new Constant(Value.Of(text.Value), HeapType.Text),
            InterpolationSyntax text =>
                new Interpolation([.. text.Parts.Select(part => CheckValue(part))], Locate(text.Span)),
            NameSyntax name => CheckName(name),
            CallSyntax call => CheckCall(call),
            LambdaSyntax lambda => CheckLambda(lambda),
            IndexSyntax index => CheckIndex(index),
            FieldSyntax field => CheckField(field),
            UnarySyntax unary => CheckUnary(unary),
            ChainSyntax chain => CheckChain(chain),
            MembershipSyntax test => CheckMembership(test),
            ConditionalSyntax choice => WarnOfLostLets(() => CheckConditional(choice, expected)),
            ListSyntax list => CheckList(list, expected),
            RecordSyntax record => CheckRecord(record, expected),
            BlockSyntax block => CheckBlock(block, expected),
            ComprehensionSyntax comprehension => CheckComprehension(comprehension, expected),
            QuantifierSyntax quantifier => CheckQuantifier(quantifier),
            QuerySyntax query => CheckQuery(query),
            GraphSyntax graph => CheckGraph(graph),
            OrderSyntax order => CheckOrder(order),
            DecompositionSyntax decomposition => CheckDecomposition(decomposition),
            EscapeSyntax escape => CheckEscape(escape),
            _ => throw new UnreachableException(),
        };
        _settings.Recorder?.NoteExpression(_source, syntax, node.Type, _scope);
        bool isTooLarge =
            node.Type.Size > DeepestType && (node.Type.Size > LargestType || DepthOf(node.Type) > DeepestType);
        return isTooLarge ? Report(syntax.Span, CheckErrors.TypeTooLarge(DeepestType)) : node;
    }

    private Node CheckName(NameSyntax name) => Find(name.Name) switch
    {
        VariableSymbol symbol => symbol.Variable,
        null when Catalogue.FindFunction(name.Name) is null => ReportUnknownName(new Word(name.Span, name.Name)),
        _ => CheckFunctionName(name),
    };

    private Node CheckField(FieldSyntax syntax)
    {
        Node target = CheckValue(syntax.Target);
        int index = target.Type.IndexOfField(syntax.Field.Text);
        if (index < 0)
        {
            return target.Type.IsWild
                ? new Constant(Value.Nothing, target.Type)
                : Report(
                    syntax.Field.Span,
                    CheckErrors.UnknownField(target.Type, syntax.Field.Text, syntax.Target is QuerySyntax));
        }

        return new Mapped(
            target,
            (value, meter) => value.As<Structure>().Field(index, meter),
            target.Type.Fields[index].Type,
            Locate(syntax.Span));
    }

    private Node CheckIndex(IndexSyntax syntax)
    {
        Node target = CheckValue(syntax.Target);
        Node position = CheckValue(syntax.Position);
        Location place = Locate(syntax.Position.Span);
        if (target.Type is PairType pair
            && position is Constant { Value: { IsSmall: true, Small: 1 or 2 } fixedPosition })
        {
            Node checkedPosition = Convert(position, HeapType.Int, syntax.Position.Span, "a position");
            return new Fold(
                target,
                [new(ListOperations.Element, checkedPosition, place)],
                pair.ElementAt((int)fixedPosition.Small - 1)!);
        }

        if (CommonType.OfElements(target.Type) is not { } element)
        {
            return Report(syntax.Target.Span, CheckErrors.NotIndexable(target.Type));
        }

        var list = new ListType(element);
        bool isSlice = position.Type is ListType || position.Type == HeapType.Order;
        position = Convert(position, isSlice ? HeapType.Ints : HeapType.Int, syntax.Position.Span, "a position");
        return new Fold(
            Convert(target, list, syntax.Target.Span, "this list"),
            [new(isSlice ? ListOperations.Elements : ListOperations.Element, position, place)],
            isSlice ? list : element);
    }

    private Node CheckConditional(ConditionalSyntax syntax, HeapType? expected)
    {
        Node condition = Expect(syntax.Condition, HeapType.Bool, "a condition");
        Node then = CheckExpression(syntax.Then, expected);
        if (syntax.Else is null)
        {
            return then.Type == HeapType.Nothing || then.Type.IsWild
                ? new Conditional(condition, then, Constant.Nothing, HeapType.Nothing)
                : Report(syntax.Span, CheckErrors.MissingElse());
        }

        Node otherwise = CheckExpression(syntax.Else, expected ?? then.Type);
        if ((CommonType.Of(then.Type, otherwise.Type) ?? IfAllFit(expected, [then, otherwise])) is not { } type)
        {
            return Report(
                syntax.Else.Span,
                CheckErrors.Mismatch("the `else` branch, like the other,", then.Type, otherwise.Type));
        }

        return new Conditional(
            condition,
            Convert(then, type, syntax.Then.Span, "this branch"),
            Convert(otherwise, type, syntax.Else.Span, "this branch"),
            type);
    }

    private static HeapType? IfAllFit(HeapType? type, Node[] nodes) =>
        type is { IsWild: false } && nodes.All(node => Conversion.Find(node.Type, type) is not null) ? type : null;
}
