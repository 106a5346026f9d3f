using System.Globalization;

namespace HeapLang.Tool.Interactive;

/// <summary>Where the cursor can go from an offset. It never stops inside a character, or before its accents.</summary>
internal static class TextMoves
{
    public static int LineStart(string text, int offset) => text.AsSpan(0, offset).LastIndexOf('\n') + 1;

    public static int LineEnd(string text, int offset) =>
        text.IndexOf('\n', offset) is >= 0 and var end ? end : text.Length;

    public static int Next(string text, int offset) => offset + StringInfo.GetNextTextElementLength(text, offset);

    public static int Previous(string text, int offset)
    {
        int start = LineStart(text, Math.Max(0, offset - 1));
        while (Next(text, start) is var next && next < offset)
        {
            start = next;
        }

        return start;
    }

    public static int WordStart(string text, int offset) => Back(text, Back(text, offset, IsBetweenWords), IsInWord);

    public static int WordEnd(string text, int offset) =>
        Forward(text, Forward(text, offset, IsBetweenWords), IsInWord);

    /// <summary>The start of the last run before the offset that holds no space.</summary>
    public static int AfterSpace(string text, int offset) =>
        Back(text, Back(text, offset, char.IsWhiteSpace), unit => !char.IsWhiteSpace(unit));

    /// <summary>The same column of the line above or below, or null if there is no such line.</summary>
    public static int? Vertical(string text, int offset, bool up)
    {
        (int start, int end) = (LineStart(text, offset), LineEnd(text, offset));
        if (up ? start == 0 : end == text.Length)
        {
            return null;
        }

        int target = up ? LineStart(text, start - 1) : end + 1;
        for (int walked = start; walked < offset && target < text.Length && text[target] != '\n';)
        {
            (walked, target) = (Next(text, walked), Next(text, target));
        }

        return target;
    }

    private static bool IsInWord(char unit) => char.IsLetter(unit) || char.IsNumber(unit) || char.IsSurrogate(unit)
        || unit == '_' || char.GetUnicodeCategory(unit) == UnicodeCategory.NonSpacingMark;

    private static bool IsBetweenWords(char unit) => !IsInWord(unit);

    private static int Back(string text, int offset, Func<char, bool> passes)
    {
        while (offset > 0 && passes(text[offset - 1]))
        {
            offset--;
        }

        return offset;
    }

    private static int Forward(string text, int offset, Func<char, bool> passes)
    {
        while (offset < text.Length && passes(text[offset]))
        {
            offset++;
        }

        return offset;
    }
}
