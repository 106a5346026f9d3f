using System.Globalization;
using System.Runtime.CompilerServices;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;

namespace HeapLang.Escapes;

/// <summary>
/// Holds one run of an escape to the limits of its script. <see cref="GuardRewriter"/> makes the escape call the static
/// members, which find the run by its execution context, and so also serve the tasks that the escape starts.
/// </summary>
internal sealed class EscapeGuard : IDisposable
{
    private static readonly AsyncLocal<EscapeGuard?> Running = new();

    // The coarse clock is cheap enough to read in every round of a loop, however short or long a round is.
    [ThreadStatic]
    private static long _lastCheck;

    private readonly EscapeGuard? _outer = Running.Value;
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private readonly CultureInfo _hostCulture = CultureInfo.CurrentCulture;
    private readonly Frame _frame;
    private readonly EscapeOutput _output;
    private bool _hasEnded;

    public EscapeGuard(Frame frame, EscapeOutput output)
    {
        (_frame, _output, Running.Value) = (frame, output, this);

        // A script prints the same text on every machine.
        UseCulture(CultureInfo.InvariantCulture);
    }

    /// <summary>The script's limits, for calls into the library.</summary>
    public static SolveOptions? Limits => Running.Value?._frame.Options;

    /// <summary>Takes the place of the console.</summary>
    public static TextWriter Output => Running.Value is { _hasEnded: false } guard ? guard._output : TextWriter.Null;

    /// <summary>Whether the run is being stopped, which no `catch` may prevent.</summary>
    public static bool IsStopping => Running.Value?.Failure is not null;

    /// <summary>Whether the stack is full. A `finally` block runs on top of it, and so can make no calls.</summary>
    public static bool IsOutOfStack => Running.Value?.Failure is InsufficientExecutionStackException;

    /// <summary>The limit that stopped the run, if one did.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>
    /// The last exception that left a function of the escape, and the number of the statement it came from.
    /// </summary>
    public (Exception Failure, int Site)? Blamed { get; private set; }

    /// <summary>For an exception filter: notes the innermost statement, and lets the exception pass.</summary>
    public static bool Blame(Exception failure, int site)
    {
        if (Running.Value is { } guard && guard.IsOnOwnThread() && guard.Blamed?.Failure != failure)
        {
            guard.Blamed = (failure, site);
        }

        return false;
    }

    /// <summary>Called in each round of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Tick()
    {
        if (Environment.TickCount64 != _lastCheck)
        {
            Check(hasStack: true);
        }
    }

    /// <summary>Called instead in an `async` function, whose task takes an exception on any thread.</summary>
    public static void TickInTask() => Running.Value?.StopAtLimit(hasStack: true);

    /// <summary>Called at the start of each function.</summary>
    public static void Enter()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            Check(hasStack: false);
        }

        Tick();
    }

    public void Dispose()
    {
        (_hasEnded, Running.Value) = (true, _outer);
        UseCulture(_hostCulture);
    }

    // Setting it allocates, even when nothing changes.
    private static void UseCulture(CultureInfo culture)
    {
        if (!ReferenceEquals(CultureInfo.CurrentCulture, culture))
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static void Check(bool hasStack)
    {
        // On a thread that the escape made itself, outside any task, an exception would end the process.
        if (Running.Value is { } guard && (guard.IsOnOwnThread() || Task.CurrentId is not null))
        {
            guard.StopAtLimit(hasStack);
        }

        _lastCheck = Environment.TickCount64;
    }

    private void StopAtLimit(bool hasStack)
    {
        Failure ??= hasStack ? FindLimit() : new InsufficientExecutionStackException();
        if (Failure is not null)
        {
            _lastCheck = 0;
            throw new OperationCanceledException(Failure.Message);
        }
    }

    private bool IsOnOwnThread() => !_hasEnded && _thread == Environment.CurrentManagedThreadId;

    private Exception? FindLimit()
    {
        try
        {
            if (IsOnOwnThread())
            {
                _frame.Check(0, isInEscape: true);
            }
            else
            {
                _frame.NewBudget().Check();
            }

            return null;
        }
        catch (Exception limit) when (limit is LimitExceededException or OperationCanceledException or ProblemException)
        {
            return limit;
        }
    }
}
