using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>Makes a function into a value, which keeps the local variables that it uses.</summary>
internal sealed class ClosureConstructor(FunctionOrigin origin, Variable[] captured) : Node(new FunctionType(origin))
{
    public override Value Evaluate(Frame frame)
    {
        var values = new Value[captured.Length];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = captured[index].Evaluate(frame);
        }

        return Value.Of(new Closure(origin, values, frame.Globals));
    }
}

/// <summary>A variable that the running function value keeps. That value is the first local of its call.</summary>
internal sealed class CapturedVariable(string name, HeapType type, int index) : Variable(name, type)
{
    public override Value Evaluate(Frame frame) => frame.Local(0).As<Closure>().Field(index, frame);

    public override void Assign(Frame frame, Value value) => throw new System.Diagnostics.UnreachableException();
}

/// <summary>A function value's code for arguments of certain types, and the way to the call's type.</summary>
internal sealed record ClosureTarget(FunctionOrigin Origin, ScriptFunction Code, Converter Convert)
{
    /// <summary>The body of a call whose first argument is the function, from one of these origins.</summary>
    public static Implementation Dispatch(ClosureTarget[] targets) => call =>
    {
        var closure = call[0].As<Closure>();
        int index = 0;
        while (index < targets.Length - 1 && !targets[index].Origin.Equals(closure.Origin))
        {
            index++;
        }

        return targets[index].Convert(targets[index].Code.Invoke(call, closure.Globals), call.Frame);
    };
}

/// <summary>
/// A function that is given to a built-in such as `fold`. Its parameters are locals of the caller, so applying it costs
/// what a round of a comprehension does.
/// </summary>
internal sealed class Callback(Variable[] parameters, Node body, Effects effects)
    : Node(new ArrowType([.. parameters.Select(parameter => parameter.Type)], body.Type))
{
    public Variable[] Parameters { get; } = parameters;

    public Node Body { get; } = body;

    public Effects Effects { get; } = effects;

    public override Value Evaluate(Frame frame) => Value.Nothing;

    public Value Apply(Frame frame, Value first, Value second)
    {
        Parameters[0].Assign(frame, first);
        Parameters[1].Assign(frame, second);
        return Body.Evaluate(frame);
    }
}
