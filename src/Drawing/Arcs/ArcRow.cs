namespace HeapLang.Drawing;

/// <summary>Vertices on a line, arcs above it, and below it a labelling or an obstruction's gaps.</summary>
internal sealed class ArcRow(Lineup lineup, (int Child, int Parent)[] arcs)
{
    private const int MostArcs = 60;
    private const double ValuesBelow = 24;

    // The margins, and the word before the values.
    private const double Surround = 50;

    private readonly Box[] _outlines = SideBySide(lineup.Nodes);

    public bool IsLegible =>
        arcs.Length <= MostArcs && _outlines.All(box => box.TopLeft.X + box.Size.X + Surround <= Page.Width);

    public void AddTo(Scene scene)
    {
        IEnumerable<Link> unmarked = arcs
            .ExceptBy(lineup.Marks.Select(mark => (mark.From, mark.To)), arc => arc)
            .Select(arc => new Link(arc.Child, arc.Parent, lineup.Background));
        foreach (Link link in unmarked.Concat(lineup.Marks))
        {
            Stroke arc = Arc(_outlines[link.From], _outlines[link.To], link.Role);
            scene.AddLink(arc, isDirected: link.Role != Role.Missing || lineup.GapsAreDirected);
        }

        foreach ((Node node, Box outline) in lineup.Nodes.Zip(_outlines))
        {
            node.AddTo(scene, outline);
        }

        if (lineup.Values is { Count: > 0 } values)
        {
            scene.Shapes.Add(new Caption(new(-8, ValuesBelow), "value", Lettering.Small, Palette.Soft, Anchor.End));
            scene.Shapes.AddRange(_outlines.Zip(values, (outline, value) =>
                new Caption(outline.Centre with { Y = ValuesBelow }, $"{value}", Lettering.Normal, Palette.Blue)));
        }
    }

    private static Box[] SideBySide(Node[] nodes)
    {
        Box[] outlines = Node.Outlines(nodes);
        double gap = nodes.Length <= 12 ? 26 : 12;
        double left = 0;
        foreach (ref Box outline in outlines.AsSpan())
        {
            outline = outline with { Centre = new Point(left + (outline.Size.X / 2), 0) };
            left += outline.Size.X + gap;
        }

        return outlines;
    }

    // Arcs leave a vertex on its near side and arrive on the near side of the next, so heads and tails stay apart.
    private static Stroke Arc(Box from, Box to, Role role)
    {
        double span = to.Centre.X - from.Centre.X;
        double up = role == Role.Missing ? 1 : -1;
        double lean = Math.Clamp(30 / Math.Abs(span), 0.1, 0.9) * Math.Sign(span);
        Point leaving = new Point(lean, up).Unit;
        Point arriving = new Point(-lean, up).Unit;
        Point start = Rim(from, leaving);
        Point end = Rim(to, arriving);
        double reach = Math.Min(Math.Abs(end.X - start.X) * 0.5, 14 * Math.Sqrt(Math.Abs(span)));
        return new Stroke(
            [start, start + (leaving * reach), end + (arriving * reach), end], Palette.Line(role), IsCurved: true);
    }

    private static Point Rim(Box outline, Point direction) =>
        outline.Centre + (direction * (outline.IsDisc ? outline.Radius : outline.Size.Y / 2 / Math.Abs(direction.Y)));
}
