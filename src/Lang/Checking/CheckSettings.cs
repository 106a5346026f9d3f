using HeapLang.Escapes;
using HeapLang.Evaluation;
using HeapLang.Limits;

namespace HeapLang.Checking;

/// <summary>What a script is checked against.</summary>
/// <param name="Known">The variables and functions that the engine already holds.</param>
/// <param name="Files">The way to imported files.</param>
/// <param name="Meter">The limits on the check itself.</param>
internal sealed record CheckSettings(IReadOnlyDictionary<string, Binding> Known, FileGate Files, Meter Meter)
{
    /// <summary>For some `param`s, the text of the value to use instead of the default.</summary>
    public IReadOnlyDictionary<string, string>? Overrides { get; init; }

    /// <summary>The variable, if any, that each top-level expression of the main script leaves its value in.</summary>
    public string? LastValueName { get; init; }

    /// <summary>Where C# escapes are analysed and kept; null when they are turned off.</summary>
    public EscapeCache? Escapes { get; init; }

    /// <summary>Takes down what the check finds, for completion and for editors.</summary>
    public CheckRecorder? Recorder { get; init; }

    /// <summary>By full path, an editor's text of an imported file, or null for the one on disk.</summary>
    public Func<string, string?>? ReadImport { get; init; }
}
