namespace HeapLang.Drawing;

/// <summary>A vertex of a diagram, with its text in lines and, beside it, a small remark.</summary>
internal sealed record Node(IReadOnlyList<string> Lines, Role Role, string? Remark = null)
{
    private const double LineHeight = 12;
    private const double WidestInDisc = 20;

    public bool IsBag { get; init; }

    public double RemarkWidth => Remark is null ? 0 : Lettering.Width(Remark, Lettering.Tiny) + 2;

    private double TextWidth => Lines.Max(line => Lettering.Width(line, Lettering.Normal));

    /// <summary>
    /// Outlines around the origin: discs of one size if every text is short, and rounded boxes otherwise.
    /// </summary>
    public static Box[] Outlines(Node[] nodes)
    {
        double widest = nodes.Select(node => node.TextWidth).DefaultIfEmpty().Max();
        bool areDiscs = widest <= WidestInDisc
            && Array.TrueForAll(nodes, node => node is { IsBag: false, Lines.Count: 1 });
        return [.. nodes.Select(node => areDiscs
            ? Box.Disc(default, widest <= 14 ? 10 : 12.5, Palette.Fill(node.Role), Palette.Outline(node.Role))
            : node.RoundedBox())];
    }

    public void AddTo(Scene scene, Box outline)
    {
        scene.Shapes.Add(outline);
        Point first = outline.Centre - new Point(0, LineHeight * (Lines.Count - 1) / 2);
        scene.Shapes.AddRange(Lines.Select((line, index) =>
            new Caption(first + new Point(0, LineHeight * index), line, Lettering.Normal, Palette.Text(Role))));
        if (Remark is not null)
        {
            Point beside = outline.Centre + new Point((outline.Size.X / 2) + 2, 0);
            scene.Shapes.Add(new Caption(beside, Remark, Lettering.Tiny, Palette.Soft, Anchor.Start));
        }
    }

    private Box RoundedBox()
    {
        var size = new Point(Math.Max(20, TextWidth + 10), 8 + (LineHeight * Lines.Count));
        return new Box(default, size, 6, Palette.Fill(Role), Palette.Outline(Role));
    }
}
