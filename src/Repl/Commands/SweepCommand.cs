using System.CommandLine;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Hosting;
using HeapLang.Sweeps;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;
using HeapLang.Values;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang sweep`: one long reduction, which can be resumed and divided.</summary>
internal sealed class SweepCommand(SharedOptions shared, Streams streams)
{
    private readonly Argument<string> _text = new(Usage.TextArgument)
    {
        Description = "The reduction, such as 'tally(lhs p for p in permutations(13))'. Statements may precede it.",
    };

    private readonly Option<string> _checkpoint = new("--checkpoint")
    {
        Description = "The folder that keeps the finished chunks. Run the same sweep again to resume it.",
        HelpName = "folder",
        Required = true,
    };

    private readonly Option<string> _shard = new("--shard")
    {
        Description = "Do only share I of N, with I from 0. In a Slurm job array, the task's share by default.",
        HelpName = "I/N",
    };

    public static Command Create(SharedOptions shared, Streams streams)
    {
        var sweep = new SweepCommand(shared, streams);
        var command = new Command("sweep", "Run one long reduction that can be resumed, or divided among machines.")
        {
            sweep._text, sweep._checkpoint, sweep._shard, shared.Set,
        };
        command.SetAction(sweep.Execute);
        return command;
    }

    private void Execute(ParseResult parsed)
    {
        string folder = parsed.OutputPath(_checkpoint)!;
        Shard? given = parsed.Read(_shard, "I/N with I from 0 to N - 1, such as 0/4", Shard.Parse);
        SlurmTask? task = given is null ? SlurmTask.Read(Environment.GetEnvironmentVariable) : null;
        using var interruption = new Interruption(exitIfIgnored: true);
        using IDisposable? showing = streams.Progress?.Begin();
        (SweepScript script, ProgramRun run) = Compile(parsed, interruption.Token);
        script.Run(run, folder, Warn, (sweep, checkpoint) =>
        {
            if ((given ?? task?.FindShard(checkpoint.Folder)) is { } shard)
            {
                streams.Note(Describe(shard, sweep.Fill(shard)));
                return;
            }

            sweep.Fill(Shard.Whole);
            (Value total, string[] notes) = sweep.Total();
            run.Frame.Context.Output.Show(total, script.Type, run.Frame);
            Array.ForEach(notes, streams.Note);
        });
    }

    private static string Describe(Shard shard, ShardReport report) => report.IsDecided
        ? $"shard {shard} is done: a case that decides the claim has been found"
        : $"shard {shard} is done: {DisplayText.Counted(report.Owned, "chunk")}, {report.Reused} of them saved before";

    private (SweepScript, ProgramRun) Compile(ParseResult parsed, CancellationToken cancellation)
    {
        // It has no standard input, which a resumed sweep could not read again.
        var session = new Session(shared.Options(parsed), new CommandOutput(streams, shared.WantsJson(parsed)));
        Dictionary<string, string> overrides = shared.Overrides(parsed);
        var launcher = new ScriptLauncher(session.StartLimits(cancellation, streams.Progress), streams, overrides);
        string text = parsed.GetRequiredValue(_text);
        SourceText source = ScriptFiles.FromText("<sweep>", text, hintForFile: $"give its text, as \"$(cat {text})\".");
        Compilation compilation = launcher.Check(session, source);
        var script = new SweepScript(compilation, overrides);
        launcher.RequireParameters();
        return (script, launcher.Start(session, compilation.Require()));
    }

    private void Warn(string message) => streams.Complain(message, severity: DiagnosticSeverity.Warning);
}
