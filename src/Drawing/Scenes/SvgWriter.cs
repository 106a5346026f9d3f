using HeapLang.Formats;
using static HeapLang.Drawing.Scene;

namespace HeapLang.Drawing;

/// <summary>Writes a scene as SVG that needs no style sheet, script or font file.</summary>
internal static class SvgWriter
{
    public static void Write(Scene scene, TextWriter output)
    {
        (Point corner, Point size) = scene.Frame();
        output.Write($"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="{Pairs([corner, size])}" """);
        output.Write($"""width="{Show(size.X * scene.Scale)}pt" height="{Show(size.Y * scene.Scale)}pt" """);
        output.WriteLine("""font-family="Helvetica, Arial, sans-serif" stroke-linejoin="round">""");
        output.WriteLine($"<title>{XmlText.Escape(scene.Title)}</title>");
        var paper = new Box(corner + (size * 0.5), size, 0, Palette.White, null);
        foreach (Shape shape in scene.Shapes.Prepend(paper))
        {
            output.WriteLine(shape switch
            {
                Stroke line => Path(Steps(line), line.Pen),
                Segments many => Path(Steps(many), many.Pen),
                Polygon polygon => $"""<polygon points="{Pairs(polygon.Points)}"{Fill(polygon.Fill)}/>""",
                Box box => $"<{(box.IsDisc ? Circle(box) : Rectangle(box))}{Fill(box.Fill)}{Outline(box.Outline)}/>",
                _ => Text((Caption)shape),
            });
        }

        output.WriteLine("</svg>");
    }

    private static string Path(string steps, Pen pen) => $"""<path d="{steps}" fill="none"{Outline(pen)}/>""";

    private static string Steps(Stroke line) =>
        $"M{Pairs(line.Points.Take(1))}{(line.IsCurved ? 'C' : 'L')}{Pairs(line.Points.Skip(1))}";

    private static string Steps(Segments many) =>
        string.Concat(many.Lines.Select(line => $"M{Pairs([line.From, line.To])}"));

    private static string Circle(Box disc) =>
        "circle" + Lengths(("cx", disc.Centre.X), ("cy", disc.Centre.Y), ("r", disc.Radius));

    private static string Rectangle(Box box) => "rect" + Lengths(
        ("x", box.TopLeft.X), ("y", box.TopLeft.Y), ("width", box.Size.X), ("height", box.Size.Y), ("rx", box.Radius));

    private static string Text(Caption text)
    {
        string place = Lengths(("x", text.Foot.X), ("y", text.Foot.Y), ("font-size", text.Size))
            + (text.IsUpright ? $" transform=\"rotate(-90 {Pairs([text.Foot])})\"" : "");
        string anchor = text.Anchor.ToString().ToLowerInvariant();
        return $"""<text{place} text-anchor="{anchor}"{Fill(text.Colour)}>{XmlText.Escape(text.Text)}</text>""";
    }

    private static string Fill(int colour) => $" fill=\"#{colour:x6}\"";

    private static string Outline(Pen? pen) => pen is null
        ? ""
        : $" stroke=\"#{pen.Colour:x6}\"{Lengths(("stroke-width", pen.Width))}"
            + (pen.IsDashed ? " stroke-dasharray=\"3 3\"" : "");

    private static string Lengths(params (string Name, double Value)[] attributes) =>
        string.Concat(attributes.Select(attribute => $" {attribute.Name}=\"{Show(attribute.Value)}\""));

    private static string Pairs(IEnumerable<Point> points) =>
        string.Join(' ', points.Select(point => $"{Show(point.X)} {Show(point.Y)}"));
}
