using System.Diagnostics;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Tool.Interactive;

/// <summary>Runs a REPL's scripts, and keeps their variables and the statements that gave them.</summary>
internal sealed class InputRunner(Session session, Streams streams, Interruption interruption)
{
    /// <summary>The variable that holds the last value shown.</summary>
    public const string LastValue = "it";

    private const int LongestPrintedList = 1_000_000;

    public Session Session { get; } = session;

    public Transcript Transcript { get; private set; } = new();

    /// <summary>How long the last script took, to its end or its failure; null before the first.</summary>
    public TimeSpan? LastTime { get; private set; }

    /// <summary>Checks a script as a whole, then runs it. A statement that ends is kept, whatever follows.</summary>
    public void Run(SourceText source)
    {
        long start = Stopwatch.GetTimestamp();
        using IDisposable? showing = streams.Progress?.Begin();
        try
        {
            var launcher = new ScriptLauncher(Session.StartLimits(interruption.Token, streams.Progress), streams);
            CheckedProgram program = launcher.Check(Session, source).Require();
            Perform(program, launcher.Start(Session, program));
        }
        finally
        {
            LastTime = Stopwatch.GetElapsedTime(start);
        }
    }

    /// <summary>The type of a script's last statement. Nothing runs.</summary>
    public HeapType TypeOf(SourceText source)
    {
        var launcher = new ScriptLauncher(Session.StartLimits(interruption.Token), streams);
        return launcher.Check(Session, source).Require().Steps.LastOrDefault()?.Node.Type ?? HeapType.Nothing;
    }

    public void Reset()
    {
        Session.Bindings.Clear();
        Transcript = new Transcript();
    }

    private void Perform(CheckedProgram program, ProgramRun run)
    {
        var outcomes = new List<StepOutcome>();
        Dictionary<string, Binding>? beforeImport = null;
        try
        {
            foreach (Step step in program.Steps)
            {
                bool isImported = step.Location.Source != program.Source;
                beforeImport = isImported ? beforeImport ?? new(Session.Bindings) : null;
                Value value = run.Perform(step, show: true);
                if (!isImported)
                {
                    outcomes.Add(new StepOutcome(step.Location.Span.Start, Shown(step, value)));
                }
            }
        }
        finally
        {
            Restore(beforeImport);
            Step? failed = program.Steps.Where(step => step.Location.Source == program.Source)
                .ElementAtOrDefault(outcomes.Count);
            Transcript.Add(program.Source, outcomes, failed?.Location.Span.Start);
        }
    }

    private static Showing Shown(Step step, Value value) => value.Object switch
    {
        _ when step.Node.Type == HeapType.Nothing => Showing.Nothing,
        LazyList list when list.KnownLength is null || list.KnownLength > LongestPrintedList => Showing.StartOfList,
        _ => Showing.Value,
    };

    // An import that fails defines nothing, like any other statement.
    private void Restore(Dictionary<string, Binding>? bindings)
    {
        if (bindings is not null)
        {
            Session.Bindings.Clear();
            foreach ((string name, Binding binding) in bindings)
            {
                Session.Bindings[name] = binding;
            }
        }
    }
}
