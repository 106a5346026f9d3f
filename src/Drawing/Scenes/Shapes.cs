namespace HeapLang.Drawing;

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>How a line is drawn. Colours are 0xRRGGBB.</summary>
internal sealed record Pen(int Colour, double Width, bool IsDashed = false);

internal abstract record Shape
{
    /// <summary>Points whose bounding box holds the shape.</summary>
    public abstract IEnumerable<Point> Extent { get; }
}

/// <summary>A polyline or, if curved, a start and then two controls and an end for each cubic Bézier piece.</summary>
internal sealed record Stroke(IReadOnlyList<Point> Points, Pen Pen, bool IsCurved = false) : Shape
{
    private const int StepsPerPiece = 8;

    public override IEnumerable<Point> Extent => !IsCurved ? Points
        : Enumerable.Range(0, Points.Count / 3).SelectMany(piece => Enumerable.Range(0, StepsPerPiece + 1)
            .Select(step => Along(piece * 3, (double)step / StepsPerPiece)));

    /// <summary>The points of a curve that is a straight line.</summary>
    public static Point[] Straight(Point from, Point to) =>
        [from, from.Towards(to, 1.0 / 3), from.Towards(to, 2.0 / 3), to];

    /// <summary>
    /// The curve up to where it is this far from its end. Its last piece is split, as moving the end alone can put
    /// it behind its control point, and Cairo draws nothing for a piece that doubles back.
    /// </summary>
    public Stroke EndingBefore(double distance)
    {
        bool IsFar(Point point) => (point - Points[^1]).Length >= distance;
        int start = Points.Count - 4;
        while (start > 0 && (Points[start] - Points[^1]).Length < distance + 0.5)
        {
            start -= 3;
        }

        double t = 0;
        for (double step = 0.5; step > 1e-4; step /= 2)
        {
            t += IsFar(Along(start, t + step)) ? step : 0;
        }

        Point first = Points[start].Towards(Points[start + 1], t);
        Point second = first.Towards(Points[start + 1].Towards(Points[start + 2], t), t);
        return this with { Points = [.. Points.Take(start + 1), first, second, Along(start, t)] };
    }

    private Point Along(int start, double t) => (Points[start] * ((1 - t) * (1 - t) * (1 - t)))
        + (Points[start + 1] * (3 * t * (1 - t) * (1 - t))) + (Points[start + 2] * (3 * t * t * (1 - t)))
        + (Points[start + 3] * (t * t * t));
}

/// <summary>Many straight lines in one pen, with square ends, which the writers put down as one path.</summary>
internal sealed record Segments(IReadOnlyList<(Point From, Point To)> Lines, Pen Pen) : Shape
{
    public override IEnumerable<Point> Extent => Lines.SelectMany(line => new[] { line.From, line.To });
}

internal sealed record Polygon(IReadOnlyList<Point> Points, int Fill) : Shape
{
    public override IEnumerable<Point> Extent => Points;
}

/// <summary>A rectangle with round corners, which is a disc when they meet.</summary>
internal sealed record Box(Point Centre, Point Size, double Radius, int Fill, Pen? Outline) : Shape
{
    public bool IsDisc => Size.X == Size.Y && Radius * 2 == Size.X;

    public Point TopLeft => Centre - (Size * 0.5);

    public override IEnumerable<Point> Extent => [TopLeft, TopLeft + Size];

    public static Box Disc(Point centre, double radius, int fill, Pen? outline = null) =>
        new(centre, new Point(2 * radius, 2 * radius), radius, fill, outline);
}

/// <summary>One line of text, centred vertically on its place.</summary>
internal sealed record Caption(Point Place, string Text, double Size, int Colour, Anchor Anchor = Anchor.Middle) : Shape
{
    /// <summary>Whether it reads from bottom to top. Such a text is centred on its place.</summary>
    public bool IsUpright { get; init; }

    /// <summary>Whether the picture can do without it, in a format that has no room for so many shapes.</summary>
    public bool IsOptional { get; init; }

    public double Width => Lettering.Width(Text, Size);

    public double Left => Place.X - (Width * (int)Anchor / 2);

    /// <summary>The point of the baseline at which it is anchored.</summary>
    public Point Foot => Place + (IsUpright ? new Point(0.35 * Size, 0) : new Point(0, 0.35 * Size));

    public override IEnumerable<Point> Extent => IsUpright
        ? [Place - new Point(0.6 * Size, Width / 2), Place + new Point(0.6 * Size, Width / 2)]
        : [new(Left, Place.Y - (0.6 * Size)), new(Left + Width, Place.Y + (0.6 * Size))];
}
