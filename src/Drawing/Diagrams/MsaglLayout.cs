using HeapLang.Algorithms.Limits;
using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Routing;
using MsaglNode = Microsoft.Msagl.Core.Layout.Node;
using MsaglPoint = Microsoft.Msagl.Core.Geometry.Point;

namespace HeapLang.Drawing;

/// <summary>A graph as Msagl holds it. Only its kinds touch Msagl, which is loaded when one is first made.</summary>
internal class MsaglLayout
{
    /// <summary>
    /// A layout that passes a screen by less is left as it is, as squeezing costs more legibility than it gains.
    /// </summary>
    protected const double ToleratedExcess = 1.75;

    private const int StackBytes = 64 << 20;

    private readonly Box[] _outlines;
    private readonly MsaglNode[] _shapes;
    private readonly Edge[] _edges;

    protected MsaglLayout(Box[] outlines, IReadOnlyList<Link> links)
    {
        _outlines = outlines;
        _shapes = [.. outlines.Select((outline, index) => new MsaglNode(Boundary(outline), index))];

        // Msagl's layers run downwards, so its edges go from parent to child.
        _edges = [.. links.Select(link => new Edge(_shapes[link.To], _shapes[link.From]))];
        Array.ForEach(_shapes, Graph.Nodes.Add);
        Array.ForEach(_edges, Graph.Edges.Add);
    }

    protected GeometryGraph Graph { get; } = new();

    protected CancelToken Stop { get; } = new();

    private Point[][] Routes => [.. _edges.Select(edge => Route(edge.Curve).Select(OnPage).Reverse().ToArray())];

    /// <summary>Places the nodes, with links of cubic Bézier pieces.</summary>
    public static Layout Place(
        Node[] nodes, IReadOnlyList<Link> links, Arrangement arrangement, Page page, Budget budget)
    {
        MsaglLayout layout = arrangement == Arrangement.Layers
            ? new LayeredLayout(Node.Outlines(nodes), links, page)
            : new DistanceLayout(Node.Outlines(nodes), links, page);
        layout.Run(budget);
        return new Layout(
            nodes,
            [.. layout._outlines.Zip(layout._shapes, (box, shape) => box with { Centre = OnPage(shape.Center) })],
            layout.Routes);
    }

    /// <summary>Leads links around nodes that have their places.</summary>
    public static Point[][] Route(Box[] outlines, IReadOnlyList<Link> links, Budget budget)
    {
        var layout = new MsaglLayout(outlines, links);
        layout.Run(budget);
        return layout.Routes;
    }

    /// <summary>Does the work, which here is only to route the links.</summary>
    protected virtual void Arrange() =>
        new SplineRouter(Graph, tightTightPadding: 2, loosePadding: 3, coneAngle: Math.PI / 6).Run(Stop);

    private static ICurve Boundary(Box box) => box.IsDisc
        ? CurveFactory.CreateCircle(box.Radius, new(box.Centre.X, -box.Centre.Y))
        : CurveFactory.CreateRectangleWithRoundedCorners(
            box.Size.X, box.Size.Y, box.Radius, box.Radius, new(box.Centre.X, -box.Centre.Y));

    private static IEnumerable<MsaglPoint> Route(ICurve curve)
    {
        IList<ICurve> pieces = curve is Curve joined ? joined.Segments : [curve];
        return pieces.SelectMany(AsCubic).Prepend(curve.Start);
    }

    private static MsaglPoint[] AsCubic(ICurve piece) => piece is CubicBezierSegment cubic
        ? [cubic.B(1), cubic.B(2), cubic.B(3)]
        : [((2 * piece.Start) + piece.End) / 3, (piece.Start + (2 * piece.End)) / 3, piece.End];

    private static Point OnPage(MsaglPoint point) => new(point.X, -point.Y);

    // Msagl recurses on the size of the graph and seldom polls, so it gets a thread that the caller can leave behind.
    private void Run(Budget budget)
    {
        var task = new Task(Arrange);
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default), StackBytes) { IsBackground = true };
        thread.Start();
        while (!thread.Join(TimeSpan.FromMilliseconds(20)))
        {
            if (budget.IsSpent)
            {
                Stop.Canceled = true;
                budget.Check();
            }
        }

        task.GetAwaiter().GetResult();
    }
}
