using System.Runtime.CompilerServices;
using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>The body of a function, built in or not.</summary>
internal delegate Value Implementation(Call call);

/// <summary>What a loop must know about the code inside it.</summary>
[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>It prints, uses files or runs outside code, so it keeps its order and may keep its arguments.</summary>
    Ordered = 1,

    /// <summary>It makes a family of sequences, whose own loop is the better one to spread over the cores.</summary>
    Sweeps = 2,

    /// <summary>It draws at random, so a loop that never varies its seed is probably a mistake.</summary>
    Draws = 4,

    /// <summary>It draws one thing at random and gives no seed.</summary>
    DrawsUnseeded = 8,
}

/// <summary>Calls a function with one argument for each of its parameters.</summary>
internal class CallNode(
    Implementation implementation, Node[] arguments, Location[] places, HeapType type, Location location)
    : LocatedNode(type, location)
{
    private const int StepsPerCall = 4;
    private const int UsualArgumentCount = 3;

    public Node[] Arguments { get; } = arguments;

    /// <summary>The place of each argument; that of the call for one left out.</summary>
    public Location[] Places { get; } = places;

    protected sealed override Value Compute(Frame frame)
    {
        var room = default(Room);
        Span<Value> values = Arguments.Length <= UsualArgumentCount
            ? room[..Arguments.Length]
            : new Value[Arguments.Length];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = Arguments[index].Evaluate(frame);
        }

        frame.Tick(StepsPerCall);
        return implementation(new Call(frame, this, values));
    }

    [InlineArray(UsualArgumentCount)]
    private struct Room
    {
        private Value _first;
    }
}

/// <summary>A function of a script. The checker fills it in after declaring it, since it may call itself.</summary>
internal sealed class ScriptFunction
{
    public Node Body { get; set; } = Constant.Broken;

    public int SlotCount { get; set; }

    public Value Invoke(Call call)
    {
        int caller = call.Frame.Enter(SlotCount, call.Values);
        Value result = Body.Evaluate(call.Frame);
        call.Frame.Leave(caller);
        return result;
    }

    /// <summary>Runs it as later scripts do: with the variables of the run that defined it.</summary>
    public Value Invoke(Call call, Value[] globals)
    {
        Value[] callerGlobals = call.Frame.Globals;
        call.Frame.Globals = globals;
        Value result = Invoke(call);
        call.Frame.Globals = callerGlobals;
        return result;
    }

    public Implementation Over(Value[] globals) => call => Invoke(call, globals);
}

/// <summary>A call that a failed assertion can look into.</summary>
internal sealed class ScriptCall(
    ScriptFunction function, Node[] arguments, Location[] places, HeapType type, Location location)
    : CallNode(function.Invoke, arguments, places, type, location)
{
    public override bool Explain(Frame frame, bool wanted, List<string> notes)
    {
        frame.Tick();
        int caller = frame.Enter(function.SlotCount, [.. Arguments.Select(argument => argument.Evaluate(frame))]);
        bool result = function.Body.Explain(frame, wanted, notes);
        frame.Leave(caller);
        return result;
    }
}
