using System.Text;
using System.Text.Json;

namespace HeapLang.Formats;

/// <summary>Walks JSON token by token, and words its faults with their place in the text.</summary>
internal ref struct JsonCursor
{
    private readonly InputText _input;
    private readonly byte[] _bytes;
    private readonly HashSet<int> _nonFinite;
    private Utf8JsonReader _reader;

    public JsonCursor(InputText input)
    {
        _input = input;
        _bytes = Encoding.UTF8.GetBytes(input.Text);
        _nonFinite = QuoteNonFinite(_bytes);
        _reader = new Utf8JsonReader(_bytes, new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = InputLimits.Nesting + 1,
        });
    }

    public JsonTokenType Kind => _reader.TokenType;

    public int Depth => _reader.CurrentDepth;

    /// <summary>Where the token starts. Exact for ASCII text and a little late otherwise; it costs nothing.</summary>
    public int RoughOffset => (int)_reader.TokenStartIndex;

    public ReadOnlySpan<byte> Raw => _reader.ValueSpan;

    public readonly ReadOnlySpan<byte> Bytes => _bytes;

    /// <summary>A string or a name unescaped, and any other token as it is written.</summary>
    public string Text
    {
        get
        {
            try
            {
                return _nonFinite.Contains(RoughOffset) ? (Raw.Length == 1 ? "NaN" : "Infinity")
                    : _reader.ValueIsEscaped ? _reader.GetString()!
                    : Encoding.UTF8.GetString(Raw);
            }
            catch (InvalidOperationException)
            {
                throw Error("this text has an escape that is no Unicode character");
            }
        }
    }

    /// <summary>
    /// Whether the text starts as one JSON array or object would, and not as another language's list.
    /// </summary>
    public static bool Accepts(InputText input)
    {
        const int Looked = 1 << 16;
        ReadOnlySpan<char> start = input.Text.AsSpan(0, Math.Min(input.Text.Length, Looked));
        byte[] bytes = Encoding.UTF8.GetBytes(start.ToArray());
        QuoteNonFinite(bytes);
        var options = new JsonReaderOptions { AllowTrailingCommas = true, MaxDepth = Looked };
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new JsonReaderState(options));
        try
        {
            while (reader.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    /// <summary>Moves to the next token; false at the end of the text.</summary>
    public bool Next()
    {
        _input.Poll();
        bool found;
        try
        {
            found = _reader.Read();
        }
        catch (JsonException fault)
        {
            throw Malformed(fault);
        }

        return _reader.CurrentDepth < InputLimits.Nesting
            ? found
            : throw _input.OverLimit(OffsetAt(RoughOffset), InputLimits.Nesting, "levels of nesting");
    }

    /// <summary>Moves to the next item of the current array; false at its end.</summary>
    public bool NextItem() => Next() && Kind != JsonTokenType.EndArray;

    /// <summary>Moves to the value of the current object's next field, and gives its name; null at its end.</summary>
    public string? NextField()
    {
        if (!Next() || Kind == JsonTokenType.EndObject)
        {
            return null;
        }

        string name = Text;
        Next();
        return name;
    }

    /// <summary>Throws if the token has an escape that is no character.</summary>
    public void CheckEscapes() => _ = _reader.ValueIsEscaped ? Text : null;

    public void SkipValue()
    {
        if (Kind is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            int depth = _reader.CurrentDepth;
            while (Next() && _reader.CurrentDepth > depth)
            {
            }
        }
    }

    public InputException Unexpected(string expected, string? hint = null) => Kind == JsonTokenType.None
        ? Error("the file is empty", hint)
        : Error($"expected {expected}, but found {Wording.Quote(Text)}", hint);

    public InputException Error(string message, string? hint = null) => ErrorAt(RoughOffset, message, hint);

    public readonly InputException ErrorAt(int roughOffset, string message, string? hint = null) =>
        _input.Error(OffsetAt(roughOffset), message, hint);

    // Python writes NaN and Infinity, which JSON lacks. Each becomes a string of the same length, so places hold.
    private static HashSet<int> QuoteNonFinite(Span<byte> bytes)
    {
        HashSet<int> places = [];
        bool isInString = false;
        for (int index = bytes.IndexOf("NaN"u8) + bytes.IndexOf("Infinity"u8) == -2 ? bytes.Length : 0;
            index < bytes.Length;
            index += isInString && bytes[index] == '\\' ? 2 : 1)
        {
            Span<byte> rest = bytes[index..];
            int length = isInString ? 0 : rest.StartsWith("NaN"u8) ? 3
                : rest.StartsWith("Infinity"u8) ? 8 : rest.StartsWith("-Infinity"u8) ? 9 : 0;
            if (length > 0)
            {
                rest[0] = rest[length - 1] = (byte)'"';
                places.Add(index);
            }

            isInString ^= rest[0] == '"';
        }

        return places;
    }

    private readonly int OffsetAt(int byteOffset) => Encoding.UTF8.GetCharCount(_bytes, 0, byteOffset);

    private readonly InputException Malformed(JsonException fault)
    {
        int lineStart = 0;
        for (long line = 0; line < fault.LineNumber; line++)
        {
            lineStart += _bytes.AsSpan(lineStart).IndexOf((byte)'\n') + 1;
        }

        int offset = OffsetAt((int)Math.Min(_bytes.Length, lineStart + (fault.BytePositionInLine ?? 0)));
        ReadOnlySpan<char> found = new Words(_input.Text.AsSpan(offset)).Next();
        return found.IsEmpty
            ? _input.ErrorAtEnd("the JSON ends too early")
            : _input.Error(offset, $"this is not valid JSON: unexpected {Wording.Quote(found)}");
    }
}
