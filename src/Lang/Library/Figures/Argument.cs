using System.Globalization;
using HeapLang.Diagnostics;
using HeapLang.Drawing;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>One argument of a call, which unlike the call can be kept, or a value that stands in for one.</summary>
internal sealed record Argument(Value Value, HeapType Type, Location? Place = null)
{
    private static readonly (string Unit, double Points)[] Units =
        [("pt", 1), ("mm", 72 / 25.4), ("cm", 72 / 2.54), ("in", 72)];

    public static Argument None { get; } = new(Value.Absent, HeapType.Never);

    public bool IsGiven => !Value.IsAbsent;

    public string? Text => IsGiven ? Value.Text : null;

    /// <summary>The type of the elements, if the value is a list.</summary>
    public HeapType? Element => Type.ElementAt(0);

    public static Argument Of(Call call, int index) => new(call[index], call.TypeOf(index), call.Node.Places[index]);

    public ProblemException Refusal(string message, string? hint = null) =>
        new Problem(Code.BadValue, message, hint).Raise(Place);

    /// <summary>The text, which must be one of a few words.</summary>
    public string? OneOf(string what, params string[] words) => Text is null || words.Contains(Text)
        ? Text
        : throw Refusal(
            $"{what} is {DisplayText.Series([.. words.Select(word => Wording.Quote(word))], "or")}, "
            + $"not {Wording.Quote(Text)}");

    public int? Int(string what, int least, int most) => !IsGiven ? null
        : Value.IsSmall && Value.Small >= least && Value.Small <= most ? (int)Value.Small
        : throw ValueErrors.OutOfRange(what, Value, least, most).Raise(Place);

    /// <summary>A width in points, from a number of them or from a text such as "8cm".</summary>
    public double? Width()
    {
        double points = !IsGiven ? 0 : Value.Object is string text ? Length(text) : Type.IsNumeric ? Value.Real : 0;
        return !IsGiven ? null
            : points is >= Page.NarrowestAsked and <= Page.WidestAsked ? points
            : throw Refusal(
                $"a width is from {Page.NarrowestAsked} to {Wording.Number(Page.WidestAsked)} points",
                "give a number of points, such as 240, or a length in pt, mm, cm or in, such as \"8cm\".");
    }

    private static double Length(string text) =>
        Array.Find(Units, each => text.EndsWith(each.Unit, StringComparison.Ordinal)) is (not null, var points)
        && double.TryParse(
            text[..^2].Trim(), NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture, out double number)
            ? number * points
            : 0;
}
