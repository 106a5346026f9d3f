using HeapLang.Algorithms;

namespace HeapLang.Drawing;

/// <summary>Position against value, with heaps drawn over the points and the elements that they skip pale.</summary>
/// <param name="values">The heights of the points.</param>
/// <param name="heaps">The heaps, or null for a bare sequence.</param>
/// <param name="valueTitle">What the heights are.</param>
internal sealed class SequencePlot(IReadOnlyList<double> values, IReadOnlyList<Heap>? heaps, string valueTitle)
    : Picture
{
    public const int MostPoints = 20_000;

    private const double Inset = 12;

    public static void RequireRoom(Easel easel, long count) =>
        easel.Require(count, MostPoints, "elements", "draw a part of it, or write it as CSV");

    internal override Scene Draw(Easel easel)
    {
        int count = values.Count;
        RequireRoom(easel, count);
        var inner = new Point(Math.Clamp(30.0 * count, 150, 420), Math.Clamp(22.0 * count, 110, 260));
        var across = new Axis(1, Math.Max(1, count), inner.X, isWhole: true);
        var up = new Axis(
            values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max(), inner.Y, values.All(double.IsInteger));
        var scene = new Scene(
            heaps is null ? $"A sequence of length {count}" : $"A sequence of length {count}, arranged in heaps");
        var frame = new ChartFrame(scene, inner + new Point(2 * Inset, 2 * Inset));
        frame.AddVertical(valueTitle, up.Ticks(24).Select(tick => (tick.Distance + Inset, tick.Label)));
        frame.AddHorizontal(
            "position", across.Ticks(count < 1000 ? 28 : 40).Select(tick => (tick.Distance + Inset, tick.Label)));
        Point[] places = [.. values.Select((value, index) => new Point(across[index + 1] + Inset, -up[value] - Inset))];
        AddPoints(scene, places, radius: Math.Clamp(32 / Math.Sqrt(count), 0.7, 4));
        AddKey(scene, new Point(inner.X + (2 * Inset), -inner.Y - (2 * Inset) - 11));
        return scene;
    }

    private static Box Skipped(Point place, double radius) =>
        Box.Disc(place, radius * 0.9, Palette.White, new Pen(Palette.Grey, Math.Min(0.9, radius / 2.5)));

    private void AddPoints(Scene scene, Point[] places, double radius)
    {
        HashSet<int> kept = [.. heaps?.SelectMany(heap => heap.Indices) ?? []];
        scene.Shapes.AddRange(places.Where((_, index) => !kept.Contains(index))
            .Select(place => heaps is null ? Box.Disc(place, radius, Palette.Blue) : Skipped(place, radius)));
        var members = (heaps ?? []).SelectMany((heap, series) => heap.Indices.Zip(heap.Parents, (index, parent) =>
            (Place: places[index], Parent: parent, Colour: Palette.OfSeries(series)))).ToList();
        scene.Shapes.AddRange(members.Where(member => member.Parent >= 0).Select(member =>
            new Stroke([member.Place, places[member.Parent]],
                new Pen(member.Colour, Math.Clamp(radius * radius / 12, 0.2, 1.2)))));
        scene.Shapes.AddRange(members.Where(member => member.Parent < 0).Select(root =>
            Box.Disc(root.Place, radius + 2.2, Palette.White, new Pen(root.Colour, 0.9))));
        scene.Shapes.AddRange(members.Select(member => Box.Disc(member.Place, radius, member.Colour)));
    }

    // The key stands above the chart and grows leftwards from its right edge.
    private void AddKey(Scene scene, Point right)
    {
        if (heaps is not [var heap])
        {
            if (heaps is not null)
            {
                scene.Shapes.Add(new Caption(right, $"{heaps.Count} heaps", Lettering.Small, Palette.Soft, Anchor.End));
            }

            return;
        }

        foreach ((string text, bool isKept) in new[] { ($"{values.Count - heap.Size} skipped", false),
            ($"{heap.Size} kept", true) })
        {
            right -= new Point(Lettering.Width(text, Lettering.Small), 0);
            scene.Shapes.Add(new Caption(right, text, Lettering.Small, Palette.Soft, Anchor.Start));
            scene.Shapes.Add(
                isKept ? Box.Disc(right - new Point(7, 0), 3, Palette.Blue) : Skipped(right - new Point(7, 0), 3.2));
            right -= new Point(20, 0);
        }
    }
}
