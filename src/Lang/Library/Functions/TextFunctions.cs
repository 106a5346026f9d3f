using HeapLang.Evaluation;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

internal static class TextFunctions
{
    public static readonly Function[] All =
    [
        new("print", "Prints a value on a line of its own: a text as it is, and anything else as a literal.",
            new("print(\"lhs is {lhs [2, 1, 3]}\")", "lhs is 2"),
            new Overload("(value: T) -> Nothing", Print, Effects.Ordered)),
        new("join", "The elements as `print` shows them, with a separator between them.",
            new("join([1, 2, 3], \" < \")", "\"1 < 2 < 3\""),
            new Overload("(xs: [T], separator: Text) -> Text", Join)),
    ];

    private static Value Print(Call call)
    {
        call.Frame.Context.Output.Print(call[0], call.TypeOf(0), call.Frame);
        return Value.Nothing;
    }

    private static Value Join(Call call)
    {
        (Frame frame, HeapType type, string separator) = (call.Frame, call.TypeOf(0).ElementAt(0)!, call[1].Text);
        string[] pieces =
            [.. call.List(0).Elements(frame).Select(element => LiteralWriter.Plain(element, type, frame))];
        ListOperations.ReserveText(pieces.Sum(piece => (long)piece.Length + separator.Length), frame);
        return Value.Of(string.Join(separator, pieces));
    }
}
