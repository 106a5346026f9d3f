using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Escapes;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Hosting;

/// <summary>
/// Checks and runs scripts, and keeps what they define for the next. The command and hosts both build on it.
/// </summary>
internal sealed class Session
{
    private readonly HeapOptions _options;
    private readonly RunContext _context;
    private readonly SolveOptions _limits;
    private readonly EscapeCache? _escapes;

    public Session(HeapOptions options, ScriptOutput output, Func<Stream>? standardInput = null)
    {
        _options = options;
        _escapes = options.NewEscapeCache?.Invoke(options.EscapeCacheFolder);
        var files = new FileGate(options.AllowFiles, options.FileRoot) { StandardInput = standardInput };
        _context = new RunContext(output, files, options.MaxDepth);
        _limits =
            new SolveOptions { MaxMemory = options.MaxMemory, Threads = options.Threads, Backend = options.Backend };
    }

    /// <summary>The variables and functions that the next script sees.</summary>
    public Dictionary<string, Binding> Bindings { get; } = [];

    /// <inheritdoc cref="CheckSettings.ReadImport"/>
    public Func<string, string?>? ReadImport { get; init; }

    /// <inheritdoc cref="CheckSettings.LastValueName"/>
    public string? LastValueName { get; init; }

    /// <summary>The limits of one call, whose time starts now.</summary>
    public SolveOptions StartLimits(CancellationToken cancellation, IProgress<HeapProgress>? progress = null) =>
        _limits with
        {
            Deadline = Budget.DeadlineAfter(_options.Timeout),
            CancellationToken = cancellation,
            Progress = progress is null ? null : new BoundsProgress(progress),
        };

    /// <summary>What this session checks scripts against.</summary>
    public CheckSettings Settings(SolveOptions limits) => new(Bindings, _context.Files, new Meter(limits))
    {
        ReadImport = ReadImport,
        LastValueName = LastValueName,
        Escapes = _escapes,
    };

    /// <summary>Prepares a run of a program, with this session's values for the names that it needs.</summary>
    /// <exception cref="HeapException">One of those names is missing here, or has another type.</exception>
    public ProgramRun Start(CheckedProgram program, SolveOptions limits)
    {
        var globals = new Value[program.GlobalCount];
        foreach ((Definition needed, int slot) in program.Needs)
        {
            globals[slot] = Bindings.TryGetValue(needed.Name, out Binding binding) && needed.Matches(binding.Definition)
                ? binding.Value
                : throw Unlinked(program, needed, binding.Definition);
        }

        RunContext context = limits.Progress is BoundsProgress bounds
            ? _context with { Progress = bounds.Observer }
            : _context;
        return new ProgramRun(program, new Frame(context, limits, globals, program.LocalCount), Bindings);
    }

    /// <summary>Forgets all that was defined and compiled.</summary>
    public void Clear()
    {
        Bindings.Clear();
        _escapes?.Clear();
    }

    private static HeapException Unlinked(CheckedProgram program, Definition needed, Definition? found)
    {
        var problem = new Problem(
            Code.Unlinked,
            $"this script was compiled for `{needed}`, but the engine has "
                + (found is null ? "nothing of that name" : $"`{found}`"),
            "set it with the same type before the run, or compile the script again.");
        return new HeapException(HeapErrorKind.Compilation, [problem.At(new Location(program.Source, default))]);
    }

    private sealed class BoundsProgress(IProgress<HeapProgress> observer) : IProgress<SolveProgress>
    {
        public IProgress<HeapProgress> Observer { get; } = observer;

        public void Report(SolveProgress value) =>
            Observer.Report(new HeapProgress(value.Stage) { Lower = value.Lower, Upper = value.Upper });
    }
}
