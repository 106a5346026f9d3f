using static HeapLang.Drawing.Scene;

namespace HeapLang.Drawing;

/// <summary>Writes a scene as a tikzpicture that needs no TikZ library.</summary>
internal sealed class TikzWriter(Scene scene, TextWriter output)
{
    /// <summary>TeX cannot hold a length over 16,383 points, and PDF readers show no page over 14,400.</summary>
    public const double LongestSide = 14_000;

    /// <summary>Within the memory that pdflatex has as it is shipped.</summary>
    public const int MostShapes = 8000;

    // This many lines within one path take no more of that memory than one shape.
    private const int SegmentsPerShape = 5;
    private const int LongLine = 100;

    private readonly (Point Corner, Point Size) _frame = scene.Frame();

    /// <summary>The size of the scene, as <see cref="MostShapes"/> counts it.</summary>
    public int ShapeCount => scene.Shapes.Count + (scene.Shapes.Sum(shape => shape switch
    {
        Segments many => many.Lines.Count,
        Stroke { IsCurved: false } line when line.Points.Count > LongLine => line.Points.Count,
        _ => 0,
    }) / SegmentsPerShape);

    /// <summary>
    /// A file that compiles by itself to a page the size of the picture, and can be input into a paper too.
    /// </summary>
    public void WriteDocument()
    {
        string paper = $"{{{Length(_frame.Size.X)}bp,{Length(_frame.Size.Y + 1)}bp}}";
        output.WriteLine($$"""
            % Compile this file by itself, or \input it into a document that loads tikz.
            \expandafter\ifx\csname @nodocument\endcsname\relax
              \def\heaplangfinish{}%
            \else
              \documentclass{article}
              \usepackage[papersize={{paper}},margin=0bp]{geometry}
              \usepackage{tikz}
              \pagestyle{empty}
              \def\heaplangfinish{\end{document}\relax}
              \begin{document}\noindent
            \fi
            """.ReplaceLineEndings("\n"));
        WritePicture();
        output.WriteLine(@"\heaplangfinish");
    }

    public void WritePicture()
    {
        output.WriteLine(@"\begin{tikzpicture}[x=1bp, y=-1bp, line join=round, every node/.style={inner sep=0bp}]");
        foreach (int colour in scene.Shapes.SelectMany(Colours).Distinct().Order())
        {
            output.WriteLine($@"\definecolor{{{Name(colour)}}}{{HTML}}{{{colour:X6}}}");
        }

        output.WriteLine($@"\useasboundingbox {At(_frame.Corner)} rectangle {At(_frame.Corner + _frame.Size)};");
        foreach (Shape shape in scene.ShortShapes)
        {
            output.WriteLine($"{Command(shape)};");
        }

        output.WriteLine(@"\end{tikzpicture}%");
    }

    private static IEnumerable<int> Colours(Shape shape) => shape switch
    {
        Stroke line => [line.Pen.Colour],
        Segments many => [many.Pen.Colour],
        Polygon polygon => [polygon.Fill],
        Box box => [box.Fill, box.Outline?.Colour ?? box.Fill],
        _ => [((Caption)shape).Colour],
    };

    private static string Name(int colour) => $"hl{colour:X6}";

    private string Outline(Pen pen) =>
        $"draw={Name(pen.Colour)}, line width={Length(pen.Width)}bp{(pen.IsDashed ? ", dashed" : "")}";

    private string Paint(Box box) =>
        $"fill={Name(box.Fill)}{(box.Outline is { } pen ? $", {Outline(pen)}" : "")}";

    private string Command(Shape shape) => shape switch
    {
        Stroke { IsCurved: true } curve => $@"\path[{Outline(curve.Pen)}] {At(curve.Points[0])}" + string.Concat(
            curve.Points.Skip(1).Chunk(3)
                .Select(piece => $" .. controls {At(piece[0])} and {At(piece[1])} .. {At(piece[2])}")),
        Stroke line => $@"\path[{Outline(line.Pen)}] {Corners(line.Points)}",
        Segments many => $@"\path[{Outline(many.Pen)}]"
            + string.Concat(many.Lines.Select(line => $"\n  {At(line.From)} -- {At(line.To)}")),
        Polygon polygon => $@"\fill[{Name(polygon.Fill)}] {Corners(polygon.Points)} -- cycle",
        Box { IsDisc: true } disc => $@"\path[{Paint(disc)}] {At(disc.Centre)} circle[radius={Length(disc.Radius)}bp]",
        Box box => $@"\path[{Paint(box)}, rounded corners={Length(box.Radius)}bp] "
            + $"{At(box.TopLeft)} rectangle {At(box.TopLeft + box.Size)}",
        _ => Text((Caption)shape),
    };

    private string Text(Caption text)
    {
        string anchor = text.Anchor switch { Anchor.Start => "base west", Anchor.End => "base east", _ => "base" };

        // LaTeX's default fonts come in whole sizes only.
        string font = $@"\fontsize{{{Show(Math.Round(text.Size * scene.Scale))}}}{{12}}\sffamily";
        return $@"\node[anchor={anchor}, {(text.IsUpright ? "rotate=90, " : "")}text={Name(text.Colour)}, font={font}] "
            + $"at {At(text.Foot)} {{{TexText.Escape(text.Text)}}}";
    }

    private string Corners(IEnumerable<Point> points) => string.Join(" -- ", points.Select(At));

    private string Length(double length) => Show(length * scene.Scale);

    private string At(Point point) => $"({Length(point.X - _frame.Corner.X)},{Length(point.Y - _frame.Corner.Y)})";
}
