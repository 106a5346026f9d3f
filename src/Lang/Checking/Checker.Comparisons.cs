using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Comparisons, and `in`.
internal sealed partial class Checker
{
    private static Outcomes? OutcomesOf(string symbol) => symbol switch
    {
        "==" => Outcomes.Equal,
        "!=" => Outcomes.Less | Outcomes.Greater,
        "<" => Outcomes.Less,
        "<=" => Outcomes.Less | Outcomes.Equal,
        ">" => Outcomes.Greater,
        ">=" => Outcomes.Greater | Outcomes.Equal,
        _ => null,
    };

    private Node CheckComparison(ChainSyntax chain, ExpressionSyntax[] operands)
    {
        List<Node> nodes = [CheckValue(chain.First, HeapType.Unknown)];
        HeapType common = nodes[0].Type;
        foreach (ChainLink link in chain.Links)
        {
            nodes.Add(CheckValue(link.Operand, common));
            HeapType? joined = CommonType.ToCompare(common, nodes[^1].Type);
            if (joined is null || joined.Mentions(part => part is FunctionType)
                || (link.Operator.Text is not ("==" or "!=") && joined.Mentions(IsUnordered)))
            {
                Report(link.Operator.Span, CheckErrors.BadOperands(link.Operator.Text, common, nodes[^1].Type));
                Array.ForEach(operands[nodes.Count..], operand => CheckValue(operand, HeapType.Unknown));
                return new Constant(Value.Nothing, HeapType.Bool);
            }

            common = joined;
        }

        return new Comparison(
            [.. nodes.Select((node, index) => Convert(node, common, operands[index].Span, "this side"))],
            [.. chain.Links.Select(link => OutcomesOf(link.Operator.Text)!.Value)],
            [.. operands.Select(operand => Locate(operand.Span))]);

        static bool IsUnordered(HeapType type) => type == HeapType.Bool || !type.Fields.IsEmpty;
    }

    private Node CheckMembership(MembershipSyntax syntax)
    {
        Node list = CheckValue(syntax.List);
        HeapType? among = CommonType.OfElements(list.Type);
        Node element = CheckValue(syntax.Element, among);
        if (among is null || CommonType.ToCompare(element.Type, among) is not { } common)
        {
            Report(syntax.Operator.Span, CheckErrors.BadOperands("in", element.Type, list.Type));
            return new Constant(Value.Nothing, HeapType.Bool);
        }

        list = Convert(list, new ListType(common), syntax.List.Span, "this list");
        return new Fold(
            Convert(element, common, syntax.Element.Span, "this element"),
            [new(ListOperations.IsIn, list, Locate(syntax.Span))],
            HeapType.Bool);
    }
}
