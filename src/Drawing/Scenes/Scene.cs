using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>Shapes from back to front. The frame is taken from the shapes, so nothing is ever clipped.</summary>
internal sealed class Scene(string title)
{
    public const double Margin = 6;

    private const int MostSides = 100;

    public string Title { get; } = title;

    public List<Shape> Shapes { get; } = [];

    /// <summary>
    /// The shapes with long paths in pieces. TikZ takes quadratic time for a path, and Graphviz refuses a long one.
    /// </summary>
    public IEnumerable<Shape> ShortShapes => Shapes.SelectMany(IEnumerable<Shape> (shape) => shape switch
    {
        Segments many => many.Lines.Chunk(MostSides).Select(lines => many with { Lines = lines }),
        Stroke { IsCurved: false } line => Enumerable.Range(0, (line.Points.Count + MostSides - 2) / MostSides)
            .Select(piece => line with { Points = [.. line.Points.Skip(piece * MostSides).Take(MostSides + 1)] }),
        _ => [shape],
    });

    /// <summary>The factor by which the writers shrink the shapes.</summary>
    public double Scale { get; set; } = 1;

    /// <summary>The size of the picture as it is written.</summary>
    public Point Size => Frame().Size * Scale;

    /// <summary>The top left corner and the size of the picture, with its margin.</summary>
    public (Point Corner, Point Size) Frame() => FrameOf(Shapes.SelectMany(shape => shape.Extent));

    /// <summary>The frame that a picture of these points has.</summary>
    public static (Point Corner, Point Size) FrameOf(IEnumerable<Point> contents)
    {
        Point[] points = [.. contents.DefaultIfEmpty()];
        var corner = new Point(
            Math.Floor(points.Min(point => point.X) - Margin), Math.Floor(points.Min(point => point.Y) - Margin));
        var far = new Point(
            Math.Ceiling(points.Max(point => point.X) + Margin), Math.Ceiling(points.Max(point => point.Y) + Margin));
        return (corner, far - corner);
    }

    /// <summary>A length as every writer prints it. Adding zero turns -0 into 0.</summary>
    public static string Show(double length) =>
        (Math.Round(length, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>Adds a curve, with a head at its last point if it is directed.</summary>
    public void AddLink(Stroke line, bool isDirected)
    {
        if (!isDirected)
        {
            Shapes.Add(line);
            return;
        }

        Point tip = line.Points[^1];
        double length = 4 + (1.5 * line.Pen.Width);
        Stroke shaft = line.EndingBefore(0.8 * length);
        Point back = (shaft.Points[^1] - tip).Unit * length;
        Point side = back.Normal * 0.4;
        Shapes.Add(shaft);
        Shapes.Add(new Polygon([tip, tip + back + side, tip + back - side], line.Pen.Colour));
    }

    public void AddSegments(IReadOnlyList<(Point From, Point To)> lines, Pen pen)
    {
        if (lines.Count > 0)
        {
            Shapes.Add(new Segments(lines, pen));
        }
    }

    /// <summary>Adds an explanation under everything so far, if there is one.</summary>
    public void AddNote(string? note, Page page)
    {
        (Point corner, Point size) = Frame();
        double width = Math.Max(size.X - (2 * Margin) - 2, page.Inner);
        Shapes.AddRange(Lettering.Wrapped(note ?? "", Lettering.Small, width).Select((line, index) => new Caption(
            corner + new Point(size.X / 2, size.Y + 6 + (Lettering.LineHeight * index)),
            line, Lettering.Small, Palette.Soft)));
    }
}
