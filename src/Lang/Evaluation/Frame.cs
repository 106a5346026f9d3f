using System.Runtime.CompilerServices;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>One thread's state in a run: its variables, its depth of calls, and its limits.</summary>
internal sealed class Frame(RunContext context, SolveOptions options, Value[] globals, int localCount) : Meter(options)
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly Value[] _ownGlobals = globals;
    private Value[] _stack = localCount == 0 ? [] : new Value[localCount];
    private int _base;
    private int _top = localCount;
    private int _depth;
    private bool _hadGrace;
    private NodeScratch _scratch;

    public RunContext Context { get; } = context;

    /// <summary>The variables that statements define outside functions. Only the main thread writes them.</summary>
    public Value[] Globals { get; set; } = globals;

    /// <summary>Whether this is one of the threads of a parallel loop.</summary>
    public bool IsWorker { get; private init; }

    /// <summary>Whether a loop is running that shows its own progress, so that those inside it need not.</summary>
    public bool IsInLongLoop { get; set; }

    /// <summary>The innermost expression that an exception has passed through.</summary>
    public Location? FailedAt { get; set; }

    /// <summary>Explains the last infinite alphabet size, should it be shown or break an assertion.</summary>
    public Func<Problem>? WhyInfinite { get; set; }

    /// <summary>What to say under the value of the top-level expression that is running.</summary>
    public List<string>? Notes { get; set; }

    public override IEnumerable<object?> Variables =>
        _ownGlobals.Concat(_stack.Take(_top)).Select(value => value.Object);

    public ref NodeScratch Scratch => ref _scratch;

    public ref Value Local(int slot) => ref _stack[_base + slot];

    public override void Restart(SolveOptions limits)
    {
        base.Restart(limits);
        _hadGrace = false;
    }

    public override void ClearReleased()
    {
        base.ClearReleased();
        _stack.AsSpan(_top).Clear();
    }

    /// <summary>Ends an expression that began at a mark: of all that it held, only its value is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Keep(Value value, int mark)
    {
        ReleaseTo(mark);
        if (!value.IsSmall && !value.IsReal)
        {
            Hold(value.Object);
        }

        return value;
    }

    /// <summary>For an exception filter: notes where the failure was, and lets it pass.</summary>
    public bool Blame(Location location)
    {
        FailedAt ??= location;
        return false;
    }

    /// <summary>
    /// Starts a call. The result goes to <see cref="Leave"/>; a failure leaves that to <see cref="Unwind"/>.
    /// </summary>
    public int Enter(int slotCount, ReadOnlySpan<Value> arguments)
    {
        if (++_depth > Context.MaxDepth)
        {
            throw LimitErrors.TooDeep(Context.MaxDepth).Raise();
        }

        RequireStack();
        if (_top + slotCount > _stack.Length)
        {
            Array.Resize(ref _stack, Reserve((2.0 * (_top + slotCount)) + 8, Unsafe.SizeOf<Value>()));
        }

        int callerBase = _base;
        (_base, _top) = (_top, _top + slotCount);
        for (int slot = 0; slot < arguments.Length; slot++)
        {
            Local(slot) = arguments[slot];
        }

        return callerBase;
    }

    public void Leave(int callerBase) => (_top, _base, _depth) = (_base, callerBase, _depth - 1);

    /// <summary>Returns to the top level after a failure.</summary>
    public void Unwind(Value[] scriptGlobals, int scriptLocals) =>
        (Globals, _base, _top, _depth, FailedAt) = (scriptGlobals, 0, scriptLocals, 0, null);

    public void RequireStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw LimitErrors.OutOfStack(_depth).Raise();
        }
    }

    /// <summary>A frame for another thread, which sees the variables as they are now.</summary>
    public Frame Fork(SolveOptions workerOptions)
    {
        var worker = new Frame(Context, workerOptions, Globals, _top - _base) { IsWorker = true, _depth = _depth };
        _stack.AsSpan(_base.._top).CopyTo(worker._stack);
        return worker;
    }

    /// <summary>
    /// Once in a run, allows a moment past the time limit, to show the bounds that a query ended with.
    /// </summary>
    public void GrantGrace()
    {
        if (!_hadGrace && Budget.HasPassed(Options.Deadline))
        {
            _hadGrace = true;
            Options = Options with { Deadline = Budget.DeadlineAfter(Grace) };
        }
    }
}
