using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using HeapLang.Diagnostics;
using HeapLang.Limits;

namespace HeapLang.Escapes;

/// <summary>
/// The escapes that a session has met, so that one is analysed and compiled once, however often its text is checked.
/// Roslyn is not loaded until the first of them.
/// </summary>
internal sealed class EscapeCache
{
    // A long-lived session may be sent ever new texts.
    private const int Capacity = 256;

    private readonly Dictionary<string, EscapeCode> _parsed = [];
    private readonly Dictionary<(EscapeCode Code, string Variables), Escape> _analysed = [];

    public static EscapeCache Create() => new();

    /// <exception cref="ProblemException">This process cannot compile C#.</exception>
    public EscapeCode Parse(string text, Meter meter)
    {
        // Asked here and below, in these very words, so that Native AOT leaves out all that follows.
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            throw EscapeErrors.NoJit().Raise();
        }

        if (_parsed.Count + _analysed.Count >= 2 * Capacity)
        {
            Clear();
        }

        return _parsed.GetValueOrDefault(text) ?? (_parsed[text] = CompilerThread.Run(() => ParseAnew(text), meter));
    }

    public Escape Analyse(EscapeCode code, ImmutableArray<EscapeVariable> variables, Meter meter)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            throw EscapeErrors.NoJit().Raise();
        }

        (EscapeCode, string) key =
            (code, string.Join(", ", variables.Select(variable => $"{variable.Name}: {variable.Type}")));
        return _analysed.GetValueOrDefault(key)
            ?? (_analysed[key] = CompilerThread.Run(() => new Escape(code, variables), meter));
    }

    public void Clear()
    {
        _parsed.Clear();
        _analysed.Clear();
    }

    private static EscapeCode ParseAnew(string text) =>
        CSharpTemplate.IsAvailable ? new EscapeCode(text) : throw EscapeErrors.NoCompiler().Raise();
}
