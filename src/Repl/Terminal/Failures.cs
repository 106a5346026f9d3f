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
            Problem problem = RunFailures.Of(failure);
            streams.Complain(problem.Message, problem.Hint);
            return failure is OperationCanceledException ? ExitCode.Interrupted : (ExitCode)problem.Code.RunTimeKind();
        }
    }

    public static bool IsBrokenPipe(Exception failure) =>
        (failure.InnerException ?? failure) is IOException { HResult: BrokenPipe };
}
