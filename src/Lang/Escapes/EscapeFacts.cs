using HeapLang.Diagnostics;
using HeapLang.Types;

namespace HeapLang.Escapes;

// What the compiler finds out about an escape, stage by stage. None of it refers to Roslyn, so it can come from disk.
// All spans count from the start of the escape's code.

/// <summary>An error or a warning about an escape.</summary>
internal sealed record Finding(Problem Problem, TextSpan Span)
{
    public bool IsError => Problem.Severity == DiagnosticSeverity.Error;
}

/// <summary>What the text alone tells.</summary>
/// <param name="Names">The names in it that might be the script's variables or functions.</param>
/// <param name="Keywords">The C# keywords in it.</param>
/// <param name="Findings">Its syntax errors.</param>
internal sealed record EscapeOutline(string[] Names, string[] Keywords, Finding[] Findings)
{
    /// <summary>Whether it came from disk.</summary>
    public bool IsStored { get; init; }
}

/// <summary>What the text tells, given the types of the script's variables and functions.</summary>
/// <param name="Findings">Its errors and warnings.</param>
/// <param name="Result">Its type; unknown when it has an error.</param>
/// <param name="Uses">The names of the script that it uses, each at its first use.</param>
/// <param name="Impurity">The first expression that keeps it from being pure, if there is one.</param>
/// <param name="HandlesText">Whether it may format, parse or compare text, so that the culture matters.</param>
internal sealed record EscapeFacts(
    Finding[] Findings, HeapType Result, NameUse[] Uses, Impurity? Impurity, bool HandlesText)
{
    /// <summary>The names in it that mean nothing.</summary>
    public string[] Unknown { get; init; } = [];
}

/// <summary>A class, since generic code over a struct is not precompiled, and would slow each start.</summary>
internal sealed record NameUse(string Name, TextSpan Span);

/// <summary>An expression that may have an effect, or may differ from run to run.</summary>
/// <param name="Span">The expression.</param>
/// <param name="Reason">What it does, as in "reads the clock".</param>
internal sealed record Impurity(TextSpan Span, string Reason);

/// <summary>The compiled code.</summary>
/// <param name="Assembly">The bytes of its assembly.</param>
/// <param name="Sites">Where each statement is that <see cref="EscapeGuard.Blame"/> can name.</param>
internal sealed record EscapeImage(byte[] Assembly, TextSpan?[] Sites);
