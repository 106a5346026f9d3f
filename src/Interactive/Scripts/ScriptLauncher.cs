using HeapLang.Algorithms;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Scripts;

/// <summary>
/// Checks and starts the scripts of one command, under one time limit. The time that goes into compiling C# is not
/// counted, so the deadline that one piece of work ends with is handed to the next.
/// </summary>
/// <param name="limits">The limits at the start.</param>
/// <param name="streams">Where warnings go.</param>
/// <param name="overrides">The values of `--set`.</param>
internal sealed class ScriptLauncher(
    SolveOptions limits, Streams streams, IReadOnlyDictionary<string, string>? overrides = null)
{
    private readonly HashSet<string> _declared = [];

    public SolveOptions Limits { get; private set; } = limits;

    /// <summary>Checks a script, and reports its warnings.</summary>
    /// <exception cref="HeapException">It has errors.</exception>
    public Compilation Check(Session session, SourceText source)
    {
        CheckSettings settings = session.Settings(Limits) with { Overrides = overrides };
        Compilation compilation = Checker.Check(source, settings);
        Limits = settings.Meter.Options;
        compilation.Require();
        _declared.UnionWith(compilation.Parameters);
        streams.Report(compilation.Diagnostics);
        return compilation;
    }

    /// <summary>A `--set` that no checked script takes is a slip, which running with the default would hide.</summary>
    public void RequireParameters()
    {
        if (overrides?.Keys.Except(_declared).FirstOrDefault() is { } unknown)
        {
            throw new CommandException(ExitCode.Usage, $"--set {unknown}: there is no `param {unknown}`")
            {
                Hint = Spelling.DidYouMean(unknown, _declared) ?? $"a script declares one as `param {unknown} = …`.",
            };
        }
    }

    public ProgramRun Start(Session session, CheckedProgram program) => session.Start(program, Limits);

    /// <summary>Takes over the deadline of a run that has ended.</summary>
    public void ContinueAfter(ProgramRun run) => Limits = run.Frame.Options;
}
