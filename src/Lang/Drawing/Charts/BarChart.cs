using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>A tally as bars, in the order given. Whole values keep their distances, so a gap in them shows.</summary>
internal sealed class BarChart(IReadOnlyList<(string Value, double Count)> tally) : Picture
{
    public const int MostBars = 2000;

    private const double Height = 170;
    private const double UsualWidth = 440;

    public override Scene Draw(Easel easel)
    {
        easel.Require(tally.Count, MostBars, "bars", "tally coarser values, or write the tally as CSV");
        (int[] slots, long? firstValue) = Slots();
        string[] labels = [.. tally.Select(bar => easel.Legible(bar.Value))];
        int slotCount = slots.DefaultIfEmpty().Max() + 1;
        double labelWidth = labels.Select(label => Lettering.Width(label, Lettering.Small)).DefaultIfEmpty().Max() + 8;

        // Numbers can be read off an axis, but text needs a label under every bar.
        bool isNumeric = tally.All(bar => double.TryParse(bar.Value, CultureInfo.InvariantCulture, out _));
        double pitch = Math.Min(Math.Max(36, labelWidth),
            isNumeric ? UsualWidth / slotCount : Math.Max(labelWidth, UsualWidth / slotCount));
        var up = new Axis(0, Math.Max(1, tally.Select(bar => bar.Count).DefaultIfEmpty().Max()), Height, isWhole: true);
        var scene = new Scene($"A tally of {tally.Count} values");
        var frame = new ChartFrame(scene, new Point((slotCount * pitch) + 12, Height + 14));
        double Middle(double slot) => 6 + ((slot + 0.5) * pitch);
        frame.AddVertical("count", up.Ticks(24));
        frame.AddHorizontal("value", firstValue is long first && labelWidth > pitch
            ? new Axis(first, first + slotCount - 1, (slotCount - 1) * pitch, true).Ticks(labelWidth + 8)
            .Select(tick => (Middle(0) + tick.Distance, tick.Label))
            : labels.Select((label, bar) => (Middle(slots[bar]), label))
            .Where((_, bar) => bar % (int)Math.Ceiling(labelWidth / pitch) == 0));
        AddBars(scene, [.. slots.Select(slot => Middle(slot))], up, pitch);
        return scene;
    }

    private static long? AsWhole(string value) =>
        int.TryParse(value, CultureInfo.InvariantCulture, out int whole) ? whole : null;

    private void AddBars(Scene scene, double[] middles, Axis up, double pitch)
    {
        string[] counts = [.. tally.Select(bar => bar.Count.ToString("G15", CultureInfo.InvariantCulture))];
        bool showsCounts = Array.TrueForAll(counts, count => Lettering.Width(count, Lettering.Tiny) < pitch);
        for (int bar = 0; bar < tally.Count; bar++)
        {
            // The rarest value must not vanish beside the commonest.
            double height = tally[bar].Count > 0 ? Math.Max(0.8, up[tally[bar].Count]) : 0;
            scene.Shapes.Add(
                new Box(new Point(middles[bar], -height / 2), new Point(pitch * 0.78, height), 0, Palette.Blue, null));
            if (showsCounts)
            {
                scene.Shapes.Add(
                    new Caption(new Point(middles[bar], -height - 6), counts[bar], Lettering.Tiny, Palette.Ink));
            }
        }
    }

    private (int[] Slots, long? FirstValue) Slots()
    {
        long[] wholes = [.. tally.Select(bar => AsWhole(bar.Value)).OfType<long>()];
        bool isDense = wholes.Length == tally.Count && wholes.Length > 0
            && wholes.Zip(wholes.Skip(1)).All(pair => pair.First < pair.Second)
            && wholes[^1] - wholes[0] < (4 * wholes.Length) + 20;
        return isDense
            ? ([.. wholes.Select(whole => (int)(whole - wholes[0]))], wholes[0])
            : ([.. Enumerable.Range(0, tally.Count)], null);
    }
}
