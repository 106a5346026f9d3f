namespace HeapLang.Drawing;

/// <summary>A tally as bars that lie beside their labels, in columns of one scale, each bar with its count.</summary>
internal sealed class BarList(string[] labels, double[] counts)
{
    private const double LineHeight = 13;
    private const double LongestBar = 130;
    private const double Gap = 4;
    private const double ColumnGap = 20;
    private const int UsualRows = 50;

    public void AddTo(Scene scene)
    {
        string[] shown = [.. counts.Select(BarChart.Spell)];
        double columnWidth = Widest(labels) + Gap + LongestBar + Gap + Widest(shown) + ColumnGap;
        int columns = Math.Clamp((int)(Page.Width / columnWidth), 1, (labels.Length + UsualRows - 1) / UsualRows);
        int rows = (labels.Length + columns - 1) / columns;
        var across = new Axis(0, counts.Append(1).Max(), LongestBar, isWhole: true);
        for (int bar = 0; bar < labels.Length; bar++)
        {
            (int column, int row) = Math.DivRem(bar, rows);
            var foot = new Point(column * columnWidth, row * LineHeight);
            var size = new Point(BarChart.Length(counts[bar], across), LineHeight - Gap);
            (Point before, Point beyond) = (foot - new Point(Gap, 0), foot + new Point(size.X + Gap, 0));
            scene.Shapes.Add(new Caption(before, labels[bar], Lettering.Small, Palette.Ink, Anchor.End));
            scene.Shapes.Add(new Box(foot + new Point(size.X / 2, 0), size, 0, Palette.Blue, null));
            scene.Shapes.Add(new Caption(beyond, shown[bar], Lettering.Small, Palette.Soft, Anchor.Start));
        }
    }

    private static double Widest(string[] texts) => texts.Max(text => Lettering.Width(text, Lettering.Small));
}
