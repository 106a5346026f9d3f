using System.CommandLine;
using HeapLang.Algorithms;
using HeapLang.Tool.Terminal;
using HeapLang.Tool.Testing;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang test`.</summary>
internal static class TestCommand
{
    public static Command Create(SharedOptions shared, Streams streams)
    {
        var paths = new Argument<string[]>("path")
        {
            Description = "Scripts, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var junit =
            new Option<string>("--junit") { Description = "Also write the results as JUnit XML.", HelpName = "file" };
        var command = new Command(
            "test", "Run the `test` blocks and the top-level assertions of scripts.") { paths, junit, shared.Set };
        command.SetAction(parsed =>
        {
            List<string> files = ScriptFiles.Expand(parsed.GetRequiredValue(paths));
            using var interruption = new Interruption(exitIfIgnored: true);
            using IDisposable? showing = streams.Progress?.Begin();
            SolveOptions limits = shared.NewSession(parsed, streams).StartLimits(interruption.Token, streams.Progress);
            var runner = new TestRunner(
                () => shared.NewSession(parsed, streams),
                limits,
                shared.Overrides(parsed),
                streams,
                shared.WantsJson(parsed));
            ExitCode code = runner.Run(files);
            if (parsed.GetValue(junit) is { } report)
            {
                JUnitReport.Write(runner.Results, report);
            }

            return (int)code;
        });
        return command;
    }
}
