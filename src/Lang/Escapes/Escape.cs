using System.Collections.Concurrent;
using System.Collections.Immutable;
using HeapLang.Diagnostics;
using HeapLang.Limits;

namespace HeapLang.Escapes;

/// <summary>
/// An escape with the types of its variables. It is compiled when it first runs, once for each choice of widths for its
/// Ints. It does not know its place in a script, and threads can share it.
/// </summary>
/// <param name="facts">What its analysis found.</param>
/// <param name="variables">The variables and functions of the script that it uses.</param>
/// <param name="compile">Gives its code for those, with their widths.</param>
internal sealed class Escape(
    EscapeFacts facts,
    ImmutableArray<EscapeVariable> variables,
    Func<ImmutableArray<EscapeVariable>, EscapeImage> compile)
{
    private readonly ConcurrentDictionary<string, Lazy<LoadedEscape>> _variants = [];

    public EscapeFacts Facts { get; } = facts;

    public ImmutableArray<EscapeVariable> Variables { get; } = variables;

    /// <summary>
    /// The code for these widths of the variables. The time that it takes to compile is not the script's.
    /// </summary>
    /// <exception cref="ProblemException">The code does not work with numbers so wide.</exception>
    public LoadedEscape Load(IntWidth[] widths, Meter meter)
    {
        string key = new(Array.ConvertAll(widths, width => (char)width));
        Lazy<LoadedEscape> variant = _variants.GetOrAdd(key, _ => new(() => Compile(widths)));
        return variant.IsValueCreated ? variant.Value : CompilerThread.Run(() => variant.Value, meter);
    }

    private LoadedEscape Compile(IntWidth[] widths)
    {
        ImmutableArray<EscapeVariable> widened =
            [.. Variables.Select((variable, index) => variable with { Width = widths[index] })];
        return new LoadedEscape(compile(widened), widened);
    }
}
