using System.Diagnostics.CodeAnalysis;
using HeapLang.Algorithms;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Interop;

namespace HeapLang;

/// <summary>
/// Runs scripts for a .NET application, and keeps the variables and functions that they and the host define. An engine
/// is cheap to make, and serves one call at a time: give each thread its own, and share a <see cref="HeapScript"/>.
/// </summary>
public sealed partial class HeapEngine : IDisposable
{
    private const string DefaultName = "<script>";

    private readonly HeapOptions _options;
    private readonly Session _session;
    private readonly HostBindings _bindings;
    private readonly ScriptRunner _runner;
    private int _isBusy;
    private bool _isDisposed;

    /// <summary>Makes an engine with no variables.</summary>
    /// <param name="options">What scripts may do, or null for the defaults, which suit text from strangers.</param>
    /// <exception cref="ArgumentException">A limit is out of range, or the output is null.</exception>
    public HeapEngine(HeapOptions? options = null)
    {
        _options = (options ?? new HeapOptions()).Validated();
        _session = new Session(_options, new ScriptOutput(_options.Output, _options.OnWarning));
        _runner = new ScriptRunner(_session, _options);
        _bindings = new HostBindings(_session.Bindings, _runner);
    }

    /// <summary>Gives a variable a copy of a value.</summary>
    /// <typeparam name="T">
    /// Decides the variable's type; for <see cref="object"/>, the value's own type does.
    /// </typeparam>
    /// <param name="name">A name that a script can use.</param>
    /// <param name="value">
    /// A number, text, sequence, tuple, record, graph or witness, with no null or NaN in it.
    /// </param>
    /// <exception cref="ArgumentException">The name or the value does not suit HeapLang.</exception>
    public void Set<[DynamicallyAccessedMembers(HostTypes.Members)] T>(string name, T value)
    {
        ArgumentNullException.ThrowIfNull(name);
        object item = value ?? throw new ArgumentNullException(nameof(value));
        using Turn turn = TakeTurn();
        _bindings.SetVariable(name, item, typeof(T) == typeof(object) ? item.GetType() : typeof(T));
    }

    /// <summary>Lets scripts call a delegate, in order and on the thread that runs the script.</summary>
    /// <param name="name">A name that a script can use. It hides a built-in function of that name.</param>
    /// <param name="function">
    /// Its parameters and result convert as in <see cref="Set"/>. A parameter of type <see cref="CancellationToken"/>
    /// or <see cref="SolveOptions"/> is hidden from the script, and gets the token or the limits of the call.
    /// </param>
    /// <exception cref="ArgumentException">The name or one of the types does not suit HeapLang.</exception>
    public void Register(string name, Delegate function)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(function);
        using Turn turn = TakeTurn();
        _bindings.SetFunction(name, function);
    }

    /// <summary>Checks a script against the types of the variables and functions that the engine has now.</summary>
    /// <param name="text">The script.</param>
    /// <param name="name">What diagnostics call it.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="HeapException">It has errors, or checking it passed a limit.</exception>
    /// <exception cref="OperationCanceledException">The call was canceled.</exception>
    public HeapScript Compile(string text, string name = DefaultName, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(name);
        using Turn turn = TakeTurn();
        return Check(text, name, cancellationToken).Script;
    }

    /// <summary>Runs a script, and gives the value of its last statement instead of printing it.</summary>
    /// <typeparam name="T">
    /// Any type that can hold the value without loss. With <see cref="object"/>, any value fits.
    /// </typeparam>
    /// <param name="script">The script.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="HeapException">
    /// It has errors, failed, passed a limit, or gave what does not fit the type.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was canceled.</exception>
    /// <exception cref="InvalidOperationException">The engine is in the middle of another call.</exception>
    public T Evaluate<[DynamicallyAccessedMembers(HostTypes.Members)] T>(
        string script, CancellationToken cancellationToken = default)
    {
        using Turn turn = TakeTurn();
        return EvaluateText<T>(script, cancellationToken);
    }

    /// <inheritdoc cref="Evaluate{T}(string, CancellationToken)"/>
    public T Evaluate<[DynamicallyAccessedMembers(HostTypes.Members)] T>(
        HeapScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        using Turn turn = TakeTurn();
        return _runner.Evaluate<T>(script, _runner.StartLimits(cancellationToken));
    }

    /// <summary>
    /// Runs a script as the command does, printing its top-level values to <see cref="HeapOptions.Output"/>.
    /// </summary>
    /// <param name="script">The script.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="HeapException">It has errors, failed, or passed a limit.</exception>
    /// <exception cref="OperationCanceledException">The call was canceled.</exception>
    /// <exception cref="InvalidOperationException">The engine is in the middle of another call.</exception>
    public void Run(string script, CancellationToken cancellationToken = default)
    {
        using Turn turn = TakeTurn();
        RunText(script, cancellationToken);
    }

    /// <inheritdoc cref="Run(string, CancellationToken)"/>
    public void Run(HeapScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        using Turn turn = TakeTurn();
        _runner.Run(script, _runner.StartLimits(cancellationToken));
    }

    /// <summary>
    /// Lets go of all values, and unloads the code of escapes unless a <see cref="HeapScript"/> still has it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The engine is in the middle of a call.</exception>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            using Turn turn = TakeTurn();
            _isDisposed = true;
            _session.Clear();
            _runner.Forget();
        }
    }

    private T EvaluateText<T>(string script, CancellationToken cancellation)
    {
        (HeapScript compiled, SolveOptions limits) = Check(script, DefaultName, cancellation);
        return _runner.Evaluate<T>(compiled, limits);
    }

    private void RunText(string script, CancellationToken cancellation)
    {
        (HeapScript compiled, SolveOptions limits) = Check(script, DefaultName, cancellation);
        _runner.Run(compiled, limits);
    }

    /// <summary>The script, and what the check has left of the limits.</summary>
    private (HeapScript Script, SolveOptions Limits) Check(string script, string name, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(script);
        CheckSettings settings = _session.Settings(_runner.StartLimits(cancellation));
        var compiled = new HeapScript(Checker.Check(new SourceText(name, script), settings));
        foreach (Diagnostic warning in compiled.Warnings)
        {
            _options.OnWarning?.Invoke(warning);
        }

        return (compiled, settings.Meter.Options);
    }

    private Turn TakeTurn()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return Interlocked.Exchange(ref _isBusy, 1) == 0 ? new Turn(this) : throw new InvalidOperationException(
            "This engine is in the middle of another call. Give each thread its own engine; they can share a "
                + "HeapScript.");
    }

    private readonly struct Turn(HeapEngine engine) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref engine._isBusy, 0);
    }
}
