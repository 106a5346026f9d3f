using HeapLang.Algorithms.Limits;
using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Layout.ProximityOverlapRemoval.MinimumSpanningTree;
using Microsoft.Msagl.Layout.Layered;
using Microsoft.Msagl.Layout.MDS;
using Microsoft.Msagl.Miscellaneous;
using Microsoft.Msagl.Routing;
using MsaglNode = Microsoft.Msagl.Core.Layout.Node;
using MsaglPoint = Microsoft.Msagl.Core.Geometry.Point;
using Rectangle = Microsoft.Msagl.Core.Geometry.Rectangle;

namespace HeapLang.Drawing;

/// <summary>The one class that touches Msagl, so that it is loaded only to lay out a graph or a dag.</summary>
internal sealed class MsaglLayout
{
    private const int StackBytes = 64 << 20;
    private const int OrderingRounds = 20;
    private const double LeastGapInRow = 16;
    private const double LeastScale = 0.7;

    // A layout that passes the page by less is left as it is, as squeezing costs more legibility than it gains.
    private const double ToleratedExcess = 1.75;

    private readonly GeometryGraph _graph = new();
    private readonly CancelToken _stop = new();

    /// <summary>Places the nodes, with links of cubic Bézier pieces.</summary>
    public static Layout Place(Node[] nodes, IReadOnlyList<Link> links, Arrangement arrangement, Budget budget)
    {
        Box[] outlines = Node.Outlines(nodes);
        MsaglNode[] shapes = [.. outlines.Select((outline, index) => new MsaglNode(Boundary(outline), index))];

        // Msagl's layers run downwards, so its edges go from parent to child.
        Edge[] edges = [.. links.Select(link => new Edge(shapes[link.To], shapes[link.From]))];
        var layout = new MsaglLayout();
        Array.ForEach(shapes, layout._graph.Nodes.Add);
        Array.ForEach(edges, layout._graph.Edges.Add);
        layout.Run(arrangement == Arrangement.Layers ? layout.PlaceInLayers : layout.PlaceByDistances, budget);
        return new Layout(
            nodes,
            [.. outlines.Zip(shapes, (outline, shape) => outline with { Centre = OnPage(shape.Center) })],
            [.. edges.Select(edge => Route(edge.Curve).Select(OnPage).Reverse().ToArray())]);
    }

    private static ICurve Boundary(Box box) => box.IsDisc
        ? CurveFactory.CreateCircle(box.Radius, default)
        : CurveFactory.CreateRectangleWithRoundedCorners(box.Size.X, box.Size.Y, box.Radius, box.Radius, default);

    private static IEnumerable<MsaglPoint> Route(ICurve curve)
    {
        IList<ICurve> pieces = curve is Curve joined ? joined.Segments : [curve];
        return pieces.SelectMany(AsCubic).Prepend(curve.Start);
    }

    private static MsaglPoint[] AsCubic(ICurve piece) => piece is CubicBezierSegment cubic
        ? [cubic.B(1), cubic.B(2), cubic.B(3)]
        : [((2 * piece.Start) + piece.End) / 3, (piece.Start + (2 * piece.End)) / 3, piece.End];

    private static Point OnPage(MsaglPoint point) => new(point.X, -point.Y);

    private static double MiddleOfNeighbours(MsaglNode node) => node.Edges
        .Select(edge => (edge.Source == node ? edge.Target : edge.Source).Center.X)
        .DefaultIfEmpty(node.Center.X)
        .Average();

    // No link joins two nodes of one layer, so a layer too wide for a page can be dealt out into several.
    private static IEnumerable<MsaglNode[]> Wrapped(MsaglNode[] layer)
    {
        int count = (int)Math.Ceiling(layer.Sum(node => node.Width + LeastGapInRow) / Page.Width);
        return layer.Index().GroupBy(each => each.Index % count, each => each.Item).Select(row => row.ToArray());
    }

    private static void Spread(MsaglNode[] layer, double width, double height)
    {
        double filled = layer.Sum(node => node.Width);
        double gap = Math.Clamp((width - filled) / (layer.Length + 1), LeastGapInRow / 2, 90);
        double left = -(filled + (gap * (layer.Length - 1))) / 2;
        foreach (MsaglNode node in layer)
        {
            node.Center = new MsaglPoint(left + (node.Width / 2), height);
            left += node.Width + gap;
        }
    }

