using System.Xml.Linq;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Drawing;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Drawing;

/// <summary>Draws pictures, and checks the geometry of their shapes.</summary>
internal static class Scenery
{
    public static readonly Budget Unlimited = new(null);

    public static int[] Shuffled(int count)
    {
        int[] sequence = [.. Enumerable.Range(1, count)];
        new Random(2).Shuffle(sequence);
        return sequence;
    }

    public static Scene Draw(Drawable picture) =>
        picture.Draw(new Easel("p.svg", FileFormat.Svg, Unlimited, doubt => throw doubt));

    /// <summary>The SVG that a script writes, as the texts in it.</summary>
    public static string[] Texts(string figure, string options = "") =>
        [.. XDocument.Parse(Scripts.Run($"write({figure}, \"-\", format: \"svg\"{options})")).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(text => text.Value)];

    public static LabelledGraph Numbered(Graph graph) => new(graph, VertexNames.Numbered(graph.VertexCount));

    /// <summary>How near a line comes to a point.</summary>
    public static double Distance(Stroke line, Point point) => line.Extent.Zip(line.Extent.Skip(1))
        .Min(side => (point.NearestOn(side.First, side.Second) - point).Length);

    public static void AssertFitsPage(Scene scene)
    {
        Assert.InRange(scene.Frame().Size.X, 1, Page.Screen.Width);
        Assert.InRange(scene.Frame().Size.Y, 1, Page.Screen.Height);
    }

    public static void AssertApart(Shape[] shapes) =>
        Assert.DoesNotContain(shapes.SelectMany((first, index) => shapes.Take(index).Select(second => (first, second))),
            pair => Overlap(pair.first, pair.second));

    /// <summary>Whether two shapes overlap, each taken as the rectangle between the two points of its extent.</summary>
    public static bool Overlap(Shape first, Shape second)
    {
        const double Touch = 0.01;
        (Point[] a, Point[] b) = ([.. first.Extent], [.. second.Extent]);
        return a[0].X + Touch < b[1].X && b[0].X + Touch < a[1].X && a[0].Y + Touch < b[1].Y && b[0].Y + Touch < a[1].Y;
    }
}
