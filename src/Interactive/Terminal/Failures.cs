using HeapLang.Diagnostics;
using HeapLang.Limits;

namespace HeapLang.Tool.Terminal;

/// <summary>Turns every failure into a message and an exit code.</summary>
internal static class Failures
{
    private const int BrokenPipe = 32;

    /// <summary>Runs work, and reports its failure if it fails.</summary>
    public static ExitCode Guard(Streams streams, Func<ExitCode> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (IsBrokenPipe(failure))
        {
            // Whoever read the output has seen enough.
            return ExitCode.Success;
        }
        catch (Exception failure)
        {
            return Report(streams, failure);
        }
    }

    public static ExitCode Report(Streams streams, Exception failure)
    {
        switch (failure)
        {
            case HeapException known:
                streams.Report(known.Diagnostics);
                return (ExitCode)known.Kind;
            case HeapCanceledException interruption:
                streams.Report(interruption.Diagnostic);
                return ExitCode.Interrupted;
            case CommandException misuse:
                streams.Complain(misuse.Message, misuse.Hint);
                return misuse.ExitCode;
            default:
                Problem problem = RunFailures.Of(failure);
                streams.Complain(problem.Message, problem.Hint);
                return failure is OperationCanceledException
                    ? ExitCode.Interrupted
                    : (ExitCode)problem.Code.RunTimeKind();
        }
    }

    public static bool IsBrokenPipe(Exception failure) =>
        (failure.InnerException ?? failure) is IOException { HResult: BrokenPipe };
}
