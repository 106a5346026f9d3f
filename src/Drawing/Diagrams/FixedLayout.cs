using HeapLang.Algorithms.Limits;

namespace HeapLang.Drawing;

/// <summary>
/// Scales given places to the nodes and the page. Links are straight, but for those that would touch another node.
/// </summary>
internal static class FixedLayout
{
    private const double UsualLink = 26;
    private const double ShortestLink = 8;
    private const double Clearance = 2;

    /// <summary>How many of these nodes stand in one row of the page.</summary>
    public static int MostInRow(Node[] nodes, Page page) =>
        Math.Max(2, (int)((page.Inner + UsualLink) / (Largest(Node.Outlines(nodes)).X + UsualLink)));

    public static Layout Place(Node[] nodes, IReadOnlyList<Link> links, Point[] places, Page page, Budget budget)
    {
        Box[] outlines = Node.Outlines(nodes);
        Point node = Largest(outlines);
        Point[] turned = [.. places.Select(place => place.Turned)];
        double Needed(Point[] these) => LeastScale(these, node, outlines[0].IsDisc);
        double Crowding(Point[] these) => Needed(these) / FittingScale(these, node, page);
        places = Crowding(places) > 1 && Crowding(turned) < 0.9 * Crowding(places) ? turned : places;

        double scale = Math.Max(
            Needed(places), Math.Min(UsualLink + ((node.X + node.Y) / 2), FittingScale(places, node, page)));
        Box[] At(double factor) => [.. outlines.Zip(places, (box, place) => box with { Centre = place * factor })];

        // Chords of a circle pass close by its nodes, and a somewhat larger circle lets them stay straight.
        double most = Math.Min(3 * scale, FittingScale(places, node, page.Stretched));
        Box[] placed = Enumerable.Range(0, 12).Select(step => scale * Math.Pow(1.1, step))
            .TakeWhile(larger => larger <= most).Select(At)
            .FirstOrDefault(boxes => links.All(link => IsClear(link, boxes))) ?? At(scale);
        Link[] blocked = [.. links.Where(link => !IsClear(link, placed))];
        Dictionary<Link, Point[]> detours =
            blocked.Length == 0 ? [] : blocked.Zip(MsaglLayout.Route(placed, blocked, budget)).ToDictionary();
        return new Layout(nodes, placed, [.. links.Select(link =>
            detours.GetValueOrDefault(link) ?? Stroke.Straight(placed[link.From].Centre, placed[link.To].Centre))]);
    }

    private static Point Largest(Box[] outlines) =>
        new(outlines.Max(box => box.Size.X), outlines.Max(box => box.Size.Y));

    // The scale at which the two closest nodes have a link's length between them.
    private static double LeastScale(Point[] places, Point node, bool areDiscs) => places
        .SelectMany((place, index) => places.Take(index).Select(other => place - other))
        .Max(way => areDiscs
            ? (node.X + ShortestLink) / way.Length
            : Math.Min((node.X + ShortestLink) / Math.Abs(way.X), (node.Y + ShortestLink) / Math.Abs(way.Y)));

    private static double FittingScale(Point[] places, Point node, Page page) => Math.Min(
        Math.Max(1, page.Inner - node.X) / (places.Max(place => place.X) - places.Min(place => place.X)),
        (page.Height - (page.Width - page.Inner) - node.Y)
            / (places.Max(place => place.Y) - places.Min(place => place.Y)));

    private static bool IsClear(Link link, Box[] nodes) => nodes.Index().All(each =>
        each.Index == link.From || each.Index == link.To
        || !Touches(each.Item, nodes[link.From].Centre, nodes[link.To].Centre));

    private static bool Touches(Box node, Point from, Point to)
    {
        Point way = node.Centre.NearestOn(from, to) - node.Centre;
        Point unit = way.Unit;
        double reach =
            node.IsDisc ? node.Radius : (Math.Abs(unit.X * node.Size.X) + Math.Abs(unit.Y * node.Size.Y)) / 2;
        return way.Length < reach + Clearance;
    }
}
