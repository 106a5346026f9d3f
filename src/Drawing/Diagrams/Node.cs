namespace HeapLang.Drawing;

/// <summary>A vertex of a diagram, with its text in lines and, beside it, a small remark.</summary>
internal sealed record Node(IReadOnlyList<string> Lines, Role Role, string? Remark = null)
{
    private const double LineHeight = Lettering.LineHeight;
    private const double FooterHeight = 9;
    private const double WidestInDisc = 20;

    public bool IsBag { get; init; }

    /// <summary>A small line under the text, within the outline.</summary>
    public string? Footer { get; init; }

    /// <summary>Whether the node is a box with next to no padding, which holds its remark as a subscript.</summary>
    public bool IsTight { get; init; }

    /// <summary>The room that the remark takes to the right of the outline.</summary>
    public double Overhang => IsTight ? 0 : RemarkWidth;

    private double RemarkGap => IsTight ? 1 : 2;

    private double FooterRoom => Footer is null ? 0 : FooterHeight;

    private double RemarkWidth => Remark is null ? 0 : Lettering.Width(Remark, Lettering.Tiny) + RemarkGap;

    private double InnerRemarkWidth => RemarkWidth - Overhang;

    private double TextWidth => Lines.Max(line => Lettering.Width(line, Lettering.Normal));

    /// <summary>
    /// Outlines around the origin: discs of one size if every text is short, and rounded boxes otherwise.
    /// </summary>
    public static Box[] Outlines(Node[] nodes)
    {
        double widest = nodes.Select(node => node.TextWidth).DefaultIfEmpty().Max();
        bool areDiscs = widest <= WidestInDisc
            && Array.TrueForAll(nodes, node => node is { IsBag: false, IsTight: false, Lines.Count: 1 });
        return [.. nodes.Select(node => areDiscs
            ? Box.Disc(default, widest <= 14 ? 10 : 12.5, Palette.Fill(node.Role), Palette.Outline(node.Role))
            : node.RoundedBox())];
    }

    public void AddTo(Scene scene, Box outline)
    {
        scene.Shapes.Add(outline);
        Point first =
            outline.Centre - new Point(InnerRemarkWidth / 2, ((LineHeight * (Lines.Count - 1)) + FooterRoom) / 2);
        scene.Shapes.AddRange(Lines.Select((line, index) =>
            new Caption(first + new Point(0, LineHeight * index), line, Lettering.Normal, Palette.Text(Role))));
        if (Remark is not null)
        {
            double offset = IsTight ? (TextWidth - RemarkWidth) / 2 : outline.Size.X / 2;
            Point beside = outline.Centre + new Point(offset + RemarkGap, IsTight ? 2 : 0);
            scene.Shapes.Add(new Caption(beside, Remark, Lettering.Tiny, Palette.Soft, Anchor.Start) { IsOptional = true });
        }

        if (Footer is not null)
        {
            Point below = outline.Centre + new Point(0, (LineHeight * Lines.Count / 2) + 0.4);
            scene.Shapes.Add(new Caption(below, Footer, Lettering.Tiny, Palette.Blue) { IsOptional = true });
        }
    }

    private Box RoundedBox()
    {
        Point padding = IsTight ? new Point(5, 3) : new Point(10, 8);
        double width = Math.Max(TextWidth + InnerRemarkWidth, Lettering.Width(Footer ?? "", Lettering.Tiny));
        Point size = padding + new Point(Math.Max(10, width), (LineHeight * Lines.Count) + FooterRoom);
        return new Box(default, size, IsTight ? 4 : 6, Palette.Fill(Role), Palette.Outline(Role));
    }
}
