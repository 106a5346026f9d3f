using System.Numerics;
using HeapLang.Evaluation;
using HeapLang.Limits;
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
        new("digits", "The digits of a number, as a sequence that starts with the most significant.",
            new("lhs digits(15324)", "4"),
            new Overload("(n: Int, base: Int = 10) -> [Int]", Digits)),
        new("letters", "The characters of a text, as the sequence of their Unicode code points. So \"a\" is 97, and "
            + "capitals come before small letters.",
            new("letters(\"banana\")", "[98, 97, 110, 97, 110, 97]"),
            new Overload("(text: Text) -> [Int]", Letters)),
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

    private static Value Digits(Call call)
    {
        if (call[0].IsInfinite || call[0].Big < 0)
        {
            throw call.Blame(0, ValueErrors.NotACount("n", call[0]));
        }

        // Dividing by ever smaller squares of the base keeps the terms of like size.
        List<BigInteger> powers = [call.Int(1, "the base", 2)];
        while (2 * (powers[^1].GetBitLength() - 1) < call[0].Big.GetBitLength())
        {
            powers.Add(powers[^1] * powers[^1]);
        }

        Meter meter = call.Frame;
        IEnumerable<BigInteger> Split(BigInteger part, BigInteger power)
        {
            meter.Tick(part.GetByteCount());
            (BigInteger high, BigInteger low) = BigInteger.DivRem(part, power);
            return [high, low];
        }

        IEnumerable<BigInteger> digits = Enumerable.Reverse(powers).Aggregate(
            Enumerable.Repeat(call[0].Big, 1), (parts, power) => parts.SelectMany(part => Split(part, power)));
        digits = digits.SkipWhile(digit => digit.IsZero).DefaultIfEmpty();
        return Value.Of(ListValue.From(digits.Select(Value.Of), meter));
    }

    private static Value Letters(Call call) =>
        Value.Of(ListValue.From(call[0].Text.EnumerateRunes().Select(rune => Value.Of(rune.Value)), call.Frame));
}
