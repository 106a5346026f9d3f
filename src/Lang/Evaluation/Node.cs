using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Evaluation;

/// <summary>A checked expression or statement, ready to run. Nodes are immutable, so threads can share them.</summary>
internal abstract class Node(HeapType type)
{
    public HeapType Type { get; } = type;

    public abstract Value Evaluate(Frame frame);

    /// <summary>Evaluates a Bool for an assertion, and notes the reasons when it is not as wanted.</summary>
    public virtual bool Explain(Frame frame, bool wanted, List<string> notes) => Evaluate(frame).Bool;

    /// <summary>A value, short enough for a note.</summary>
    public static string Brief(Value value, HeapType type, Meter meter) =>
        LiteralWriter.Write(value, type, meter, room: 200);
}

internal sealed class Constant(Value value, HeapType type) : Node(type)
{
    /// <summary>Stands where the checker found an error, and so never runs.</summary>
    public static Constant Broken { get; } = new(Value.Nothing, HeapType.Unknown);

    public static Constant Nothing { get; } = new(Value.Nothing, HeapType.Nothing);

    public Value Value { get; } = value;

    public override Value Evaluate(Frame frame) => Value;
}

/// <summary>A variable: it can be read, and be given its value.</summary>
internal abstract class Variable(string name, HeapType type) : Node(type)
{
    public string Name { get; } = name;

    public abstract void Assign(Frame frame, Value value);
}

internal sealed class LocalVariable(string name, HeapType type, int slot) : Variable(name, type)
{
    public override Value Evaluate(Frame frame) => frame.Local(slot);

    public override void Assign(Frame frame, Value value) => frame.Local(slot) = value;
}

internal sealed class GlobalVariable(string name, HeapType type, int slot) : Variable(name, type)
{
    public int Slot { get; } = slot;

    public override Value Evaluate(Frame frame) => frame.Globals[Slot];

    public override void Assign(Frame frame, Value value) => frame.Globals[Slot] = value;
}

/// <summary>A node that can fail, and is then blamed unless something inside it already was.</summary>
internal abstract class LocatedNode(HeapType type, Location location) : Node(type)
{
    public Location Location { get; } = location;

    public sealed override Value Evaluate(Frame frame)
    {
        try
        {
            int mark = frame.Mark;
            return frame.Keep(Compute(frame), mark);
        }
        catch when (frame.Blame(Location))
        {
            throw;
        }
    }

    protected abstract Value Compute(Frame frame);
}

/// <summary>Applies a function to one operand: a conversion, a negation or the choice of a field.</summary>
internal sealed class Mapped(Node operand, Converter map, HeapType type, Location location)
    : LocatedNode(type, location)
{
    protected override Value Compute(Frame frame) => map(operand.Evaluate(frame), frame);
}
