namespace HeapLang.Tool.Testing;

internal enum TestOutcome
{
    Passed,

    /// <summary>An assertion was false.</summary>
    Failed,

    /// <summary>Something else went wrong: in a test, or in the script around the tests.</summary>
    Broken,

    /// <summary>It was not reached, because the script broke before it.</summary>
    Skipped,
}

/// <summary>How one test went.</summary>
internal sealed record TestResult(string File, int Line, string Name, TestOutcome Outcome, TimeSpan Time = default)
{
    /// <summary>The cause of a failure, in one line.</summary>
    public string Message { get; init; } = "";

    /// <summary>The diagnostics of a failure, in full.</summary>
    public string Detail { get; init; } = "";

    public bool IsFailure => Outcome is TestOutcome.Failed or TestOutcome.Broken;
}
