using System.CommandLine;
using HeapLang.Algorithms;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang run` and `heaplang eval`.</summary>
internal static class ScriptCommands
{
    private const string EvalName = "<eval>";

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
        var text = new Argument<string>("text") { Description = "The script itself, such as 'lhs [1, 5, 3, 2, 4]'." };
        var command = new Command("eval", "Run the given text.") { text, shared.Set };
        command.SetAction(
            parsed => (int)Execute(new SourceText(EvalName, parsed.GetRequiredValue(text)), parsed, shared, streams));
        return command;
    }

    /// <summary>Runs `run FILE` or `eval TEXT` with no options.</summary>
    public static ExitCode ExecutePlain(string command, string argument, Streams streams) => Execute(
        command == "run" ? ScriptFiles.Read(argument, streams) : new SourceText(EvalName, argument),
        new Session(SharedOptions.DefaultOptions, new CommandOutput(streams, asJson: false), streams.OpenInput),
        [],
        streams);

    private static ExitCode Execute(SourceText source, ParseResult parsed, SharedOptions shared, Streams streams) =>
        Execute(source, shared.NewSession(parsed, streams), shared.Overrides(parsed), streams);

    private static ExitCode Execute(
        SourceText source, Session session, Dictionary<string, string> overrides, Streams streams)
    {
        using var interruption = new Interruption(exitIfIgnored: true);
        using IDisposable? showing = streams.Progress?.Begin();
        SolveOptions limits = session.StartLimits(interruption.Token, streams.Progress);
        Compilation compilation = session.Compile(source, limits, overrides);
        Program program = compilation.Require();
        ScriptFiles.RequireParameters(overrides.Keys, compilation.Parameters);
        streams.Report(compilation.Diagnostics);
        session.Start(program, limits).RunSteps(program.Steps.Length);
        return ExitCode.Success;
    }
}
