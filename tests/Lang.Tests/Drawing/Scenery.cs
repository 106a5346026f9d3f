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

    public static Scene Draw(Picture picture) =>
        picture.Draw(new Easel("p.svg", FileFormat.Svg, Unlimited, doubt => throw doubt));

    public static void AssertFitsPage(Scene scene)
    {
        Assert.InRange(scene.Frame().Size.X, 1, Page.Width);
        Assert.InRange(scene.Frame().Size.Y, 1, Page.Height);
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
