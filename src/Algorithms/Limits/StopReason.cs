namespace HeapLang.Algorithms;

/// <summary>Why a solver returned.</summary>
public enum StopReason
{
    /// <summary>It proved the answer.</summary>
    Finished,

    /// <summary>It reached its time limit.</summary>
    Time,

    /// <summary>It reached its memory limit, or an input too large for the method.</summary>
    Memory,

    /// <summary>Its cancellation token was set.</summary>
    Canceled,
}
