using HeapLang.Drawing;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>A picture as a value. Its fields are the title and the points of a plot, and empty for any other.</summary>
/// <param name="drawable">The picture.</param>
/// <param name="width">The width that it is laid out for, unless `write` is given another.</param>
internal sealed class FigureValue(Drawable drawable, double? width) : LibraryStructure(2)
{
    public const int BytesPerSample = 3 * sizeof(double);

    public Drawable Drawable { get; } = drawable;

    public double? Width { get; } = width;

    /// <summary>The value that `draw` was given, which the picture keeps alive.</summary>
    public Value Subject { get; init; }

    /// <summary>The figure in a few words, for where it cannot be shown.</summary>
    public string Summary => Drawable is Plot { Settings: var settings } plot
        ? $"figure of {Named(settings.YLabel, "y")} against {Named(settings.XLabel, "x")}, with " + DisplayText.Counted(
            plot.Data.Sum(series => series.Samples.Length), plot.Series is [{ BarWidth: > 0 }, ..] ? "bar" : "point")
        : "figure";

    /// <summary>Figures are equal when they look the same.</summary>
    public override ListValue Canonical(Meter meter) =>
        new ValueList([Value.Of(ValuePictures.Svg(Drawable, Width, meter, _ => { }))]);

    public override void Weigh(Census census)
    {
        base.Weigh(census);
        census.Add(Subject.Object);
        census.AddArray(Drawable.HeldPoints, BytesPerSample);
    }

    protected override Value Compute(int index, Meter meter) => index == 0
        ? Value.Of((Drawable as Plot)?.Settings.Title ?? "")
        : Value.Of(ListValue.From(((Drawable as Plot)?.Series ?? []).Select(Fields), meter));

    private static string Named(string label, string otherwise) => label.Length > 0 ? label : otherwise;

    private static Value Fields(Series series)
    {
        Value Reals(Func<Sample, double> part) => Value.Of(new RealList([.. series.Samples.Select(part)]));
        return Value.Record(Value.Of(series.Label), Reals(at => at.X), Reals(at => at.Y), Reals(at => at.Error));
    }
}
