using System.Globalization;
using HeapLang.Diagnostics;

namespace HeapLang;

/// <summary>Whether a diagnostic stops the script.</summary>
public enum DiagnosticSeverity
{
    /// <summary>The script cannot run, or cannot go on.</summary>
    Error,

    /// <summary>The script runs, but perhaps not as meant.</summary>
    Warning,
}

/// <summary>An error or a warning, with its place in a script.</summary>
public sealed class Diagnostic
{
    internal Diagnostic(Problem problem, Location location)
    {
        Problem = problem;
        Location = location;
    }

    /// <summary>The stable code, such as HL0312.</summary>
    public string Code => Problem.Code.Label();

    /// <summary>Whether it is an error or a warning.</summary>
    public DiagnosticSeverity Severity => Problem.Severity;

    /// <summary>The cause, in one line.</summary>
    public string Message => Problem.Message;

    /// <summary>What to try, where that is known.</summary>
    public string? Hint => Problem.Hint;

    /// <summary>Further facts, such as the two sides of a failed comparison.</summary>
    public IReadOnlyList<string> Notes => Problem.Notes;

    /// <summary>The name of the script.</summary>
    public string FileName => Location.Source.Name;

    /// <summary>The line, from 1.</summary>
    public int Line => Location.Source.LineOf(Start) + Location.Source.FirstLine;

    /// <summary>The column, from 1, counted in characters as a reader sees them.</summary>
    public int Column => new StringInfo(Location.Source.Text[LineStart..Start]).LengthInTextElements + 1;

    /// <summary>Where the marked span starts, as an index into the script's text.</summary>
    public int Start => Location.Span.Start;

    /// <summary>The length of the marked span.</summary>
    public int Length => Location.Span.Length;

    internal Problem Problem { get; }

    internal Location Location { get; }

    private int LineStart => Location.Source.Line(Location.Source.LineOf(Start)).Start;

    /// <summary>The diagnostic as the command prints it, with its line and the span marked.</summary>
    public override string ToString() => DiagnosticRenderer.Render(this, colour: false);
}
