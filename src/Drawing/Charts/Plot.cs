namespace HeapLang.Drawing;

/// <summary>What is said about the series of a plot, and which of its axes are logarithmic.</summary>
internal sealed record PlotSettings(string Title, string XLabel, string YLabel, bool IsLogX, bool IsLogY);

/// <summary>Series of points on two axes, with error bars and a key.</summary>
internal sealed class Plot(IReadOnlyList<Series> series, PlotSettings settings) : Drawable
{
    public const int MostSamples = 20_000;
    public const int MostSeries = 28;

    private const double UsualWidth = 420;
    private const double Inset = 9;
    private const int LongestTitle = 200;

    public IReadOnlyList<Series> Series => series;

    public PlotSettings Settings => settings;

    /// <summary>All but the reference curves.</summary>
    public IEnumerable<Series> Data => series.Where(each => each.Style != SeriesStyle.Reference);

    public override long HeldPoints => series.Sum(each => each.Samples.LongLength);

    public override Scene Draw(Easel easel)
    {
        string Text(string text) => easel.LegibleUpTo(text, LongestTitle);
        double width = easel.Page.ChartWidth(UsualWidth);
        double height = Math.Max(70, 0.56 * width);

        // Bars stand on the axis, which therefore has no inset and some room on top.
        bool hasBars = series.Any(each => each.Style == SeriesStyle.Bars);
        Axis up = AxisFor(
            series.SelectMany(each => each.Up).Concat(hasBars && settings.IsLogY ? LowestBar() : []),
            Data.SelectMany(each => each.Up), height, settings.IsLogY, hasBars ? 0 : Inset);
        var frame = new ChartFrame(width, height + (hasBars ? Inset : 0), Text(settings.YLabel), up.Ticks(22));
        double[] xs = [.. Data.SelectMany(each => each.Samples).Select(sample => sample.X).Distinct().Order()];
        Axis across = AxisFor(series.SelectMany(each => each.Across), xs, frame.Size.X, settings.IsLogX, Inset + 3);

        var scene = new Scene(settings.Title.Length > 0 ? Text(settings.Title) : "A plot");
        frame.AddAxes(scene, Text(settings.XLabel), TicksAtData(across, xs) ?? across.LevelTicks());
        ILookup<bool, Series> isReference = series.ToLookup(each => each.Style == SeriesStyle.Reference);
        SeriesPainter[] painters = [.. isReference.SelectMany(kind =>
            kind.Select((each, index) => new SeriesPainter(each, index, across, up)))];

        // A curve lies over bars, and under points.
        scene.Shapes.AddRange(painters.OrderBy(painter => painter.Layer).SelectMany(painter => painter.Shapes()));
        frame.AddHeading(
            scene,
            painters.Where(painter => painter.Label.Length > 0)
                .Select(painter => new KeyEntry(easel.Legible(painter.Label), painter.Swatch)),
            Text(settings.Title));
        return scene;
    }

    private static Axis AxisFor(
        IEnumerable<double> values, IEnumerable<double> data, double length, bool isLog, double inset)
    {
        double[] shown = [.. values.Where(value => double.IsFinite(value) && (!isLog || value > 0)).DefaultIfEmpty(1)];
        (double low, double high) = (shown.Min(), shown.Max());
        bool isWhole = data.All(double.IsInteger) && (high - low >= 1 || double.IsInteger(low));
        return isLog
            ? new LogAxis(low, high, length - (2 * inset), isWhole) { Inset = inset }
            : new Axis(low, high, length - (2 * inset), isWhole) { Inset = inset };
    }

    // On a log axis, a bar needs some length below its value.
    private IEnumerable<double> LowestBar() =>
        Data.SelectMany(each => each.Up).Where(value => value > 0).Order().Take(1).Select(value => value / 2);

    // Sizes such as 16, 32 and 64 are better ticks for a log axis than any round numbers.
    private Tick[]? TicksAtData(Axis across, double[] xs) =>
        settings.IsLogX && xs.Length is >= 3 and <= 16 && xs.All(x => double.IsInteger(x) && x < 1e5)
        && xs.Select(across.At).ToArray() is var ticks && Axis.HaveRoom(ticks)
            ? ticks
            : null;
}
