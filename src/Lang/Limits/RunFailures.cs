using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Formats;

namespace HeapLang.Limits;

/// <summary>Words the exceptions by which limits, solvers and files end a run.</summary>
internal static class RunFailures
{
    public static Problem InFile(InputException fault) =>
        new(fault.IsLimit ? Code.FileLimit : Code.BadFile, $"{fault.Place}: {fault.Message}", fault.Hint);

    /// <summary>Puts any exception that can end a run in the user's terms.</summary>
    public static Problem Of(Exception failure) => failure switch
    {
        ProblemException known => known.Problem,
        InputException fault => InFile(fault),
        LimitExceededException limit => new(
            limit.Reason == StopReason.Time ? Code.TimeLimit : Code.MemoryLimit,
            limit.Message + Reached(limit.Reached),
            limit.Reached is null ? null : "with `bounds` before it, a query gives what it has instead of failing."),
        OperationCanceledException stop =>
            new(Code.Interrupted, "interrupted" + Reached((stop as SolveCanceledException)?.Reached)),
        OutOfMemoryException => new(Code.MemoryLimit, "the machine has no memory left for this"),
        InsufficientExecutionStackException => new(Code.DepthLimit, "the stack is full", LimitErrors.RecursionHint),
        NotSupportedException => new(Code.Unavailable, failure.Message),
        IOException or UnauthorizedAccessException =>
            new(Code.BadFile, $"input or output failed: {failure.GetBaseException().Message}"),
        _ => new(
            Code.Internal, $"HeapLang itself failed here: {failure.Message}", "please report this, with the script."),
    };

    private static string Reached(SolveProgress? bounds) =>
        bounds is { } known ? $"; the answer is at least {known.Lower} and at most {known.Upper}" : "";
}
