namespace HeapLang.Drawing;

/// <summary>A place in a picture, in points, with y growing downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The same direction at length 1.</summary>
    public Point Unit => Length == 0 ? new Point(0, 1) : this * (1 / Length);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);
}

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
    public double Width => Lettering.Width(Text, Size);

    public double Left => Place.X - (Width * (int)Anchor / 2);

    public double Baseline => Place.Y + (0.35 * Size);

    public override IEnumerable<Point> Extent =>
        [new(Left, Place.Y - (0.6 * Size)), new(Left + Width, Place.Y + (0.6 * Size))];
}
