using System.Collections.Immutable;
using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// Comprehensions and quantifiers.
internal sealed partial class Checker
{
    private (Node Source, HeapType Element) CheckSource(ExpressionSyntax syntax)
    {
        if (syntax is ListSyntax { Elements: [ChainSyntax { Links: [{ Operator.Text: ".." }] } range] })
        {
            Report(syntax.Span, TrapWarnings.BracketedRange(_source[range.Span]));
        }

        Node source = CheckValue(syntax);
        return CommonType.OfElements(source.Type) is { } element
            ? (Convert(source, new ListType(element), syntax.Span, "this list"), element)
            : (Report(syntax.Span, CheckErrors.NotAList(source.Type)), HeapType.Unknown);
    }

    private Reduction CheckComprehension(ComprehensionSyntax syntax, HeapType? expected)
    {
        (Loop[] loops, Node element, Effects effects) =
            CheckLoops(syntax.Loops, () => CheckValue(syntax.Element, expected?.ElementAt(0) ?? HeapType.Unknown));
        return new Rounds(loops, element, effects, Locate(syntax.Span)).Collect();
    }

    private Reduction CheckQuantifier(QuantifierSyntax syntax)
    {
        (Loop[] loops, Node claim, Effects effects) =
            CheckLoops(syntax.Loops, () => Expect(syntax.Claim, HeapType.Bool, "a claim"));
        Quantifier quantifier = new Rounds(loops, claim, effects, Locate(syntax.Span)).Quantify(syntax.IsUniversal);
        return syntax.WantsWitness ? quantifier.Witness() : quantifier;
    }

    // The outermost source is evaluated once, before any round, so its effects are not those of the loop.
    private (Loop[] Loops, Node Body, Effects Effects) CheckLoops(
        ImmutableArray<BindingSyntax> bindings, Func<Node> checkBody)
    {
        int start = _uses.Mark();
        (Node, HeapType) outermost = CheckSource(bindings[0].Source);
        var loops = new List<Loop>();
        var starts = new List<int>();
        (Node body, Effects effects) = WithEffects(() => InNewScope(() =>
        {
            foreach (BindingSyntax binding in bindings)
            {
                (Node source, HeapType element) = loops.Count == 0 ? outermost : CheckSource(binding.Source);
                Pattern pattern = DeclarePattern(binding.Pattern, element, isGlobal: false);
                _uses.Derive(pattern.Variables, start);
                starts.Add(_uses.Mark());
                Node[] conditions = [.. binding.Conditions.Select(each => Expect(each, HeapType.Bool, "a condition"))];
                loops.Add(new Loop(pattern, source, conditions));
                start = _uses.Mark();
            }

            return checkBody();
        }));
        for (int level = loops.Count - 1; level >= 0; level--)
        {
            WarnOfRepeatedDraws(starts[level], [.. loops[level].Variables]);
        }

        return ([.. loops], body, effects);
    }
}
