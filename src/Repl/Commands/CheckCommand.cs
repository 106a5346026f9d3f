using System.CommandLine;
using HeapLang.Checking;
using HeapLang.Hosting;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang check`.</summary>
internal static class CheckCommand
{
    public static Command Create(SharedOptions shared, Streams streams)
    {
        var paths = new Argument<string[]>("path")
        {
            Description = "Scripts, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("check", "Report errors and warnings, and run nothing.") { paths };
        command.SetAction(parsed =>
        {
            Session session = shared.NewSession(parsed, streams);
            return (int)ScriptFiles.Expand(parsed.GetRequiredValue(paths))
                .Max(path => CommandLine.Guard(streams, () => Check(path, session, streams)));
        });
        return command;
    }

    private static ExitCode Check(string path, Session session, Streams streams)
    {
        Compilation compilation =
            session.Compile(ScriptFiles.Read(path, streams), session.StartLimits(CancellationToken.None));
        compilation.Require();
        streams.Report(compilation.Diagnostics);
        return ExitCode.Success;
    }
}
