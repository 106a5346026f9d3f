namespace HeapLang.Drawing;

/// <summary>Vertices on a line, arcs above it, and below it their values or an obstruction's gaps.</summary>
internal sealed class ArcRow
{
    private const int MostArcs = 60;
    private const double LeastGap = 9;
    private const double HeadingGap = 8;

    private readonly Lineup _lineup;
    private readonly (int Child, int Parent)[] _arcs;
    private readonly List<(string Heading, string[] Texts, int Colour)> _rowsBelow = [];
    private readonly Box[] _outlines;

    public ArcRow(Lineup lineup, (int Child, int Parent)[] arcs, Page page)
    {
        (_lineup, _arcs, _outlines) = (lineup, arcs, Node.Outlines(lineup.Nodes));
        if (lineup.Elements is { Length: > 0 } elements)
        {
            _rowsBelow.Add(("element", elements, Palette.Ink));
        }

        if (lineup.Values is { Count: > 0 } values)
        {
            _rowsBelow.Add(("value", [.. values.Select(value => $"{value}")], Palette.Blue));
        }

        double headings = _rowsBelow.Select(row => Lettering.Width(row.Heading, Lettering.Small) + HeadingGap)
            .DefaultIfEmpty().Max();
        double width = headings + SetSideBySide(page.Inner - headings);
        IsLegible = arcs.Length <= MostArcs && width <= page.Stretched.Inner;
    }

    public bool IsLegible { get; }

    public void AddTo(Scene scene)
    {
        IEnumerable<Link> unmarked = _arcs
            .ExceptBy(_lineup.Marks.Select(mark => (mark.From, mark.To)), arc => arc)
            .Select(arc => new Link(arc.Child, arc.Parent, _lineup.Background));
        foreach (Link link in unmarked.Concat(_lineup.Marks))
        {
            Stroke arc = Arc(_outlines[link.From], _outlines[link.To], link.Role);
            scene.AddLink(arc, isDirected: link.Role != Role.Missing || _lineup.GapsAreDirected);
        }

        foreach ((Node node, Box outline) in _lineup.Nodes.Zip(_outlines))
        {
            node.AddTo(scene, outline);
        }

        double level = scene.Shapes.SelectMany(shape => shape.Extent).Select(point => point.Y).DefaultIfEmpty().Max();
        foreach ((string heading, string[] texts, int colour) in _rowsBelow)
        {
            level += 14;
            scene.Shapes.Add(new Caption(new(-HeadingGap, level), heading, Lettering.Small, Palette.Soft, Anchor.End));
            scene.Shapes.AddRange(_outlines.Zip(texts, (outline, text) =>
                new Caption(outline.Centre with { Y = level }, text, Lettering.Normal, colour)));
        }
    }

    // Gives the width that the vertices take.
    private double SetSideBySide(double room)
    {
        double[] widths = [.. _outlines.Select((outline, position) => _rowsBelow
            .Select(row => Lettering.Width(row.Texts[position], Lettering.Normal)).Append(outline.Size.X).Max())];
        double gap = Math.Clamp(
            (room - widths.Sum()) / Math.Max(1, widths.Length - 1), LeastGap, widths.Length <= 12 ? 26 : 12);
        double left = 0;
        foreach ((int position, double width) in widths.Index())
        {
            _outlines[position] = _outlines[position] with { Centre = new Point(left + (width / 2), 0) };
            left += width + gap;
        }

        return left - gap;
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
