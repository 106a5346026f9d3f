using System.Globalization;
using System.Text;

namespace HeapLang.Formats;

/// <summary>Takes words, parted by blanks, from the front of a line.</summary>
internal ref struct Words(ReadOnlySpan<char> line)
{
    private const int LongestTuple = 1000;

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

    /// <summary>Whether a word is a number as programs write them, which may be infinite or NaN.</summary>
    public static bool IsReal(ReadOnlySpan<char> word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
        || word.TrimStart("+-").Equals("inf", StringComparison.OrdinalIgnoreCase);

    /// <summary>A heading without its case, and without the blanks and punctuation between its words.</summary>
    public static string Fold(string heading) => string.Concat(
        (Ascii.IsValid(heading) ? heading : Accents.Split(heading)).TrimStart('#', '%', ' ')
            .Where(each => !IsBlank(each) && each is not ('_' or '-'))).ToUpperInvariant();

    /// <summary>The length of a text up to the partner of the bracket that starts it, or 0 if there is none.</summary>
    public static int BracketedLength(ReadOnlySpan<char> text)
    {
        for (int index = 0, depth = 0; index < text.Length; index++)
        {
            depth += text[index] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            if (depth == 0 || depth > InputLimits.Nesting)
            {
                return depth == 0 ? index + 1 : 0;
            }
        }

        return 0;
    }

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

    /// <summary>
    /// The next word, which runs to the closing quote if it opens with one, and over the blanks in a tuple such as
    /// <c>(0, 1)</c>. The quotes are kept.
    /// </summary>
    public ReadOnlySpan<char> NextQuoted()
    {
        ReadOnlySpan<char> rest = Rest;
        if (rest.StartsWith('(') && BracketedLength(rest[..Math.Min(rest.Length, LongestTuple)]) is > 0 and int length)
        {
            _rest = rest[(length - 1)..];
            return rest[..(length - 1 + Next().Length)];
        }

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
