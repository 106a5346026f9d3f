using HeapLang.Diagnostics;
using HeapLang.Evaluation;

namespace HeapLang.Checking;

/// <summary>The outcome of a check: its diagnostics, and the program if none of them is an error.</summary>
internal sealed record Compilation(CheckedProgram? Program, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The names of the script's `param`s.</summary>
    public IReadOnlyCollection<string> Parameters { get; init; } = [];

    /// <summary>For each escape that is not pure, a warning that says why. They are shown only on request.</summary>
    public IReadOnlyCollection<Diagnostic> Impurities { get; init; } = [];

    /// <exception cref="HeapException">There is no program.</exception>
    public CheckedProgram Require() => Program ?? throw new HeapException(
        Diagnostics.Any(IsLimit) ? HeapErrorKind.Limit : HeapErrorKind.Compilation, Diagnostics);

    private static bool IsLimit(Diagnostic diagnostic) => diagnostic.Problem.Code is Code.TimeLimit or Code.MemoryLimit;
}
