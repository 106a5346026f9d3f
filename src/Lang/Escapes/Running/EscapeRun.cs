using System.Runtime.CompilerServices;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>
/// The code of an escape, set up for one thread: a slot for each variable, and its body. A pure escape keeps nothing
/// from one call to the next, so one of these serves them all.
/// </summary>
internal sealed class EscapeRun
{
    private readonly LoadedEscape _code;
    private readonly EscapeInput[] _inputs;
    private readonly HeapType _type;
    private readonly Value[] _values;

    // One of these is set. The commonest results are not boxed.
    private Func<int>? _int;
    private Func<Value>? _other;

    public EscapeRun(LoadedEscape code, EscapeInput[] inputs, HeapType type, EscapeGuard guard)
    {
        (_code, _inputs, _type, Guard) = (code, inputs, type, guard);
        _values = new Value[inputs.Length];
        Slots = [.. inputs.Select((input, index) => new Slot(input, code.Variables[index], code.Exporters[index]))];
        code.Start(this);
    }

    public EscapeGuard Guard { get; }

    public Slot[] Slots { get; }

    /// <summary>Whether it is running, and so cannot serve a call that the script makes meanwhile.</summary>
    public bool IsBusy { get; private set; }

    /// <summary>What the last call threw, if it failed.</summary>
    public Exception? Thrown { get; private set; }

    /// <summary>The statement that the exception came from, if that is known.</summary>
    public TextSpan? BlamedStatement => Guard.Blamed is var (_, site) ? _code.Sites[site] : null;

    // The compiled code hands its body to the one of these that fits.
    public void Use(Func<int> body) => _int = body;

    public void Use(Func<long> body) => _other = () => Value.Of(body());

    public void Use(Func<bool> body) => _other = () => Value.Of(body());

    public void Use(Func<double> body) => _other = () => FromDotNet.OfReal(body());

    public void Use<T>(Func<T> body) => _other = () => Import(body(), _type);

    public void Use(Action body) => _other = () =>
    {
        body();
        return Value.Nothing;
    };

    /// <summary>For the compiled code: calls a function of the script. A failure in it stops the escape.</summary>
    public object? Call(int index, object?[] arguments)
    {
        if (!Guard.IsOnOwnThread)
        {
            throw new InvalidOperationException(
                "A function of the script can be called only on the escape's own thread.");
        }

        EscapeGuard.Tick();
        (EscapeCallee callee, Frame frame) = (_inputs[index].Callee!, Guard.Frame);
        var values = new Value[arguments.Length];
        for (int place = 0; place < values.Length; place++)
        {
            values[place] = callee.Converters[place](Import(arguments[place], callee.Passed[place]), frame);
        }

        Value result = default;
        Exception? failure = null;
        try
        {
            result = callee.Call(frame, values);
        }
        catch (Exception thrown)
        {
            failure = thrown;
        }

        EscapeVariable function = _code.Variables[index];
        return failure is not null ? throw Guard.Stop(failure)
            : function.WidthOf(result, frame) > function.Width ? throw Guard.Stop(new OverflowException())
            : function.Type == HeapType.Nothing ? null
            : _code.Exporters[index].Value(result, frame);
    }

    /// <summary>Reads the variables into the slots. False if an Int in one is too wide for this code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFill(Frame frame)
    {
        for (int index = 0; index < _inputs.Length; index++)
        {
            if (_inputs[index].Source?.Evaluate(frame) is { } value && !Slots[index].TryFill(value, frame))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The result, or null if the escape threw or was stopped. It is then not to be used again.</summary>
    public Value? Invoke()
    {
        EscapeGuard? outer = Guard.Begin();
        Value result = default;
        IsBusy = true;
        try
        {
            // A lazy sequence runs the escape's code as it is converted.
            result = _int is { } body ? Value.Of(body()) : _other!();
        }
        catch (Exception thrown)
        {
            Thrown = thrown is AggregateException ofTasks ? ofTasks.Flatten().InnerException ?? thrown : thrown;
        }

        EscapeGuard.End(outer);
        IsBusy = Thrown is not null || Guard.Failure is not null;
        return IsBusy ? null : result;
    }

    // A new witness takes its labels from the variables.
    private Value Import(object? item, HeapType type)
    {
        for (int index = 0; item is not int && index < _inputs.Length; index++)
        {
            _values[index] = _inputs[index].Source?.Evaluate(Guard.Frame) ?? default;
        }

        return new FromDotNet(Guard.Frame, _values).Convert(item, type);
    }
}
