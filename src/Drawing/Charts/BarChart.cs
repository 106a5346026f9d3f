using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>
/// A tally as bars, in the order given. Whole values keep their distances, so a gap in them shows. Text that would
/// make the chart too wide is listed downwards.
/// </summary>
internal sealed class BarChart(IReadOnlyList<(string Value, double Count)> tally) : Drawable
{
    private const int MostBars = 2000;
    private const double UsualHeight = 170;
    private const double UsualWidth = 440;
    private const double MostWidth = 600;
    private const double UsualPitch = 36;
    private const double Gap = 8;

    public override long HeldPoints => tally.Count;

    public override Scene Draw(Easel easel)
    {
        easel.Require(tally.Count, MostBars, "bars", "tally coarser values, or write the tally as CSV");
        long[]? wholes = CloseWholeValues();
        int[] slots = [.. tally.Select((_, bar) => wholes is null ? bar : (int)(wholes[bar] - wholes[0]))];
        int slotCount = slots.LastOrDefault() + 1;
        string[] labels = [.. tally.Select(bar => easel.Legible(bar.Value))];
        double labelWidth = Gap + labels.DefaultIfEmpty("").Max(label => Lettering.Width(label, Lettering.Small));
        double width = easel.Page.ChartWidth(Math.Min(UsualWidth, slotCount * Math.Max(UsualPitch, labelWidth)) + 70);
        double height = Math.Clamp(0.5 * width, 60, Math.Max(UsualHeight, 0.35 * width));
        var up = new Axis(0, tally.Select(bar => bar.Count).Append(1).Max(), height, isWhole: true);
        var frame = new ChartFrame(width, height + 14, "count", up.Ticks(24));

        // Numbers can be read off an axis, but text needs room for a label under every bar.
        bool isNumeric = tally.All(bar => double.TryParse(bar.Value, CultureInfo.InvariantCulture, out _));
        double pitch = Math.Max((frame.Size.X - (2 * Gap)) / slotCount, isNumeric ? 0 : labelWidth);
        var scene = new Scene($"A tally of {tally.Count} values");
        if (slotCount * pitch > (easel.Page.IsBinding ? frame.Size.X : MostWidth))
        {
            new BarList(labels, [.. tally.Select(bar => bar.Count)]).AddTo(scene, easel.Page);
            return scene;
        }

        double[] middles = [.. slots.Select(slot => Gap + ((slot + 0.5) * pitch))];
        frame.Size = frame.Size with { X = (slotCount * pitch) + (2 * Gap) };
        frame.AddAxes(scene, "value", wholes is not null && labelWidth > pitch
            ? new Axis(wholes[0], wholes[^1], middles[^1] - middles[0], isWhole: true).LevelTicks()
                .Select(tick => tick with { Distance = middles[0] + tick.Distance })
            : middles.Zip(labels, (middle, label) => new Tick(middle, label))
                .Where((_, bar) => bar % (int)Math.Ceiling(labelWidth / pitch) == 0));
        AddBars(scene, middles, up, pitch);
        return scene;
    }

    /// <summary>The length of a bar. The rarest value must not vanish beside the commonest.</summary>
    public static double Length(double count, Axis axis) => count > 0 ? Math.Max(0.8, axis[count]) : 0;

    public static string Spell(double count) => count.ToString("G15", CultureInfo.InvariantCulture);

    private static long? AsWhole(string value) =>
        int.TryParse(value, CultureInfo.InvariantCulture, out int whole) ? whole : null;

    private void AddBars(Scene scene, double[] middles, Axis up, double pitch)
    {
        string[] counts = [.. tally.Select(bar => Spell(bar.Count))];
        bool showsCounts = Array.TrueForAll(counts, count => Lettering.Width(count, Lettering.Tiny) < pitch);
        for (int bar = 0; bar < tally.Count; bar++)
        {
            var size = new Point(pitch * 0.78, Length(tally[bar].Count, up));
            scene.Shapes.Add(new Box(new Point(middles[bar], -size.Y / 2), size, 0, Palette.Blue, null));
            if (showsCounts)
            {
                var above = new Point(middles[bar], -size.Y - 6);
                scene.Shapes.Add(new Caption(above, counts[bar], Lettering.Tiny, Palette.Ink));
            }
        }
    }

    // The values, if they are rising whole numbers with few enough gaps to show.
    private long[]? CloseWholeValues()
    {
        long[] wholes = [.. tally.Select(bar => AsWhole(bar.Value)).OfType<long>()];
        bool areRising = wholes.Length == tally.Count && wholes.SequenceEqual(wholes.Distinct().Order());
        return areRising && wholes.Length > 0 && wholes[^1] - wholes[0] < (4 * wholes.Length) + 20 ? wholes : null;
    }
}
