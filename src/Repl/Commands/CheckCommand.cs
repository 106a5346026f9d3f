using System.CommandLine;
using HeapLang.Hosting;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang check`.</summary>
internal static class CheckCommand
{
    public static Command Create(SharedOptions shared, Streams streams)
    {
        Argument<string[]> paths = SharedOptions.PathsArgument();
        var command = new Command("check", "Report errors and warnings, and run nothing.") { paths };
        command.SetAction(parsed =>
        {
            List<string> files = ScriptFiles.Expand(parsed.GetRequiredValue(paths));
            return (int)Check(files, shared.NewSession(parsed, streams), streams);
        });
        return command;
    }

    private static ExitCode Check(List<string> files, Session session, Streams streams)
    {
        var launcher = new ScriptLauncher(session.StartLimits(CancellationToken.None), streams);
        return files.Max(file => Failures.Guard(streams, () =>
        {
            streams.Report(launcher.Check(session, ScriptFiles.Read(file, streams)).Impurities);
            return ExitCode.Success;
        }));
    }
}
