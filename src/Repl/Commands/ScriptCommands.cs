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
    public static Command Run(SharedOptions shared, Streams streams)
    {
        var file = new Argument<string>("file") { Description = "The script, or - for standard input." };
        var command = new Command("run", "Run a script.") { file, shared.Set };
        command.SetAction(parsed => (int)Execute(ScriptFiles.Read(parsed.GetRequiredValue(file), streams), parsed, shared, streams));
        return command;
    }

    public static Command Eval(SharedOptions shared, Streams streams)
    {
        var text = new Argument<string>("text") { Description = "The script itself, such as 'lhs [1, 5, 3, 2, 4]'." };
        var command = new Command("eval", "Run the given text.") { text, shared.Set };
        command.SetAction(parsed => (int)Execute(new SourceText("<eval>", parsed.GetRequiredValue(text)), parsed, shared, streams));
        return command;
    }

    private static ExitCode Execute(SourceText source, ParseResult parsed, SharedOptions shared, Streams streams)
    {
        Session session = shared.NewSession(parsed, streams);
        Dictionary<string, string> overrides = shared.Overrides(parsed);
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
