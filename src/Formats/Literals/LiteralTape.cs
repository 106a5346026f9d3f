using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace HeapLang.Formats;

/// <summary>Nested values as one flat list of tokens, each of which knows where its items end.</summary>
internal sealed class LiteralTape
{
    // A token, with room for the list to double.
    private const int BytesPerToken = 48;

    private readonly List<Token> _tokens = [];
    private readonly Stack<int> _open = [];

    public LiteralTape(InputText input)
    {
        Input = input;
        Open(LiteralKind.List, 0);
    }

    public InputText Input { get; }

    /// <summary>How many brackets are open.</summary>
    public int Depth => _open.Count - 1;

    /// <summary>The list or record that is being filled.</summary>
    public ref Token Innermost => ref this[_open.Peek()];

    public ref Token this[int index] => ref CollectionsMarshal.AsSpan(_tokens)[index];

    /// <summary>A list of all the values in a text of JSON.</summary>
    public static Literal OfJson(InputText input)
    {
        var tape = new LiteralTape(input);
        var json = new JsonCursor(input);
        bool isAscii = json.Bytes.Length == input.Text.Length;
        for ((int bytes, int start) = (0, 0); json.Next(); bytes = json.RoughOffset)
        {
            start += isAscii
                ? json.RoughOffset - bytes
                : Encoding.UTF8.GetCharCount(json.Bytes[bytes..json.RoughOffset]);
            switch (json.Kind)
            {
                case JsonTokenType.StartArray or JsonTokenType.StartObject:
                    tape.Open(json.Kind == JsonTokenType.StartArray ? LiteralKind.List : LiteralKind.Record, start);
                    break;
                case JsonTokenType.EndArray or JsonTokenType.EndObject:
                    tape.Close(start + 1);
                    break;
                default:
                    int quotes = json.Kind is JsonTokenType.String or JsonTokenType.PropertyName ? 2 : 0;
                    int length = quotes + (isAscii ? json.Raw.Length : Encoding.UTF8.GetCharCount(json.Raw));
                    json.CheckEscapes();
                    tape.Add(input.Text[start] == '"' ? LiteralKind.Text : LiteralKind.Word, start, start + length);
                    break;
            }
        }

        return tape.Finish();
    }

    public void Add(LiteralKind kind, int start, int end)
    {
        _tokens.Add(new Token { Kind = kind, Start = start, End = end, Next = _tokens.Count + 1 });
        if (_tokens.Count % 8192 == 0)
        {
            Input.File.Budget.Check();
            Input.File.Afford((3L * Input.Text.Length) + ((long)_tokens.Count * BytesPerToken));
        }
    }

    public void Open(LiteralKind kind, int start)
    {
        _open.Push(_tokens.Count);
        Add(kind, start, start);
        if (Depth > InputLimits.Nesting)
        {
            throw Input.OverLimit(start, InputLimits.Nesting, "levels of nesting");
        }
    }

    public void Close(int end)
    {
        ref Token closed = ref this[_open.Pop()];
        (closed.End, closed.Next) = (end, _tokens.Count);
    }

    /// <summary>A list of all the values at the top.</summary>
    public Literal Finish()
    {
        Close(Input.Text.Length);
        return new Literal(this, 0);
    }

    public struct Token
    {
        public LiteralKind Kind;
        public int Start;
        public int End;

        /// <summary>The token after this one and all that it holds.</summary>
        public int Next;
    }
}
