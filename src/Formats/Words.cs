namespace HeapLang.Formats;

/// <summary>Takes words, parted by blanks, from the front of a line.</summary>
internal ref struct Words(ReadOnlySpan<char> line)
{
    private ReadOnlySpan<char> _rest = line;

    public readonly ReadOnlySpan<char> Rest => Trim(_rest);

    /// <summary>
    /// Byte-order marks, which joining files leaves inside a text, and zero-width spaces count as blank.
    /// </summary>
    public static bool IsBlank(char character) => character is <= ' ' or > '~'
        && (char.IsWhiteSpace(character) || character is '\uFEFF' or '\u200B');

    /// <summary>Whether a text is one word that needs no quotes in any format.</summary>
    public static bool IsPlain(string text) =>
        text.Length > 0 && text.All(character => char.IsLetterOrDigit(character) || character is '_' or '-' or '.');

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        int start = 0;
        int end = text.Length;
        while (start < end && IsBlank(text[start]))
        {
            start++;
        }

        while (start < end && IsBlank(text[end - 1]))
        {
            end--;
        }

        return text[start..end];
    }

    /// <summary>The next word; empty at the end of the line.</summary>
    public ReadOnlySpan<char> Next()
    {
        int start = 0;
        while (start < _rest.Length && IsBlank(_rest[start]))
        {
            start++;
        }

        int end = start;
        while (end < _rest.Length && !IsBlank(_rest[end]))
        {
            end++;
        }

        ReadOnlySpan<char> word = _rest[start..end];
        _rest = _rest[end..];
        return word;
    }

    /// <summary>The next word, which runs to the closing quote if it opens with one. The quotes are kept.</summary>
    public ReadOnlySpan<char> NextQuoted()
    {
        ReadOnlySpan<char> rest = Rest;
        for (int index = 1; rest.StartsWith('"') && index < rest.Length; index += rest[index] == '\\' ? 2 : 1)
        {
            if (rest[index] == '"')
            {
                _rest = rest[(index + 1)..];
                return rest[..(index + 1)];
            }
        }

        return Next();
    }
}
