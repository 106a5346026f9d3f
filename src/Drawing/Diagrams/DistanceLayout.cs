using Microsoft.Msagl.Core.Layout.ProximityOverlapRemoval.MinimumSpanningTree;
using Microsoft.Msagl.Layout.MDS;
using MsaglNode = Microsoft.Msagl.Core.Layout.Node;
using MsaglPoint = Microsoft.Msagl.Core.Geometry.Point;
using Rectangle = Microsoft.Msagl.Core.Geometry.Rectangle;

namespace HeapLang.Drawing;

/// <summary>A graph with distances on the page close to those along its edges, by multidimensional scaling.</summary>
internal sealed class DistanceLayout(Box[] outlines, IReadOnlyList<Link> links, Page page)
    : MsaglLayout(outlines, links)
{
    private const double NodeGap = 8;
    private const double LeastScale = 0.7;
    private const int Squeezes = 6;

    private Point Size
    {
        get
        {
            var frame = new Rectangle(Graph.Nodes.Select(node => node.BoundingBox));
            return new Point(frame.Width, frame.Height) + (new Point(4, 4) * Scene.Margin);
        }
    }

    protected override void Arrange()
    {
        double edgeLength = 28 + Graph.Nodes.Average(node => node.Width);
        var settings = new MdsLayoutSettings
        {
            ScaleX = edgeLength,
            ScaleY = edgeLength,
            IterationsWithMajorization = 100,
            RunInParallel = false,
            NodeSeparation = NodeGap,
        };
        new MdsGraphLayout(settings, Graph).Run(Stop);
        TurnUpright();
        FitPage();
        Separate();
        Squeeze();
        base.Arrange();
    }

    private void Move(Func<MsaglPoint, MsaglPoint> move)
    {
        foreach (MsaglNode node in Graph.Nodes)
        {
            node.Center = move(node.Center);
        }
    }

    private void Separate() => GTreeOverlapRemoval.RemoveOverlaps([.. Graph.Nodes], NodeGap);

    // The turn that takes the least room, and is wider than high, also squares a grid with the page.
    private void TurnUpright()
    {
        double angle = Enumerable.Range(0, 180).Select(degrees => degrees * Math.PI / 180).MinBy(angle =>
        {
            var frame = new Rectangle(Graph.Nodes.Select(node => node.Center.Rotate(angle)));
            return Math.Round(frame.Width + (1.1 * frame.Height), 3);
        });
        Move(centre => centre.Rotate(angle));
    }

    // A long graph is stood on end, as a page is higher than wide, and its links are shortened.
    private void FitPage()
    {
        (double lying, double standing) = (page.Excess(Size), page.Excess(Size.Turned));
        if (lying > (page.IsBinding ? 1 : ToleratedExcess))
        {
            bool stands = standing < lying && lying * LeastScale > 1;
            double scale = Math.Clamp(1 / (stands ? standing : lying), LeastScale, 1);
            Move(centre => centre.Rotate(stands ? Math.PI / 2 : 0) * scale);
        }
    }

    // Presses the graph towards the shape of the page, unless its nodes alone would nearly fill that.
    private void Squeeze()
    {
        Page room = page.Stretched;
        double area = Graph.Nodes.Sum(node => (node.Width + NodeGap) * (node.Height + NodeGap));
        bool isWorthIt = page.IsBinding && area < 0.4 * room.Width * room.Height;
        for (int round = 0; isWorthIt && round < Squeezes && !page.Holds(Size); round++)
        {
            double across = Math.Clamp(0.95 * room.Width / Size.X, 0.75, 1.15);
            double down = Math.Clamp(0.95 * room.Height / Size.Y, 0.75, 1.15);
            Move(centre => new MsaglPoint(centre.X * across, centre.Y * down));
            Separate();
        }
    }
}
