using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>`forall`, which looks for the first counterexample, or `exists`, which looks for an example.</summary>
internal sealed class Quantifier(
    bool isUniversal, Loop[] loops, Variable[] variables, Node claim, Effects effects, Location location)
    : Reduction(loops, claim, _ => new Search(variables, sought: !isUniversal), effects, HeapType.Bool, location)
{
    public bool IsUniversal => isUniversal;

    private Variable[] Variables => variables;

    /// <summary>The variables with their present values, as in "p = [2, 1], k = 3".</summary>
    public static string Describe(Variable[] variables, Frame frame) =>
        string.Join(", ", variables.Select(each => $"{each.Name} = {Brief(each.Evaluate(frame), each.Type, frame)}"));

    /// <summary>The same claim, with `forall x in xs: forall y in ys: …` as one quantifier of two loops.</summary>
    public Quantifier Flattened()
    {
        if (Element is not Quantifier inner || inner.IsUniversal != isUniversal)
        {
            return this;
        }

        Variable[] all = [.. variables, .. inner.Variables];
        var joined = new Quantifier(isUniversal, [.. Loops, .. inner.Loops], all, inner.Element, Effects, Location);
        return joined.Flattened();
    }

    /// <summary>The search whose value is the deciding case, as a record of the variables.</summary>
    public Reduction Witness()
    {
        Quantifier flat = Flattened();
        Variable[] visible = [.. Enumerable.Reverse(flat.Variables).DistinctBy(variable => variable.Name).Reverse()];
        var type = new RecordType([.. visible.Select(variable => new Field(variable.Name, variable.Type))]);
        return new CaseSearch(flat, visible, type) { IsSearch = true };
    }

    public override Value Finish(Accumulator accumulator, Frame frame) =>
        Value.Of(accumulator.IsDecided != isUniversal);

    public override bool Explain(Frame frame, bool wanted, List<string> notes)
    {
        Accumulator search = Accumulate(frame);
        bool result = Finish(search, frame).Bool;
        if (result != wanted && search.IsDecided)
        {
            ExplainFinding(search, frame, notes);
        }

        return result;
    }

    /// <summary>Notes the case that decided the search, and why it did.</summary>
    public void ExplainFinding(Accumulator search, Frame frame, List<string> notes)
    {
        ListValue values = search.Result(frame).List(frame);
        for (int index = 0; index < variables.Length; index++)
        {
            variables[index].Assign(frame, values[index]);
        }

        notes.Add($"{(isUniversal ? "counterexample" : "example")}: {Describe(variables, frame)}");

        // This runs the claim once more, which must not print or write anything twice.
        if (!Effects.HasFlag(Effects.Ordered))
        {
            Element.Explain(frame, wanted: isUniversal, notes);
        }
    }

    private sealed class CaseSearch(Quantifier claim, Variable[] variables, HeapType type) : Reduction(
        claim.Loops, claim.Element, _ => new Search(variables, !claim.IsUniversal), claim.Effects, type, claim.Location)
    {
        private Quantifier Claim { get; } = claim;

        public override Value Finish(Accumulator accumulator, Frame frame) => accumulator.IsDecided
            ? Value.Record([.. accumulator.Result(frame).Source.Elements(frame)])
            : throw ValueErrors.NoDecidingCase(Claim.IsUniversal).Raise();
    }

    /// <summary>Its result is the list of the variables' values in the deciding case, or the empty list.</summary>
    private sealed class Search(Variable[] variables, bool sought) : Accumulator
    {
        private Value _found = Value.Of(IntList.Empty);

        public override void Add(Value element, Frame frame)
        {
            if (element.Bool == sought)
            {
                Capture(frame);
            }
        }

        public override Value Part(Frame frame) => _found;

        public override void Merge(Value part, Frame frame) =>
            (_found, IsDecided) = (part, part.List(frame).Count > 0);

        public override Value Result(Frame frame) => _found;

        public override void Weigh(Census census) => census.Add(_found.Object);

        private void Capture(Frame frame) =>
            Merge(Value.Of(ListValue.From(variables.Select(variable => variable.Evaluate(frame)), frame)), frame);
    }
}

/// <summary>A quantifier that also leaves notes on its deciding case, to be shown under its value.</summary>
internal sealed class Annotated(Quantifier quantifier) : LocatedNode(HeapType.Bool, quantifier.Location)
{
    protected override Value Compute(Frame frame) =>
        Value.Of(quantifier.Explain(frame, wanted: quantifier.IsUniversal, frame.Notes = []));
}
