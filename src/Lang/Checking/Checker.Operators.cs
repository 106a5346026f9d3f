using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Operators, but for those that compare.
internal sealed partial class Checker
{
    // Lambdas, since a delegate to a static method costs an extra jump on every call.
    private static Operation ArithmeticOf(string symbol, HeapType result) => symbol switch
    {
        "+" => (a, b, meter) => Arithmetic.Add(a, b, meter),
        "-" => (a, b, meter) => Arithmetic.Subtract(a, b, meter),
        "*" => (a, b, meter) => Arithmetic.Multiply(a, b, meter),
        "%" => (a, b, meter) => Arithmetic.Modulo(a, b, meter),
        "/" => Arithmetic.Divide,
        "//" => Arithmetic.FloorDivide,
        _ => result == HeapType.Int ? Arithmetic.Power : Arithmetic.SignedPower,
    };

    /// <summary>The kind of number that a type serves as in arithmetic; null when it is none.</summary>
    private static HeapType? AsNumber(HeapType type) =>
        type.IsNumeric ? type : type == HeapType.Vertex || type == HeapType.Never ? HeapType.Int : null;

    private Node CheckUnary(UnarySyntax syntax)
    {
        if (syntax.Operator.Text == "not")
        {
            return new Negation(Expect(syntax.Operand, HeapType.Bool, "the operand of `not`"));
        }

        Node operand = CheckValue(syntax.Operand);
        if (AsNumber(operand.Type) is not { } type)
        {
            return operand.Type.IsWild
                ? operand
                : Report(syntax.Span, CheckErrors.BadOperands("-", operand.Type, null));
        }

        operand = Convert(operand, type, syntax.Operand.Span, "the operand of `-`");
        return operand is Constant number
            ? new Constant(Arithmetic.Negate(number.Value, _settings.Meter), type)
            : new Mapped(operand, Arithmetic.Negate, type, Locate(syntax.Span));
    }

    private Node CheckChain(ChainSyntax chain)
    {
        string symbol = chain.Links[0].Operator.Text;
        ExpressionSyntax[] operands = [chain.First, .. chain.Links.Select(link => link.Operand)];
        return symbol switch
        {
            "and" or "or" => new Junction(
                [.. operands.Select(operand => Expect(operand, HeapType.Bool, $"an operand of `{symbol}`"))],
                deciding: symbol == "or"),
            ".." => CheckRange(chain),
            _ when OutcomesOf(symbol) is not null => CheckComparison(chain, operands),
            _ => CheckFold(chain),
        };
    }

    private Node CheckRange(ChainSyntax chain)
    {
        if (chain.Links is not [var link])
        {
            return Report(chain.Links[1].Operator.Span, CheckErrors.BadOperands("..", HeapType.Ints, HeapType.Int));
        }

        Node start = Expect(chain.First, HeapType.Int, "the start of a range");
        Node end = Expect(link.Operand, HeapType.Int, "the end of a range");
        return new Fold(start, [new((a, b, _) => ListOperations.Range(a, b), end, Locate(chain.Span))], HeapType.Ints);
    }

    private Fold CheckFold(ChainSyntax chain)
    {
        Node first = CheckValue(chain.First);
        HeapType type = first.Type;
        var steps = new List<Fold.Step>();
        foreach ((Word symbol, ExpressionSyntax syntax) in chain.Links)
        {
            Node operand = CheckValue(syntax, type is ListType ? type : null);
            if (type == HeapType.Unknown || operand.Type == HeapType.Unknown)
            {
                type = HeapType.Unknown;
            }
            else if (Resolve(symbol.Text, type, operand.Type, syntax) is var (operation, left, right, result))
            {
                Converter convert = Conversion.Find(type, left)!;
                Operation apply = convert == Conversion.None
                    ? operation
                    : (a, b, meter) => operation(convert(a, meter), b, meter);
                steps.Add(
                    new Fold.Step(apply, Convert(operand, right, syntax.Span, "this operand"), Locate(symbol.Span)));
                type = result;
            }
            else
            {
                type = Report(symbol.Span, CheckErrors.BadOperands(symbol.Text, type, operand.Type)).Type;
            }
        }

        return new Fold(first, [.. steps], type);
    }

    private static (Operation, HeapType Left, HeapType Right, HeapType Result)? Resolve(
        string symbol, HeapType a, HeapType b, ExpressionSyntax second)
    {
        if (AsNumber(a) is { } left && AsNumber(b) is { } right)
        {
            // A power of Ints is an Int, unless it is plainly a reciprocal. `2 ^ -k` is an Int, as k may be negative.
            bool divides = symbol == "/"
                || (symbol == "^" && second is UnarySyntax { Operand: IntSyntax { Value.IsZero: false } });
            HeapType result = left == HeapType.Real || right == HeapType.Real ? HeapType.Real
                : left == HeapType.Number || right == HeapType.Number || divides ? HeapType.Number
                : HeapType.Int;
            return (ArithmeticOf(symbol, result), left, right, result);
        }

        HeapType? common = symbol == "+" ? CommonType.Of(a, b) : null;
        if (common == HeapType.Text)
        {
            return (ListOperations.JoinTexts, common, common, common);
        }

        return common is not null && CommonType.OfElements(common) is { } element && new ListType(element) is var list
            ? (ListOperations.JoinLists, list, list, list)
            : null;
    }
}
