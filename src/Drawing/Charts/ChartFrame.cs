namespace HeapLang.Drawing;

/// <summary>The axes of a chart, which meet at the origin. The chart lies right of it and above it.</summary>
internal sealed class ChartFrame(Scene scene, Point size)
{
    private static readonly Pen AxisPen = new(Palette.Soft, 0.6);

    public void AddVertical(string title, IEnumerable<(double Distance, string Label)> ticks)
    {
        foreach ((double height, string label) in ticks)
        {
            scene.Shapes.Add(new Stroke([new(0, -height), new(size.X, -height)], new Pen(Palette.Faint, 0.5)));
            scene.Shapes.Add(new Stroke([new(-3, -height), new(0, -height)], AxisPen));
            scene.Shapes.Add(new Caption(new Point(-6, -height), label, Lettering.Small, Palette.Soft, Anchor.End));
        }

        scene.Shapes.Add(new Stroke([new(0, -size.Y), default, new(size.X, 0)], AxisPen));
        scene.Shapes.Add(new Caption(new Point(0, -size.Y - 11), title, Lettering.Small, Palette.Ink));
    }

    public void AddHorizontal(string title, IEnumerable<(double Distance, string Label)> ticks)
    {
        foreach ((double distance, string label) in ticks)
        {
            scene.Shapes.Add(new Stroke([new(distance, 0), new(distance, 3)], AxisPen));
            scene.Shapes.Add(new Caption(new Point(distance, 11), label, Lettering.Small, Palette.Soft));
        }

        scene.Shapes.Add(new Caption(new Point(size.X / 2, 26), title, Lettering.Small, Palette.Ink));
    }
}
