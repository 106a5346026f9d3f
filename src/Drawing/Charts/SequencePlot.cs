using HeapLang.Algorithms;

namespace HeapLang.Drawing;

/// <summary>Position against value, with heaps drawn over the points and the elements that they skip pale.</summary>
/// <param name="values">The heights of the points.</param>
/// <param name="heaps">The heaps, or null for a bare sequence.</param>
/// <param name="valueTitle">What the heights are.</param>
internal sealed class SequencePlot(IReadOnlyList<double> values, IReadOnlyList<Heap>? heaps, string valueTitle)
    : Drawable
{
    private const int MostPoints = 20_000;
    private const double Inset = 12;

    public override long HeldPoints => values.Count;

    public static void RequireRoom(Easel easel, long count) =>
        easel.Require(count, MostPoints, "elements", "draw a part of it, or write it as CSV");

    public override Scene Draw(Easel easel)
    {
        int count = values.Count;
        RequireRoom(easel, count);
        double width = easel.Page.ChartWidth(Math.Clamp(30.0 * count, 150, 420) + 60);
        double height = Math.Max(60, 0.55 * width);
        (double low, double high) = (values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max());
        var up = new Axis(low, high, height, values.All(double.IsInteger)) { Inset = Inset };
        var frame = new ChartFrame(width, height + (2 * Inset), valueTitle, up.Ticks(24));
        double length = frame.Size.X - (2 * Inset);
        var across = new Axis(1, Math.Max(1, count), length, isWhole: true) { Inset = Inset };
        var scene = new Scene(
            heaps is null ? $"A sequence of length {count}" : $"A sequence of length {count}, arranged in heaps");
        frame.AddAxes(scene, "position", across.LevelTicks().Where(tick => tick.Distance > Inset - 0.01));

        // Equal neighbours stand level, and need room between them for a link.
        double radius = Math.Clamp(Math.Sqrt(length * height / count) / 10, 0.7, 4);
        bool hasTies = values.Zip(values.Skip(1)).Any(pair => pair.First == pair.Second);
        Point[] places = [.. values.Select((value, index) => new Point(across[index + 1], -up[value]))];
        AddPoints(scene, places, hasTies ? Math.Clamp(0.36 * length / count, 0.7, radius) : radius, frame, easel);
        frame.AddHeading(scene, Key());
        return scene;
    }

    private static Box Skipped(Point place, double radius) =>
        Box.Disc(place, radius * 0.9, Palette.White, new Pen(Palette.Grey, Math.Min(0.9, radius / 2.5)));

    private void AddPoints(Scene scene, Point[] places, double radius, ChartFrame frame, Easel easel)
    {
        HashSet<int> kept = [.. heaps?.SelectMany(heap => heap.Indices) ?? []];
        scene.Shapes.AddRange(places.Where((_, index) => !kept.Contains(index))
            .Select(place => heaps is null ? Box.Disc(place, radius, Palette.Blue) : Skipped(place, radius)));
        var members = (heaps ?? []).SelectMany((heap, series) => heap.Indices.Zip(heap.Parents, (index, parent) =>
            (Index: index, Parent: parent, Colour: Palette.OfSeries(series)))).ToList();
        scene.Shapes.AddRange(members.Where(member => member.Parent < 0).Select(root =>
            Box.Disc(places[root.Index], (1.3 * radius) + 1, Palette.White, new Pen(root.Colour, 0.9))));
        var links = new BowedLinks(places, radius, frame.Size.Y, easel.Budget);
        scene.Shapes.AddRange(members.Where(member => member.Parent >= 0).Select(member =>
            links.Between(member.Index, member.Parent, new Pen(member.Colour, Math.Clamp(0.28 * radius, 0.2, 1.2)))));
        scene.Shapes.AddRange(members.Select(member => Box.Disc(places[member.Index], radius, member.Colour)));
    }

    private KeyEntry[] Key() => heaps switch
    {
        null => [],
        [var heap] =>
        [
            new($"{heap.Size} kept", place => [Box.Disc(place + new Point(3, 0), 3, Palette.Blue)]),
            new($"{values.Count - heap.Size} skipped", place => [Skipped(place + new Point(3, 0), 3.2)]),
        ],
        _ => [new($"{heaps.Count} heaps", _ => [])],
    };
}
