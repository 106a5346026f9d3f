using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

internal delegate Value Operation(Value left, Value right, Meter meter);

/// <summary>Applies operators from left to right.</summary>
internal sealed class Fold(Node first, Fold.Step[] steps, HeapType type) : Node(type)
{
    public override Value Evaluate(Frame frame)
    {
        int mark = frame.Mark;
        Value result = first.Evaluate(frame);
        int index = 0;
        try
        {
            for (; index < steps.Length; index++)
            {
                result = steps[index].Apply(result, steps[index].Operand.Evaluate(frame), frame);
            }
        }
        catch when (frame.Blame(steps[index].Location))
        {
            throw;
        }

        return frame.Keep(result, mark);
    }

    public sealed record Step(Operation Apply, Node Operand, Location Location);
}

/// <summary>The results of a three-way comparison that make an operator true.</summary>
[Flags]
internal enum Outcomes
{
    Less = 1,
    Equal = 2,
    Greater = 4,
}

/// <summary>
/// A chain such as a &lt; b &lt;= c, which evaluates each operand once and stops at the first that fails.
/// </summary>
internal sealed class Comparison(Node[] operands, Outcomes[] accepted, Location[] places) : Node(HeapType.Bool)
{
    public override Value Evaluate(Frame frame) => Value.Of(Run(frame, wanted: true, notes: null));

    public override bool Explain(Frame frame, bool wanted, List<string> notes) => Run(frame, wanted, notes);

    private bool Run(Frame frame, bool wanted, List<string>? notes)
    {
        Value left = operands[0].Evaluate(frame);
        for (int index = 0; index < accepted.Length; index++)
        {
            Value right = operands[index + 1].Evaluate(frame);
            int order = ValueComparer.Compare(left, right, frame);
            Outcomes outcome = order < 0 ? Outcomes.Less : order == 0 ? Outcomes.Equal : Outcomes.Greater;
            bool holds = (accepted[index] & outcome) != 0;
            if (notes is not null && holds != wanted && (!holds || index == accepted.Length - 1))
            {
                Describe(frame, index, left, right, notes);
            }

            if (!holds)
            {
                return false;
            }

            left = right;
        }

        return true;
    }

    private void Describe(Frame frame, int index, Value left, Value right, List<string> notes)
    {
        string Side(int side, Value value)
        {
            string shown = Brief(value, operands[side].Type, frame);
            return places[side].Text == shown ? shown : $"{places[side].Brief} is {shown}";
        }

        notes.Add($"left: {Side(index, left)}");
        notes.Add($"right: {Side(index + 1, right)}");
        if ((left.Object, right.Object) is (ListValue { Count: > 10 } ours, ListValue theirs))
        {
            int same = Enumerable.Range(0, Math.Min(ours.Count, theirs.Count))
                .TakeWhile(position => ValueComparer.Compare(ours[position], theirs[position], frame) == 0)
                .Count();
            notes.Add($"the lengths are {ours.Count} and {theirs.Count}, and the first {same} elements agree");
        }
    }
}

/// <summary>A chain of `and`, which a false operand decides, or of `or`, which a true one does.</summary>
internal sealed class Junction(Node[] operands, bool deciding) : Node(HeapType.Bool)
{
    public override Value Evaluate(Frame frame)
    {
        foreach (Node operand in operands)
        {
            if (operand.Evaluate(frame).Bool == deciding)
            {
                return Value.Of(deciding);
            }
        }

        return Value.Of(!deciding);
    }

    public override bool Explain(Frame frame, bool wanted, List<string> notes)
    {
        int before = notes.Count;
        bool result = operands.Any(operand => operand.Explain(frame, wanted, notes) == deciding) == deciding;
        if (result == wanted)
        {
            notes.RemoveRange(before, notes.Count - before);
        }

        return result;
    }
}

internal sealed class Negation(Node operand) : Node(HeapType.Bool)
{
    public override Value Evaluate(Frame frame) => Value.Of(!operand.Evaluate(frame).Bool);

    public override bool Explain(Frame frame, bool wanted, List<string> notes) =>
        !operand.Explain(frame, !wanted, notes);
}

internal sealed class Conditional(Node condition, Node then, Node otherwise, HeapType type) : Node(type)
{
    public override Value Evaluate(Frame frame) => Choose(frame).Evaluate(frame);

    public override bool Explain(Frame frame, bool wanted, List<string> notes) =>
        Choose(frame).Explain(frame, wanted, notes);

    private Node Choose(Frame frame) => condition.Evaluate(frame).Bool ? then : otherwise;
}
