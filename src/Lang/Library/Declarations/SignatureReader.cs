using System.Globalization;
using HeapLang.Evaluation;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>
/// Reads the signature in a built-in function's declaration. A test reads them all, so a slip cannot ship.
/// </summary>
internal sealed class SignatureReader(string text)
{
    private int _offset;

    public static Signature Read(string text, Effects effects)
    {
        var reader = new SignatureReader(text);
        reader.Expect("(");
        List<Parameter> parameters = reader.Series(reader.ReadParameter, ")");
        reader.Expect(" -> ");
        return new Signature([.. parameters], reader.ReadType(), effects);
    }

    private Parameter ReadParameter()
    {
        string name = ReadWord();
        bool mayBeAbsent = Accept("?");
        Expect(": ");
        HeapType type = ReadType();
        return new Parameter(name, type, mayBeAbsent ? Value.Absent : Accept(" = ") ? ReadDefault() : null);
    }

    private Value ReadDefault() => ReadWord() switch
    {
        ['"', .. var content, '"'] => Value.Of(content),
        "true" => Value.Of(true),
        "false" => Value.Of(false),
        var digits => Value.Of(long.Parse(digits, CultureInfo.InvariantCulture)),
    };

    private HeapType ReadType()
    {
        List<HeapType> types = Accept("(") ? Series(ReadType, ")") : [ReadValueType()];
        return Accept(" => ") ? new ArrowType([.. types], ReadType()) : types.Single();
    }

    private HeapType ReadValueType()
    {
        if (Accept("["))
        {
            List<HeapType> elements = Series(ReadType, "]");
            return PairType.Of(elements[0], elements[^1]);
        }

        if (Accept("{ "))
        {
            return new RecordType([.. Series(ReadParameter, " }").Select(field => new Field(field.Name, field.Type))]);
        }

        string name = ReadWord();
        return name is [var letter] ? new TypeVariable(letter) : HeapType.Nameable.First(type => type.Name == name);
    }

    private List<T> Series<T>(Func<T> read, string closer)
    {
        var items = new List<T>();
        while (!Accept(closer))
        {
            Expect(items.Count > 0 ? ", " : "");
            items.Add(read());
        }

        return items;
    }

    private string ReadWord()
    {
        int start = _offset;
        while (_offset < text.Length && text[_offset] is not (' ' or ',' or ':' or '?' or ')' or ']'))
        {
            _offset++;
        }

        return text[start.._offset];
    }

    private bool Accept(string mark)
    {
        bool isNext = text.AsSpan(_offset).StartsWith(mark);
        _offset += isNext ? mark.Length : 0;
        return isNext;
    }

    private void Expect(string mark)
    {
        if (!Accept(mark))
        {
            throw new FormatException($"expected '{mark}' at offset {_offset} of the signature {text}");
        }
    }
}
