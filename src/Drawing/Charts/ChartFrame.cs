namespace HeapLang.Drawing;

/// <summary>One entry of a key: its text, and the shapes of its sample around a point.</summary>
internal sealed record KeyEntry(string Text, Func<Point, IEnumerable<Shape>> Sample);

/// <summary>
/// The axes of a chart, which meet at the origin, with the key and the title above them. The chart lies right of the
/// origin and above it, and has what is left of the width once the vertical axis is labelled.
/// </summary>
internal sealed class ChartFrame
{
    private const double LabelGap = 6;
    private const double LineHeight = Lettering.LineHeight;
    private const double SampleWidth = 18;
    private const double EntryGap = 10;

    private static readonly Pen AxisPen = new(Palette.Soft, 0.6);

    private readonly Tick[] _upTicks;
    private readonly List<string> _upTitle;
    private readonly double _labelRoom;

    public ChartFrame(double width, double height, string upTitle, IEnumerable<Tick> upTicks)
    {
        _upTicks = [.. upTicks];
        _upTitle = Lettering.Wrapped(upTitle, Lettering.Small, height + 30);
        _labelRoom = LabelGap + _upTicks.Select(tick => Width(tick.Label)).DefaultIfEmpty().Max();
        Size = new Point(Math.Max(40, width - SideRoom), height);
    }

    public Point Size { get; set; }

    private double SideRoom => _labelRoom + 3 + (LineHeight * _upTitle.Count);

    public void AddAxes(Scene scene, string levelTitle, IEnumerable<Tick> levelTicks)
    {
        foreach ((double height, string label) in _upTicks)
        {
            scene.Shapes.Add(new Stroke([new(label == "" ? -1.5 : -3, -height), new(0, -height)], AxisPen));
            if (label != "")
            {
                scene.Shapes.Add(new Stroke([new(0, -height), new(Size.X, -height)], new Pen(Palette.Faint, 0.5)));
                scene.Shapes.Add(
                    new Caption(new(-LabelGap, -height), label, Lettering.Small, Palette.Soft, Anchor.End));
            }
        }

        foreach ((double distance, string label) in levelTicks)
        {
            scene.Shapes.Add(new Stroke([new(distance, 0), new(distance, label == "" ? 1.5 : 3)], AxisPen));
            if (label != "")
            {
                scene.Shapes.Add(new Caption(new Point(distance, 11), label, Lettering.Small, Palette.Soft));
            }
        }

        scene.Shapes.Add(new Stroke([new(0, -Size.Y), default, new(Size.X, 0)], AxisPen));
        scene.Shapes.AddRange(_upTitle.Select((line, index) => new Caption(
            new Point(-SideRoom + (LineHeight * (index + 0.5)), -Size.Y / 2), line, Lettering.Small, Palette.Ink)
        { IsUpright = true }));
        scene.Shapes.AddRange(Lettering.Wrapped(levelTitle, Lettering.Small, Size.X).Select((line, index) =>
            new Caption(new Point(Size.X / 2, 25 + (LineHeight * index)), line, Lettering.Small, Palette.Ink)));
    }

    /// <summary>Adds the key above the chart, where it hides no data, in as many rows as it needs.</summary>
    public void AddHeading(Scene scene, IEnumerable<KeyEntry> key, string title = "")
    {
        List<List<KeyEntry>> rows = [];
        foreach (KeyEntry entry in key)
        {
            if (rows.Count == 0 || Width([.. rows[^1], entry]) > Size.X)
            {
                rows.Add([]);
            }

            rows[^1].Add(entry);
        }

        double level = -Size.Y - 11;
        foreach (List<KeyEntry> row in rows.AsEnumerable().Reverse())
        {
            double left = Size.X - (rows.Count == 1 ? Width(row) : rows.Max(Width));
            foreach (KeyEntry entry in row)
            {
                scene.Shapes.AddRange(entry.Sample(new Point(left + (SampleWidth / 2), level)));
                scene.Shapes.Add(new Caption(
                    new Point(left + SampleWidth + 2, level), entry.Text, Lettering.Small, Palette.Ink, Anchor.Start));
                left += Width([entry]) + EntryGap;
            }

            level -= LineHeight;
        }

        foreach (string line in Lettering.Wrapped(title, Lettering.Normal, Size.X).AsEnumerable().Reverse())
        {
            scene.Shapes.Add(new Caption(new Point(Size.X / 2, level - 3), line, Lettering.Normal, Palette.Ink));
            level -= LineHeight + 1;
        }
    }

    private static double Width(string text) => Lettering.Width(text, Lettering.Small);

    private static double Width(List<KeyEntry> row) =>
        row.Sum(entry => SampleWidth + 2 + Width(entry.Text) + EntryGap) - EntryGap;
}
