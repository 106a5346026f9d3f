using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

internal sealed class Let(Pattern pattern, Node value) : Node(HeapType.Nothing)
{
    public override Value Evaluate(Frame frame)
    {
        pattern.Bind(frame, value.Evaluate(frame));
        return Value.Nothing;
    }
}

/// <summary>An expression whose value is also left in a variable.</summary>
internal sealed class Kept(Variable variable, Node expression) : Node(expression.Type)
{
    public override Value Evaluate(Frame frame)
    {
        Value value = expression.Evaluate(frame);
        variable.Assign(frame, value);
        return value;
    }
}

/// <summary>Runs statements, then gives the value of the last node.</summary>
internal sealed class Block(Node[] statements, Node last) : Node(last.Type)
{
    public override Value Evaluate(Frame frame) => RunStatements(frame).Evaluate(frame);

    public override bool Explain(Frame frame, bool wanted, List<string> notes) =>
        RunStatements(frame).Explain(frame, wanted, notes);

    private Node RunStatements(Frame frame)
    {
        int mark = frame.Mark;
        foreach (Node statement in statements)
        {
            statement.Evaluate(frame);
            frame.ReleaseTo(mark);
        }

        return last;
    }
}

internal sealed class ForLoop(Pattern pattern, Node source, Node body, Location location)
    : LocatedNode(HeapType.Nothing, location)
{
    protected override Value Compute(Frame frame)
    {
        using Cursor cursor = source.Evaluate(frame).Source.Open(frame);
        for (int mark = frame.Mark; cursor.MoveNext(out Value element); frame.ReleaseTo(mark))
        {
            frame.Tick();
            pattern.Bind(frame, element);
            body.Evaluate(frame);
        }

        return Value.Nothing;
    }
}

/// <summary>An assertion. When it fails it also shows the variables of the `for` loops around it.</summary>
internal sealed class Assertion(Node claim, Node? message, Variable[] loopVariables, Location location)
    : LocatedNode(HeapType.Nothing, location)
{
    protected override Value Compute(Frame frame)
    {
        var notes = new List<string>();
        frame.WhyInfinite = null;
        if (claim.Explain(frame, wanted: true, notes))
        {
            return Value.Nothing;
        }

        Problem? infinite = frame.WhyInfinite?.Invoke();
        if (infinite is not null)
        {
            notes.Add(infinite.Message);
        }

        if (loopVariables.Length > 0)
        {
            notes.Insert(0, $"with {Quantifier.Describe(loopVariables, frame)}");
        }

        throw RunErrors.AssertionFailed(message?.Evaluate(frame).Text, notes, infinite?.Hint).Raise();
    }
}
