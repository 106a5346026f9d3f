using Microsoft.Msagl.Layout.Layered;
using Microsoft.Msagl.Miscellaneous;
using MsaglNode = Microsoft.Msagl.Core.Layout.Node;
using MsaglPoint = Microsoft.Msagl.Core.Geometry.Point;

namespace HeapLang.Drawing;

/// <summary>A dag in layers, by Sugiyama's method, and narrowed to the page if need be.</summary>
internal sealed class LayeredLayout(Box[] outlines, IReadOnlyList<Link> links, Page page)
    : MsaglLayout(outlines, links)
{
    private const int OrderingRounds = 20;
    private const double LeastGapInRow = 16;
    private const double UsualLayerGap = 26;
    private const double LeastLayerGap = 13;

    // For links that go round the end of a layer.
    private const double SideRoom = 16;

    private double NodeHeight => Graph.Nodes.Max(node => node.Height);

    protected override void Arrange()
    {
        MsaglNode[][] layers = Stack(UsualLayerGap, nodeGap: 12);
        if (page.IsBinding && page.Excess(new Point(Graph.Width + SideRoom, Graph.Height)) > 1.1)
        {
            layers = Stack(Math.Clamp(Pitch(layers, page) - NodeHeight, LeastLayerGap, UsualLayerGap), nodeGap: 6);
        }

        double needed = Math.Max(layers.Max(layer => layer.Sum(node => node.Width + 30)), 30 * layers.Length);
        double room = page.IsBinding ? page.Stretched.Inner - SideRoom : page.Width;
        if (Graph.Width >= 2 * needed || Graph.Width > (page.IsBinding ? room + SideRoom : ToleratedExcess * room))
        {
            // Too many nodes for the page keep to its shape, and do not become a strip.
            double area = Graph.Nodes.Sum(node => node.Width + LeastGapInRow) * (NodeHeight + UsualLayerGap);
            room = Math.Max(room, Math.Sqrt(area * page.Width / page.Height));
            Narrow([.. layers.SelectMany(layer => Wrapped(layer, room))], Math.Min(needed, room));
        }
    }

    private static double MiddleOfNeighbours(MsaglNode node) => node.Edges
        .Select(edge => (edge.Source == node ? edge.Target : edge.Source).Center.X)
        .DefaultIfEmpty(node.Center.X)
        .Average();

    // No link joins two nodes of one layer, so a layer too wide for a page can be dealt out into several.
    private static IEnumerable<MsaglNode[]> Wrapped(MsaglNode[] layer, double width)
    {
        int count = (int)Math.Ceiling(layer.Sum(node => node.Width + LeastGapInRow) / width);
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

    // The distance between layers at which they fill the height of a page.
    private double Pitch(MsaglNode[][] layers, Page room) =>
        (room.Height - NodeHeight - (2 * SideRoom)) / Math.Max(1, layers.Length - 1);

    private MsaglNode[][] Stack(double layerGap, double nodeGap)
    {
        var settings = new SugiyamaLayoutSettings
        {
            NodeSeparation = nodeGap,
            LayerSeparation = layerGap,
            MinNodeHeight = 1,
            MinNodeWidth = 1,
        };
        LayoutHelpers.CalculateLayout(Graph, settings, Stop);
        return [.. Graph.Nodes
            .GroupBy(node => Math.Round(node.Center.Y))
            .OrderBy(layer => layer.Key)
            .Select(layer => layer.OrderBy(node => node.Center.X).ToArray())];
    }

    // Each long link takes a column of its own, which makes a dense diagram many times wider than its nodes need.
    // Then only the layers are kept, and each node moves towards its neighbours within a narrower frame.
    private void Narrow(MsaglNode[][] layers, double width)
    {
        double usual = Math.Max(50, 0.6 * width / layers.Length);
        double pitch = page.IsBinding
            ? Math.Max(NodeHeight + LeastLayerGap, Math.Min(usual, Pitch(layers, page.Stretched)))
            : usual;
        for (int round = 0; round < OrderingRounds; round++)
        {
            foreach ((int level, MsaglNode[] layer) in round % 2 == 0 ? layers.Index() : layers.Index().Reverse())
            {
                Spread(round == 0 ? layer : [.. layer.OrderBy(MiddleOfNeighbours)], width, level * pitch);
            }
        }

        base.Arrange();
    }
}
