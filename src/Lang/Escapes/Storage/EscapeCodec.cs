using HeapLang.Diagnostics;
using HeapLang.Types;

namespace HeapLang.Escapes;

/// <summary>The bytes of what is kept on disk. An entry is read only by the build that wrote it.</summary>
internal static class EscapeCodec
{
    public static void Write(BinaryWriter output, EscapeOutline outline)
    {
        Write(output, outline.Names, output.Write);
        Write(output, outline.Keywords, output.Write);
    }

    public static EscapeOutline ReadOutline(BinaryReader input) =>
        new(Read(input, input.ReadString), Read(input, input.ReadString), []) { IsStored = true };

    public static void Write(BinaryWriter output, EscapeFacts facts)
    {
        // An escape that has run has only warnings.
        Write(output, facts.Findings, warning => Write(output, warning.Problem.Message, warning.Span));
        Write(output, facts.Result);
        Write(output, facts.Uses, use => Write(output, use.Name, use.Span));
        Write<Impurity>(
            output, facts.Impurity is { } found ? [found] : [], each => Write(output, each.Reason, each.Span));
        output.Write(facts.HandlesText);
    }

    public static EscapeFacts ReadFacts(BinaryReader input) => new(
        Read(
            input, () => new Finding(new Problem(Code.CSharpWarning, input.ReadString()).AsWarning(), ReadSpan(input))),
        ReadType(input),
        Read(input, () => new NameUse(input.ReadString(), ReadSpan(input))),
        Read(input, () => new Impurity(Reason: input.ReadString(), Span: ReadSpan(input))) is [var only] ? only : null,
        input.ReadBoolean());

    public static void Write(BinaryWriter output, EscapeImage image)
    {
        output.Write(image.Assembly.Length);
        output.Write(image.Assembly);
        Write(output, image.Sites, site => Write(output, site ?? new TextSpan(-1, -1)));
    }

    public static EscapeImage ReadImage(BinaryReader input) => new(
        input.ReadBytes(input.ReadInt32()),
        Read<TextSpan?>(input, () => ReadSpan(input) is { Start: >= 0 } site ? site : null));

    private static void Write<T>(BinaryWriter output, T[] items, Action<T> write)
    {
        output.Write(items.Length);
        Array.ForEach(items, write);
    }

    private static T[] Read<T>(BinaryReader input, Func<T> read)
    {
        var items = new T[input.ReadInt32()];
        for (int index = 0; index < items.Length; index++)
        {
            items[index] = read();
        }

        return items;
    }

    private static void Write(BinaryWriter output, string text, TextSpan span)
    {
        output.Write(text);
        Write(output, span);
    }

    private static void Write(BinaryWriter output, TextSpan span)
    {
        output.Write(span.Start);
        output.Write(span.End);
    }

    private static TextSpan ReadSpan(BinaryReader input) => new(input.ReadInt32(), input.ReadInt32());

    // The result of an escape is nested at most 32 deep.
    private static void Write(BinaryWriter output, HeapType type)
    {
        output.Write(type switch { NamedType named => named.Name, ListType => "[]", PairType => "[,]", _ => "{}" });
        if (type is RecordType)
        {
            Write(output, [.. type.Fields], field =>
            {
                output.Write(field.Name);
                Write(output, field.Type);
            });
        }
        else if (type is not NamedType)
        {
            Array.ForEach([.. type.Parts], part => Write(output, part));
        }
    }

    private static HeapType ReadType(BinaryReader input) => input.ReadString() switch
    {
        "[]" => new ListType(ReadType(input)),
        "[,]" => PairType.Of(ReadType(input), ReadType(input)),
        "{}" => new RecordType([.. Read(input, () => new Field(input.ReadString(), ReadType(input)))]),
        var name => HeapType.Nameable.First(type => type.Name == name),
    };
}
