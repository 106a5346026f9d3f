namespace HeapLang.Drawing;

/// <summary>The nodes of a diagram, the outline of each in its place, and the route of each link.</summary>
internal sealed record Layout(Node[] Nodes, Box[] Outlines, Point[][] Routes)
{
    /// <summary>By how much the layout must shrink to fit a page; at most 1 if it fits as it is.</summary>
    public double Excess => Page.Excess(Scene.FrameOf(Points).Size);

    /// <summary>The corners of the outlines, and the points of the routes.</summary>
    public IEnumerable<Point> Points =>
        Outlines.SelectMany(box => box.Extent).Concat(Routes.SelectMany(route => route));
}
