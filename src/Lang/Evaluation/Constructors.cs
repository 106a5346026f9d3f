using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Evaluation;

internal sealed class ListConstructor(Node[] elements, HeapType type, Location location) : LocatedNode(type, location)
{
    protected override Value Compute(Frame frame)
    {
        var list = new ListBuilder(frame);
        foreach (Node element in elements)
        {
            list.Add(element.Evaluate(frame));
        }

        return Value.Of(list.Build());
    }
}

internal sealed class RecordConstructor(Node[] fields, HeapType type, Location location) : LocatedNode(type, location)
{
    protected override Value Compute(Frame frame)
    {
        var values = new Value[fields.Length];
        for (int index = 0; index < fields.Length; index++)
        {
            values[index] = fields[index].Evaluate(frame).Stored(frame);
        }

        return Value.Record(values);
    }
}

internal sealed class Interpolation(Node[] parts, Location location) : LocatedNode(HeapType.Text, location)
{
    protected override Value Compute(Frame frame)
    {
        string[] pieces = new string[parts.Length];
        long length = 0;
        for (int index = 0; index < parts.Length; index++)
        {
            pieces[index] = LiteralWriter.Plain(parts[index].Evaluate(frame), parts[index].Type, frame);
            length += pieces[index].Length;
        }

        ListOperations.ReserveText(length, frame);
        return Value.Of(string.Concat(pieces));
    }
}
