namespace HeapLang.Drawing;

/// <summary>Draws one series of a plot. Series differ in marker or weight as well as in colour, for print.</summary>
/// <param name="series">The series.</param>
/// <param name="index">Its place among the data, or among the reference curves.</param>
/// <param name="across">The level axis.</param>
/// <param name="up">The vertical axis.</param>
internal sealed class SeriesPainter(Series series, int index, Axis across, Axis up)
{
    private const double Cap = 2.5;

    public string Label => series.Label;

    /// <summary>Higher layers are drawn over lower ones.</summary>
    public int Layer => series.Style switch { SeriesStyle.Bars => 0, SeriesStyle.Reference => 1, _ => 2 };

    private int Colour => series.Style != SeriesStyle.Reference ? Palette.OfSeries(index)
        : index == 0 ? Palette.Ink
        : Palette.OfSeries((5 * index) + 5);

    private Pen Pen => series.Style switch
    {
        SeriesStyle.Reference => new Pen(Colour, 0.9 + (0.5 * (index % 3)), IsDashed: true),
        SeriesStyle.Lines => new Pen(Colour, 1.1, IsDashed: index % 2 == 1),
        _ => new Pen(Colour, 1),
    };

    private bool HasLine => series.Style is not (SeriesStyle.Points or SeriesStyle.Bars);

    // A line through one point would show nothing.
    private bool HasMarkers => series.Style is SeriesStyle.Both or SeriesStyle.Points || series.Samples.Length == 1;

    public IEnumerable<Shape> Shapes()
    {
        if (series.Style == SeriesStyle.Bars)
        {
            return series.Samples.Where(sample => sample.Y > 0).Select(Bar);
        }

        Point[] places = [.. series.Samples.Select(sample => new Point(across[sample.X], -up[sample.Y]))];
        (Point, Point)[] errors = [.. series.Samples.Where(sample => sample.Error > 0).SelectMany(ErrorBar)];
        double radius = Math.Clamp(16 / Math.Sqrt(places.Length), 0.8, 2.2);
        return
        [
            .. HasLine && places.Length > 1 ? [new Stroke(places, Pen)] : Array.Empty<Shape>(),
            .. errors.Length > 0 ? [new Segments(errors, new Pen(Colour, 0.7))] : Array.Empty<Shape>(),
            .. HasMarkers ? places.Select(place => Marker(place, radius)) : [],
        ];
    }

    /// <summary>The series in small, for the key.</summary>
    public IEnumerable<Shape> Swatch(Point middle)
    {
        if (HasLine)
        {
            yield return new Stroke([middle - new Point(7.5, 0), middle + new Point(7.5, 0)], Pen);
        }

        if (HasMarkers)
        {
            yield return Marker(middle, 2.2);
        }
    }

    private Shape Marker(Point place, double radius) => (index % 4) switch
    {
        0 => Box.Disc(place, radius, Colour),
        1 => new Box(place, new Point(1.8, 1.8) * radius, 0, Colour, null),
        2 => Corners(place, radius, new(0, -1.35), new(1.2, 0.85), new(-1.2, 0.85)),
        _ => Corners(place, radius, new(0, -1.35), new(1.2, 0), new(0, 1.35), new(-1.2, 0)),
    };

    private Polygon Corners(Point place, double radius, params Point[] corners) =>
        new([.. corners.Select(corner => place + (corner * radius))], Colour);

    private Box Bar(Sample sample)
    {
        double half = series.BarWidth / 2;
        (double left, double right) = (across[sample.X - half], across[sample.X + half]);
        var size = new Point(right - left, BarChart.Length(sample.Y, up));
        var outline = new Pen(Colour, Math.Min(0.6, size.X / 4));
        return new Box(new Point((left + right) / 2, -size.Y / 2), size, 0, Palette.LightBlue, outline);
    }

    // An end that a log axis cannot show runs to the edge of the chart, and has no cap.
    private IEnumerable<(Point, Point)> ErrorBar(Sample sample)
    {
        double x = across[sample.X];
        double[] ends = [up[sample.Y - sample.Error], up[sample.Y + sample.Error]];
        return ends.Where(double.IsFinite).Select(end => (new Point(x - Cap, -end), new Point(x + Cap, -end)))
            .Append((new Point(x, double.IsFinite(ends[0]) ? -ends[0] : 0), new Point(x, -ends[1])));
    }
}
