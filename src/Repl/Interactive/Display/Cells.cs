using HeapLang.Diagnostics;

namespace HeapLang.Tool.Interactive;

/// <summary>Fits text to a number of terminal columns, of which a wide character takes two.</summary>
internal static class Cells
{
    public static string Pad(string text, int width) => text + Filling(text, width);

    public static string AlignRight(string text, int width) => Filling(text, width) + text;

    /// <summary>The text, or as much of it as fits with a mark that it was cut.</summary>
    public static string Clip(string text, int width)
    {
        if (DisplayText.Width(text) <= width)
        {
            return text;
        }

        int end = 0;
        for (int used = 1; TextMoves.Next(text, end) is var next && next > end; end = next)
        {
            if ((used += DisplayText.Width(text[end..next])) > width)
            {
                break;
            }
        }

        return text[..end] + "…";
    }

    /// <summary>Breaks a line at spaces. The rows after the first keep its indentation.</summary>
    public static IEnumerable<string> Wrap(string line, int width)
    {
        string indentation = line[..^line.TrimStart(' ').Length];
        string? row = null;
        foreach (string word in line[indentation.Length..].Split(' '))
        {
            if (row is not null && DisplayText.Width($"{row} {word}") > width)
            {
                yield return row;
                row = null;
            }

            row = row is null ? indentation + word : $"{row} {word}";
        }

        yield return row!;
    }

    private static string Filling(string text, int width) => new(' ', Math.Max(0, width - DisplayText.Width(text)));
}
