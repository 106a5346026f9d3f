namespace HeapLang.Drawing;

/// <summary>A tally as bars that lie beside their labels, in columns of one scale, each bar with its count.</summary>
internal sealed class BarList(string[] labels, double[] counts)
{
    private const double LineHeight = 13;
    private const double LongestBar = 130;
    private const double ShortestBar = 40;
    private const double Gap = 4;
    private const double ColumnGap = 20;
    private const int UsualRows = 50;

    public void AddTo(Scene scene, Page page)
    {
        string[] shown = [.. counts.Select(BarChart.Spell)];
        double besideBar = Widest(labels) + Gap + Gap + Widest(shown) + ColumnGap;
        int usual = Math.Min((int)(page.Width / (besideBar + LongestBar)), (labels.Length + UsualRows - 1) / UsualRows);
        int needed = page.IsBinding ? (int)Math.Ceiling(labels.Length * LineHeight / page.Height) : 1;
        int possible = (int)((page.Stretched.Inner + ColumnGap) / (besideBar + ShortestBar));
        int columns = Math.Max(1, Math.Min(Math.Max(usual, needed), possible));
        double longest = Math.Clamp(((page.Inner + ColumnGap) / columns) - besideBar, ShortestBar, LongestBar);
        double columnWidth = besideBar + longest;
        int rows = (labels.Length + columns - 1) / columns;
        var across = new Axis(0, counts.Append(1).Max(), longest, isWhole: true);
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
