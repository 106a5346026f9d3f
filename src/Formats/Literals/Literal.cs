using System.Text;

namespace HeapLang.Formats;

internal enum LiteralKind : byte
{
    /// <summary>A number or a bare name.</summary>
    Word,

    /// <summary>Text in quotes.</summary>
    Text,

    /// <summary>A mark such as <c>-></c>, between its two ends.</summary>
    Link,

    /// <summary>A list, a tuple or a set.</summary>
    List,

    /// <summary>A JSON object or a Python dict, whose items are a key, its value, the next key and so on.</summary>
    Record,
}

/// <summary>A value in JSON, or as Python or Mathematica prints it: a place on a <see cref="LiteralTape"/>.</summary>
internal readonly struct Literal(LiteralTape tape, int index)
{
    public LiteralKind Kind => tape[index].Kind;

    public int Offset => tape[index].Start;

    /// <summary>The value as it is written.</summary>
    public ReadOnlySpan<char> Raw => tape.Input.Text.AsSpan(tape[index].Start..tape[index].End);

    /// <summary>A word, or a text without its quotes.</summary>
    public ReadOnlySpan<char> Text => Kind == LiteralKind.Text ? QuotedText.ReadEscapes(Raw[1..^1]) : Raw;

    public int Count
    {
        get
        {
            int count = 0;
            for (Enumerator items = GetEnumerator(); items.MoveNext();)
            {
                count++;
            }

            return count;
        }
    }

    /// <summary>The keys and values of a record.</summary>
    public IEnumerable<(Literal Key, Literal Value)> Fields
    {
        get
        {
            for (Enumerator items = GetEnumerator(); items.MoveNext() && items.Current is var key && items.MoveNext();)
            {
                yield return (key, items.Current);
            }
        }
    }

    /// <summary>The value as the label of a vertex. A tuple is spelt as Python prints it.</summary>
    public ReadOnlySpan<char> Label => Kind switch
    {
        LiteralKind.Text => Text,
        LiteralKind.Word when Raw is not ("null" or "None" or "true" or "false" or "NaN" or "nan") => Raw,
        LiteralKind.List => Spell(new StringBuilder()).ToString(),
        _ => throw Unexpected("a vertex"),
    };

    public Literal? Item(int position)
    {
        foreach (Literal item in this)
        {
            if (position-- == 0)
            {
                return item;
            }
        }

        return null;
    }

    /// <summary>The value of a record's field. Case and outer blanks do not matter.</summary>
    public Literal? Field(string name)
    {
        for (Enumerator items = GetEnumerator(); Kind == LiteralKind.Record && items.MoveNext();)
        {
            bool isWanted = items.Current.Text.Trim().Equals(name, StringComparison.OrdinalIgnoreCase);
            if (items.MoveNext() && isWanted)
            {
                return items.Current;
            }
        }

        return null;
    }

    public Literal Required(string name) => Expect(LiteralKind.Record, $"an object with \"{name}\"").Field(name)
        ?? throw Error($"the object has no field {Wording.Quote(name)}");

    public Literal Expect(LiteralKind kind, string expected) => Kind == kind ? this : throw Unexpected(expected);

    public InputException Unexpected(string expected, string? hint = null) =>
        Error($"expected {expected}, but found {Wording.Quote(Raw)}", hint);

    public InputException Error(string message, string? hint = null) => tape.Input.Error(Offset, message, hint);

    public Literal[] ToArray()
    {
        var items = new Literal[Count];
        int position = 0;
        foreach (Literal item in this)
        {
            items[position++] = item;
        }

        return items;
    }

    public Enumerator GetEnumerator() => new(tape, index);

    // The depth is within the limit on nesting.
    private StringBuilder Spell(StringBuilder text)
    {
        if (Kind != LiteralKind.List)
        {
            return Kind == LiteralKind.Text ? text.Append('\'').Append(Text).Append('\'') : text.Append(Label);
        }

        int start = text.Append('(').Length;
        foreach (Literal item in this)
        {
            item.Spell(text.Append(text.Length > start ? ", " : ""));
        }

        return text.Append(')');
    }

    public struct Enumerator(LiteralTape tape, int parent)
    {
        private readonly int _end = tape[parent].Next;
        private int _next = parent + 1;

        public Literal Current { get; private set; }

        public bool MoveNext()
        {
            if (_next >= _end)
            {
                return false;
            }

            tape.Input.Poll();
            Current = new Literal(tape, _next);
            _next = tape[_next].Next;
            return true;
        }
    }
}
