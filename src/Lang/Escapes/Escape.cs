using System.Collections.Concurrent;
using System.Collections.Immutable;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;

namespace HeapLang.Escapes;

/// <summary>
/// An escape with the types of its variables: analysed when it is made, and compiled when it first runs, once for each
/// choice of widths for its Ints. It does not know its place in a script, and threads can share it.
/// </summary>
internal sealed class Escape
{
    private readonly EscapeCode _code;
    private readonly Lazy<LoadedEscape> _narrowest;
    private readonly ConcurrentDictionary<string, Lazy<LoadedEscape>> _wider = [];

    public Escape(EscapeCode code, ImmutableArray<EscapeVariable> candidates)
    {
        var analysis = new EscapeAnalysis(code, candidates);
        (_code, Findings, Result) = (code, analysis.Findings, analysis.Result);
        Variables = [.. analysis.Used.Select(index => candidates[index])];
        bool readsAll = Variables.Length == candidates.Length;
        _narrowest = new(() => new LoadedEscape(readsAll ? analysis : new EscapeAnalysis(code, Variables)));
    }

    public IReadOnlyList<Finding> Findings { get; }

    public HeapType Result { get; }

    /// <summary>The variables that it reads.</summary>
    public ImmutableArray<EscapeVariable> Variables { get; }

    /// <summary>
    /// The code for these widths of the variables. The time that it takes to compile is not the script's.
    /// </summary>
    /// <exception cref="ProblemException">The code does not work with numbers so wide.</exception>
    public LoadedEscape Load(IntWidth[] widths, Meter meter)
    {
        Lazy<LoadedEscape> variant = Array.TrueForAll(widths, width => width == IntWidth.Int)
            ? _narrowest
            : Wider(widths);
        return variant.IsValueCreated ? variant.Value : CompilerThread.Run(() => variant.Value, meter);
    }

    private Lazy<LoadedEscape> Wider(IntWidth[] widths) => _wider.GetOrAdd(string.Concat(widths), _ =>
        new(() => Widen([.. Variables.Zip(widths, (variable, width) => variable with { Width = width })])));

    private LoadedEscape Widen(ImmutableArray<EscapeVariable> variables)
    {
        var analysis = new EscapeAnalysis(_code, variables);
        string? obstacle = analysis.Findings.Find(finding => finding.IsError)?.Problem.Message
            ?? (analysis.Result == Result ? null : EscapeErrors.ChangedResult(Result, analysis.Result));
        return obstacle is null
            ? new LoadedEscape(analysis)
            : throw EscapeErrors.CannotWiden(variables, obstacle).Raise();
    }
}