    // Msagl recurses on the size of the graph and seldom polls, so it gets a thread that the caller can leave behind.
    private void Run(Action work, Budget budget)
    {
        var task = new Task(work);
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default), StackBytes) { IsBackground = true };
        thread.Start();
        while (!thread.Join(TimeSpan.FromMilliseconds(20)))
        {
            if (budget.IsSpent)
            {
                _stop.Canceled = true;
                budget.Check();
            }
        }

        task.GetAwaiter().GetResult();
    }

    private void PlaceInLayers()
    {
        var settings = new SugiyamaLayoutSettings
        {
            NodeSeparation = 12,
            LayerSeparation = 24,
            MinNodeHeight = 1,
            MinNodeWidth = 1,
        };
        LayoutHelpers.CalculateLayout(_graph, settings, _stop);
        MsaglNode[][] layers = [.. _graph.Nodes
            .GroupBy(node => Math.Round(node.Center.Y))
            .OrderBy(layer => layer.Key)
            .Select(layer => layer.OrderBy(node => node.Center.X).ToArray())];
        double needed = Math.Max(layers.Max(layer => layer.Sum(node => node.Width + 30)), 30 * layers.Length);
        if (_graph.Width >= 2 * needed || _graph.Width > ToleratedExcess * Page.Width)
        {
            Narrow([.. layers.SelectMany(Wrapped)], Math.Min(needed, Page.Width));
        }
    }

    // Each long link takes a column of its own, which makes a dense diagram many times wider than its nodes need.
    // Then only the layers are kept, and each node moves towards its neighbours within a narrower frame.
    private void Narrow(MsaglNode[][] layers, double width)
    {
        double layerGap = Math.Max(50, 0.6 * width / layers.Length);
        for (int round = 0; round < OrderingRounds; round++)
        {
            foreach ((int level, MsaglNode[] layer) in round % 2 == 0 ? layers.Index() : layers.Index().Reverse())
            {
                Spread(round == 0 ? layer : [.. layer.OrderBy(MiddleOfNeighbours)], width, level * layerGap);
            }
        }

        RouteAroundNodes();
    }

    private void PlaceByDistances()
    {
        double edgeLength = 28 + _graph.Nodes.Average(node => node.Width);
        var settings = new MdsLayoutSettings
        {
            ScaleX = edgeLength,
            ScaleY = edgeLength,
            IterationsWithMajorization = 100,
            RunInParallel = false,
            NodeSeparation = 8,
        };
        new MdsGraphLayout(settings, _graph).Run(_stop);
        TurnUpright();
        FitPage();
        GTreeOverlapRemoval.RemoveOverlaps([.. _graph.Nodes], settings.NodeSeparation);
        RouteAroundNodes();
    }

    // The turn that takes the least room, and is wider than high, also squares a grid with the page.
    private void TurnUpright()
    {
        double angle = Enumerable.Range(0, 180).Select(degrees => degrees * Math.PI / 180).MinBy(angle =>
        {
            var frame = new Rectangle(_graph.Nodes.Select(node => node.Center.Rotate(angle)));
            return Math.Round(frame.Width + (1.1 * frame.Height), 3);
        });
        foreach (MsaglNode node in _graph.Nodes)
        {
            node.Center = node.Center.Rotate(angle);
        }
    }

    // A long graph is stood on end, as a page is higher than wide, and its links are shortened.
    private void FitPage()
    {
        var frame = new Rectangle(_graph.Nodes.Select(node => node.BoundingBox));
        double lying = Page.Excess(new Point(frame.Width, frame.Height));
        double standing = Page.Excess(new Point(frame.Height, frame.Width));
        if (lying > ToleratedExcess)
        {
            double scale = Math.Clamp(1 / Math.Min(lying, standing), LeastScale, 1);
            foreach (MsaglNode node in _graph.Nodes)
            {
                node.Center = node.Center.Rotate(standing < lying ? Math.PI / 2 : 0) * scale;
            }
        }
    }

    private void RouteAroundNodes() =>
        new SplineRouter(_graph, tightTightPadding: 2, loosePadding: 3, coneAngle: Math.PI / 6).Run(_stop);
}
