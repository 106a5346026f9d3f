namespace HeapLang.Algorithms;

/// <summary>Outside solvers that some methods need. The package HeapLang.Solvers has the implementation.</summary>
public abstract partial class SolverBackend
{
    private protected SolverBackend()
    {
    }

    /// <summary>Why the backend cannot run on this machine, or null when it can.</summary>
    internal abstract string? Unavailability { get; }

    /// <summary>The backend of <paramref name="options"/>, for a method that cannot do without one.</summary>
    /// <exception cref="NotSupportedException">There is none, or it cannot run here.</exception>
    internal static SolverBackend Require(SolveOptions? options, string method)
    {
        SolverBackend backend = options?.Backend ?? throw new NotSupportedException(
            $"{method} needs the package HeapLang.Solvers: reference it, and set the option Backend to an OrToolsBackend");
        return backend.Unavailability is { } cause
            ? throw new NotSupportedException($"{method} is not available here: {cause}")
            : backend;
    }
}
