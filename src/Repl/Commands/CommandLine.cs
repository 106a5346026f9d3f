using System.CommandLine;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Tool.Interactive;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>
/// Reads the arguments, runs the command that they name, and turns every failure into a message and a code.
/// </summary>
internal static class CommandLine
{
    private const int BrokenPipe = 32;

    // Setting the argument parser up takes longer than a small script, and the commonest calls leave it nothing to do.
    public static ExitCode Run(string[] arguments, Streams streams) =>
        arguments is [("run" or "eval") and var command, [not '-', ..] and not ("/h" or "/?") and var argument]
            ? Guard(streams, () => ScriptCommands.ExecutePlain(command, argument, streams))
            : ParseAndRun(arguments, streams);

    /// <summary>Runs work, and reports its failure if it fails.</summary>
    public static ExitCode Guard(Streams streams, Func<ExitCode> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when ((failure.InnerException ?? failure) is IOException { HResult: BrokenPipe })
        {
            // Whoever read the output has seen enough.
            return ExitCode.Success;
        }
        catch (HeapException failure)
        {
            streams.Report(failure.Diagnostics);
            return (ExitCode)failure.Kind;
        }
        catch (HeapCanceledException interruption)
        {
            streams.Report(interruption.Diagnostic);
            return ExitCode.Interrupted;
        }
        catch (CommandException failure)
        {
            streams.Complain(failure.Message, failure.Hint);
            return failure.ExitCode;
        }
        catch (Exception failure)
        {
            Problem problem = RunErrors.Of(failure);
            streams.Complain(problem.Message, problem.Hint);
            return failure is OperationCanceledException ? ExitCode.Interrupted : (ExitCode)problem.Code.RunTimeKind();
        }
    }

    private static ExitCode ParseAndRun(string[] arguments, Streams streams)
    {
        var shared = new SharedOptions();
        var root =
            new RootCommand("Exact answers about heapable sequences, permutation DAGs and maximum binary trees.\n"
                + "With no command it starts the REPL.")
            {
                ScriptCommands.Run(shared, streams),
                ScriptCommands.Eval(shared, streams),
                CheckCommand.Create(shared, streams),
                TestCommand.Create(shared, streams),
                StreamCommand.Create(shared, streams),
                SweepCommand.Create(shared, streams),
                FormatCommand.Create(streams),
                LspCommand.Create(shared, streams),
            };
        shared.AddTo(root);
        root.SetAction(parsed => (int)Repl.Run(shared.Options(parsed), shared.WantsJson(parsed), streams));

        // A script may well start with `@` or hold one, and it must not be taken for a file of more arguments.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            streams.Complain(parsed.Errors[0].Message, UsageHint(parsed));
            return ExitCode.Usage;
        }

        return Guard(streams, () =>
        {
            int code = parsed.Invoke(
                new() { Output = streams.Output, Error = streams.Error, EnableDefaultExceptionHandler = false });
            streams.Output.Flush();
            return (ExitCode)code;
        });
    }

    private static string UsageHint(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string? stray = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;
        IEnumerable<string> known = command.Subcommands.Select(each => each.Name)
            .Concat(command.Options.Concat(parsed.RootCommandResult.Command.Options).Select(each => each.Name));
        return stray is not null && command is RootCommand
            && stray.EndsWith(ScriptFiles.Extension, StringComparison.OrdinalIgnoreCase)
            ? $"to run a script, write `heaplang run {stray}`."
            : Spelling.DidYouMean(stray ?? "", known)
                ?? $"see `heaplang {(command is RootCommand ? "" : command.Name + " ")}--help`.";
    }
}
