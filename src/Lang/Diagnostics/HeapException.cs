using HeapLang.Diagnostics;

namespace HeapLang;

/// <summary>The ways in which a script can fail. Each has the value of the command's exit code.</summary>
public enum HeapErrorKind
{
    /// <summary>An assertion or a test failed.</summary>
    Assertion = 1,

    /// <summary>The script has a syntax or type error, and none of it ran.</summary>
    Compilation = 2,

    /// <summary>The script met a value or a file that it cannot work with.</summary>
    Runtime = 3,

    /// <summary>A limit on time, memory or depth was reached.</summary>
    Limit = 4,
}

/// <summary>A script could not be compiled, or failed as it ran.</summary>
public sealed class HeapException : Exception
{
    internal HeapException(HeapErrorKind kind, IReadOnlyList<Diagnostic> diagnostics, Exception? cause = null)
        : base(null, cause)
    {
        Kind = kind;
        Diagnostics = diagnostics;
    }

    /// <summary>What kind of failure it is.</summary>
    public HeapErrorKind Kind { get; }

    /// <summary>At least one error, and any warnings found with it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The diagnostics as the command prints them.</summary>
    public override string Message => string.Join("\n\n", Diagnostics);

    internal static HeapException AtRunTime(Diagnostic diagnostic, Exception? cause = null) =>
        new(diagnostic.Problem.Code.RunTimeKind(), [diagnostic], cause);
}

/// <summary>A run was canceled. The diagnostic says where, and gives the bounds that a query had reached.</summary>
public sealed class HeapCanceledException : OperationCanceledException
{
    internal HeapCanceledException(Diagnostic diagnostic, CancellationToken token)
        : base(diagnostic.Message, token) => Diagnostic = diagnostic;

    /// <summary>Where the script was, and what it knew by then.</summary>
    public Diagnostic Diagnostic { get; }
}
