using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>Shapes from back to front. The frame is taken from the shapes, so nothing is ever clipped.</summary>
internal sealed class Scene(string title)
{
    public const double Margin = 6;

    public string Title { get; } = title;

    public List<Shape> Shapes { get; } = [];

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

    /// <summary>Adds a line, with a head at its last point if it is directed.</summary>
    public void AddLink(Stroke line, bool isDirected)
    {
        if (!isDirected)
        {
            Shapes.Add(line);
            return;
        }

        Point tip = line.Points[^1];
        double length = 4 + (1.5 * line.Pen.Width);
        Point behind = line.Extent.LastOrDefault(point => (point - tip).Length >= length, line.Points[0]);
        Point back = (behind - tip).Unit * length;
        var side = new Point(-back.Y * 0.4, back.X * 0.4);
        Shapes.Add(line with { Points = [.. line.Points.SkipLast(1), tip + (back * 0.8)] });
        Shapes.Add(new Polygon([tip, tip + back + side, tip + back - side], line.Pen.Colour));
    }

    public void AddSegments(IReadOnlyList<(Point From, Point To)> lines, Pen pen)
    {
        if (lines.Count > 0)
        {
            Shapes.Add(new Segments(lines, pen));
        }
    }

    /// <summary>Adds a line of explanation under everything so far, if there is one.</summary>
    public void AddNote(string? note)
    {
        if (note is null)
        {
            return;
        }

        (Point corner, Point size) = Frame();
        Shapes.Add(new Caption(corner + new Point(size.X / 2, size.Y + 6), note, Lettering.Small, Palette.Soft));
    }
}
