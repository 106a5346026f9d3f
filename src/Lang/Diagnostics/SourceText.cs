using HeapLang.Formats;

namespace HeapLang.Diagnostics;

/// <summary>A script's text, and the name that diagnostics give it.</summary>
/// <param name="name">What to call it in a message.</param>
/// <param name="text">The script.</param>
/// <param name="path">The full path of its file, if it has one.</param>
internal sealed class SourceText(string name, string text, string? path = null)
{
    private int[]? _lineStarts;

    public string Name { get; } = name;

    public string Text { get; } = text;

    public string? Path { get; } = path;

    /// <summary>The number of its first line in messages, for a piece of a longer text.</summary>
    public int FirstLine { get; init; } = 1;

    /// <summary>The folder that the script's relative paths start from; null for text that has no file.</summary>
    public string? Folder => System.IO.Path.GetDirectoryName(Path);

    private int[] LineStarts => _lineStarts ??= FindLineStarts();

    public string this[TextSpan span] => Text.Substring(span.Start, span.Length);

    /// <summary>The line, from 0, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>A line, counted from 0, without its line end.</summary>
    public TextSpan Line(int line)
    {
        int start = LineStarts[line];
        int length = Text.AsSpan(start).IndexOfAny('\r', '\n');
        return new TextSpan(start, length < 0 ? Text.Length : start + length);
    }

    private int[] FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (int offset = 0; offset < Text.Length; offset++)
        {
            if (Text[offset] == '\n' || (Text[offset] == '\r' && !Text.AsSpan(offset).StartsWith("\r\n")))
            {
                starts.Add(offset + 1);
            }
        }

        return [.. starts];
    }
}

/// <summary>The UTF-16 offsets from Start up to, but not including, End.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    public TextSpan Through(TextSpan last) => new(Start, last.End);
}

/// <summary>A span of one script.</summary>
internal sealed record Location(SourceText Source, TextSpan Span)
{
    public string Text => Source[Span];

    /// <summary>The text on one line, short enough for a message.</summary>
    public string Brief => DisplayText.Brief(Text);
}
