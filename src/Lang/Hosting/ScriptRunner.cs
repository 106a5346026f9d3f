using HeapLang.Algorithms;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Values;

namespace HeapLang.Hosting;

/// <summary>
/// Runs compiled scripts for one engine. A host may ask a tiny query millions of times, so what one call has set up
/// serves the next where it can.
/// </summary>
internal sealed class ScriptRunner(Session session, HeapOptions options)
{
    // Calls within one tick of the coarse clock share a deadline, unless a tick is a noticeable part of their time.
    private readonly bool _sharesDeadlines = !(options.Timeout < TimeSpan.FromSeconds(1));

    private SolveOptions? _limits;
    private long _limitsTick;
    private HeapScript? _script;
    private ProgramRun _run;

    /// <summary>The limits of a call that starts now.</summary>
    public SolveOptions StartLimits(CancellationToken cancellation)
    {
        long tick = Environment.TickCount64;
        if (_limits is null || tick != _limitsTick || !_sharesDeadlines || _limits.CancellationToken != cancellation)
        {
            (_limits, _limitsTick) = (session.StartLimits(cancellation, options.Progress), tick);
        }

        return _limits;
    }

    public void Run(HeapScript script, SolveOptions limits)
    {
        Start(script, limits);
        _run.RunSteps(script.Program.Steps.Length);
    }

    public T Evaluate<T>(HeapScript script, SolveOptions limits)
    {
        Exporter export = script.ExporterTo<T>();
        Start(script, limits);
        Value result = Value.Nothing;
        if (script.Program.Steps is [.., var last] steps)
        {
            _run.RunSteps(steps.Length - 1);
            result = _run.Perform(last, show: false);
        }

        return typeof(T) == typeof(int) && IntList.Holds(result)
            ? (T)(object)(int)result.Small
            : Export<T>(result, export, script);
    }

    /// <summary>Keeps the globals of the last script in step with a binding that the host has changed.</summary>
    public void Update(in Binding binding)
    {
        foreach ((Definition needed, int slot) in _script?.Program.Needs ?? [])
        {
            if (needed.Name != binding.Definition.Name)
            {
                continue;
            }

            if (needed.Matches(binding.Definition))
            {
                _run.Frame.Globals[slot] = binding.Value;
            }
            else
            {
                Forget();
            }
        }
    }

    /// <summary>Lets go of the last script, and of the values that it used.</summary>
    public void Forget() => (_script, _run) = (null, default);

    private T Export<T>(Value result, Exporter export, HeapScript script)
    {
        try
        {
            return (T)export(result, _run.Frame)!;
        }
        catch (Exception failure)
        {
            throw _run.Translate(failure, script.End);
        }
    }

    private void Start(HeapScript script, SolveOptions limits)
    {
        if (script == _script)
        {
            _run.Frame.Restart(limits);
        }
        else
        {
            // The functions that a run defines keep its globals, so such a run cannot lend them to the next.
            (_run, _script) = (session.Start(script.Program, limits), script.DefinesNames ? null : script);
        }

        if (limits.CancellationToken.IsCancellationRequested)
        {
            throw _run.Translate(new OperationCanceledException(), script.End);
        }
    }
}
