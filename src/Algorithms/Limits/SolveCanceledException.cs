namespace HeapLang.Algorithms;

/// <summary>A solver was canceled before it proved its answer.</summary>
public sealed class SolveCanceledException : OperationCanceledException
{
    internal SolveCanceledException(SolveProgress? reached, CancellationToken token)
        : base("the solver was canceled", token) => Reached = reached;

    /// <summary>The bounds proved by then, for a problem that has any.</summary>
    public SolveProgress? Reached { get; }
}
