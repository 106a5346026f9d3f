using System.Text;
using HeapLang.Formats;

namespace HeapLang.Diagnostics;

/// <summary>Lays a diagnostic out as text: the cause, the place, the marked line, then notes and a hint.</summary>
internal static class DiagnosticRenderer
{
    // A generated script can have one enormous line, of which only the marked part is of use.
    private const int ContextBefore = 60;
    private const int LongestExcerpt = 120;

    public static string Render(Diagnostic diagnostic, bool colour)
    {
        string Paint(string style, string part) => colour ? $"\e[{style}m{part}\e[0m" : part;
        (string severity, string accent) =
            diagnostic.Severity == DiagnosticSeverity.Error ? ("error", "1;31") : ("warning", "1;33");
        string number = $" {diagnostic.Line} ";
        string gutter = new(' ', number.Length);
        (string before, string marked, string after) = Excerpt(diagnostic.Location);
        string carets = new('^', Math.Max(1, DisplayText.Width(marked)));

        var text = new StringBuilder();
        text.Append(Paint(accent, $"{severity} {diagnostic.Code}"))
            .Append(Paint("1", $": {DisplayText.Printable(diagnostic.Message)}"))
            .Append('\n').Append(gutter.AsSpan(1)).Append(Paint("34", "--> "))
            .Append(DisplayText.Printable($"{diagnostic.FileName}:{diagnostic.Line}:{diagnostic.Column}"))
            .Append('\n').Append(Paint("34", number + "| ")).Append((before + marked + after).TrimEnd())
            .Append('\n').Append(Paint("34", gutter + "| ")).Append(' ', DisplayText.Width(before))
            .Append(Paint(accent, carets));
        IEnumerable<string> remarks =
            diagnostic.Hint is { } hint ? diagnostic.Notes.Append($"hint: {hint}") : diagnostic.Notes;
        foreach (string remark in remarks)
        {
            text.Append('\n').Append(Paint("34", gutter + "= ")).Append(DisplayText.Printable(remark));
        }

        return text.ToString();
    }

    private static (string Before, string Marked, string After) Excerpt(Location location)
    {
        SourceText source = location.Source;
        TextSpan line = source.Line(source.LineOf(location.Span.Start));
        int start = Math.Min(location.Span.Start, line.End);
        int from = line.Length <= LongestExcerpt ? line.Start : Math.Max(line.Start, start - ContextBefore);
        int to = Math.Min(line.End, from + LongestExcerpt);
        int end = Math.Clamp(location.Span.End, start, to);
        string Part(int first, int last) => DisplayText.Printable(source.Text[first..last].Replace("\t", "  "));
        return ((from > line.Start ? "…" : "") + Part(from, start),
            Part(start, end),
            Part(end, to) + (to < line.End ? "…" : ""));
    }
}
