using System.CommandLine;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang run` and `heaplang eval`.</summary>
internal static class ScriptCommands
{
    public static Command Run(SharedOptions shared, Streams streams)
    {
        var file = new Argument<string>("file") { Description = "The script, or - for standard input." };
        var command = new Command("run", "Run a script.") { file, shared.Set };
        command.SetAction(
            parsed => (int)Execute(ScriptFiles.Read(parsed.GetRequiredValue(file), streams), parsed, shared, streams));
        return command;
    }

    public static Command Eval(SharedOptions shared, Streams streams)
    {
        var text = new Argument<string>(Usage.TextArgument)
        {
            Description = "The script itself, such as 'lhs [1, 5, 3, 2, 4]'.",
        };
        var command = new Command("eval", "Run the given text.") { text, shared.Set };
        command.SetAction(parsed => (int)Execute(SourceOf(parsed.GetRequiredValue(text)), parsed, shared, streams));
        return command;
    }

    public static ExitCode RunWithDefaults(string file, Streams streams) =>
        ExecuteWithDefaults(ScriptFiles.Read(file, streams), streams);

    public static ExitCode EvalWithDefaults(string text, Streams streams) =>
        ExecuteWithDefaults(SourceOf(text), streams);

    private static SourceText SourceOf(string text) =>
        ScriptFiles.FromText("<eval>", text, hintForFile: $"write `heaplang run {text}`.");

    private static ExitCode ExecuteWithDefaults(SourceText source, Streams streams)
    {
        var output = new CommandOutput(streams, asJson: false);
        return Execute(source, new Session(SharedOptions.DefaultOptions, output, streams.OpenInput), [], streams);
    }

    private static ExitCode Execute(SourceText source, ParseResult parsed, SharedOptions shared, Streams streams) =>
        Execute(source, shared.NewSession(parsed, streams), shared.Overrides(parsed), streams);

    private static ExitCode Execute(
        SourceText source, Session session, Dictionary<string, string> overrides, Streams streams)
    {
        using var interruption = new Interruption(exitIfIgnored: true);
        using IDisposable? showing = streams.Progress?.Begin();
        SolveOptions limits = session.StartLimits(interruption.Token, streams.Progress);
        var launcher = new ScriptLauncher(limits, streams, overrides);
        CheckedProgram program = launcher.Check(session, source).Require();
        launcher.RequireParameters();
        launcher.Start(session, program).RunSteps(program.Steps.Length);
        return ExitCode.Success;
    }
}
