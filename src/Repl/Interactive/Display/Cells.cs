using HeapLang.Formats;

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
        int room = width - 1;
        while (end < text.Length)
        {
            int next = TextMoves.Next(text, end);
            room -= DisplayText.Width(text[end..next]);
            if (room < 0)
            {
                break;
            }

            end = next;
        }

        return text[..end] + "…";
    }

    private static string Filling(string text, int width) => new(' ', Math.Max(0, width - DisplayText.Width(text)));
}
