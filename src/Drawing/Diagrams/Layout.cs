namespace HeapLang.Drawing;

/// <summary>The nodes of a diagram, the outline of each in its place, and the route of each link.</summary>
internal sealed record Layout(Node[] Nodes, Box[] Outlines, Point[][] Routes)
{
    /// <summary>The size of its picture, with the remarks beside the nodes.</summary>
    public Point Size => Scene.FrameOf(Points.Concat(
        Nodes.Zip(Outlines, (node, box) => box.Centre + new Point((box.Size.X / 2) + node.Overhang, 0)))).Size;

    /// <summary>The corners of the outlines, and the points of the routes.</summary>
    public IEnumerable<Point> Points =>
        Outlines.SelectMany(box => box.Extent).Concat(Routes.SelectMany(route => route));
}
