namespace HeapLang.Algorithms;

/// <summary>A solver ran out of time or memory before it proved its answer.</summary>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(StopReason reason, string message, SolveProgress? reached)
        : base(message)
    {
        Reason = reason;
        Reached = reached;
    }

    /// <summary>Which limit it was.</summary>
    public StopReason Reason { get; }

    /// <summary>The bounds proved by then, for a problem that has any.</summary>
    public SolveProgress? Reached { get; }
}
