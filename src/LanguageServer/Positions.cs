using HeapLang.Diagnostics;

namespace HeapLang.LanguageServer;

/// <summary>Between offsets and the protocol's lines and columns. Both count UTF-16 units, from 0.</summary>
internal static class Positions
{
    public static Lsp.Range RangeOf(this SourceText source, TextSpan span) =>
        new(source.PositionOf(span.Start), source.PositionOf(span.End));

    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public static int OffsetOf(this SourceText source, Lsp.Position position)
    {
        if (position.Line > source.LineOf(source.Text.Length))
        {
            return source.Text.Length;
        }

        TextSpan line = source.Line(Math.Max(position.Line, 0));
        return line.Start + Math.Clamp(position.Character, 0, line.Length);
    }

    private static Lsp.Position PositionOf(this SourceText source, int offset)
    {
        int number = source.LineOf(offset);
        TextSpan line = source.Line(number);
        return new Lsp.Position(number, Math.Min(offset, line.End) - line.Start);
    }
}
