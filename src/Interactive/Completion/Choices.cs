namespace HeapLang.Tool.Interactive;

/// <summary>Something that Tab can put in, and a few words on it.</summary>
internal sealed record Choice(string Text, string Detail = "");

/// <summary>The choices for the part of the input from Start up to End.</summary>
internal sealed record Choices(int Start, int End, IReadOnlyList<Choice> Items)
{
    /// <summary>Those of the candidates that begin with what stands between the start and the cursor.</summary>
    public static Choices Matching(string text, int start, int cursor, IEnumerable<Choice> candidates) => new(
        start,
        cursor,
        [.. candidates.Where(choice => choice.Text.AsSpan().StartsWith(text.AsSpan(start..cursor)))]);
}
