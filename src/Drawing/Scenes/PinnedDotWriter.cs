using HeapLang.Formats;
using static HeapLang.Drawing.Scene;

namespace HeapLang.Drawing;

/// <summary>Writes a chart as DOT in which every shape has its place, since Graphviz has no axes of its own.</summary>
internal static class PinnedDotWriter
{
    public const double PointsPerInch = 72;

    public static void Write(Scene scene, TextWriter output)
    {
        output.WriteLine("graph {\n  layout=nop2; outputorder=edgesfirst; pad=0.1;");
        output.WriteLine("  node [shape=none, label=\"\", fontname=Helvetica, margin=0, width=0, height=0];");
        foreach ((int index, Shape shape) in scene.ShortShapes.SelectMany(Parts).Index())
        {
            output.WriteLine(shape switch
            {
                Stroke line => Line(index, line.IsCurved ? line.Points : AsCurve(line.Points), line.Pen),
                Polygon head => Line(index, AsCurve([.. head.Points, head.Points[0]]), new Pen(head.Fill, 1)),
                Box box => Node(index, box),
                _ => Text(index, (Caption)shape),
            });
        }

        output.WriteLine("}");
    }

    public static string Style(Pen pen) =>
        $"color=\"#{pen.Colour:x6}\" penwidth={Show(pen.Width)}{(pen.IsDashed ? " style=dashed" : "")}";

    private static IEnumerable<Shape> Parts(Shape shape) =>
        shape is Segments many ? many.Lines.Select(line => new Stroke([line.From, line.To], many.Pen)) : [shape];

    private static Point[] AsCurve(IReadOnlyList<Point> corners) =>
        [corners[0], .. corners.Skip(1).SelectMany((end, side) => new[] { corners[side], end, end })];

    private static string Line(int index, IReadOnlyList<Point> curve, Pen pen) =>
        $"  a{index} [pos=\"{At(curve[0])}\"]; b{index} [pos=\"{At(curve[^1])}\"]; "
        + $"a{index} -- b{index} [pos=\"{string.Join(' ', curve.Select(At))}\" {Style(pen)}];";

    private static string Node(int index, Box box)
    {
        Point inches = box.Size * (1 / PointsPerInch);
        string size = FormattableString.Invariant($"fixedsize=true width={inches.X:0.####} height={inches.Y:0.####}");
        string fill = $"style=\"filled{(box.Radius > 0 ? ",rounded" : "")}\" fillcolor=\"#{box.Fill:x6}\"";
        string outline = Style(box.Outline ?? new Pen(box.Fill, 0));
        string shape = box.IsDisc ? "circle" : "box";
        return $"  s{index} [pos=\"{At(box.Centre)}\" shape={shape} {size} {fill} {outline}];";
    }

    // Graphviz cannot turn a text, so the title of an upright axis lies to the left of its place.
    private static string Text(int index, Caption text)
    {
        Point middle = text.Place with { X = text.Left + (text.IsUpright ? 0 : text.Width / 2) };
        return $"  t{index} [pos=\"{At(middle)}\" {DotWriter.Label(text.Text)} "
            + $"fontsize={Show(text.Size)} fontcolor=\"#{text.Colour:x6}\"];";
    }

    private static string At(Point point) => $"{Show(point.X)},{Show(-point.Y)}";
}
