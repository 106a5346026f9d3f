using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Formats;

namespace HeapLang.Drawing;

internal enum Arrangement
{
    /// <summary>A rooted tree, whose links go from child to parent.</summary>
    Tree,

    /// <summary>In layers, with an arrow on each link, pointing upwards.</summary>
    Layers,

    /// <summary>With distances on the page close to those in the graph.</summary>
    Free,
}

internal sealed record Link(int From, int To, Role Role);

/// <summary>Makes a node of a diagram, passing each of its texts through <paramref name="legible"/>.</summary>
internal delegate Node NodeMaker(int vertex, Func<string, string> legible);

/// <summary>Nodes and links, to be placed by a layout, or by Graphviz when written as DOT.</summary>
/// <param name="title">What the picture shows.</param>
/// <param name="arrangement">How it is laid out.</param>
/// <param name="names">What DOT calls the nodes.</param>
internal sealed class Diagram(string title, Arrangement arrangement, VertexNames names) : Drawable
{
    private const int MostTreeNodes = 2000;
    private const int MostNodes = 500;
    private const int MostLinks = 1500;

    public required NodeMaker NodeOf { get; init; }

    /// <summary>Called only once the number of nodes is known to be fine, as links can be costly to find.</summary>
    public required Func<Budget, IEnumerable<Link>> FindLinks { get; init; }

    /// <summary>An explanation to put under the picture.</summary>
    public string? Note { get; init; }

    public override Scene Draw(Easel easel)
    {
        const string Hint = "write it as .dot, which has no limit, and lay that out with Graphviz";
        bool isTree = arrangement == Arrangement.Tree;
        easel.Require(names.Count, isTree ? MostTreeNodes : MostNodes, "nodes", Hint);
        Link[] links = [.. FindLinks(easel.Budget)];
        easel.Require(links.Length, isTree ? MostTreeNodes : MostLinks, "links", Hint);
        Node[] nodes = [.. Enumerable.Range(0, names.Count).Select(vertex => NodeOf(vertex, easel.Legible))];
        Page page = easel.Page with { Height = easel.Page.Height - (Note is null ? 0 : 2 * Lettering.LineHeight) };
        Layout layout = isTree || nodes.Length == 0 ? TreeLayout.Place(nodes, links, page)
            : UsualPlaces(links, FixedLayout.MostInRow(nodes, page)) is { } places
                ? FixedLayout.Place(nodes, links, places, page, easel.Budget)
            : MsaglLayout.Place(nodes, links, arrangement, page, easel.Budget);
        var scene = new Scene(title);
        foreach ((Link link, Point[] route) in links.Zip(layout.Routes).OrderBy(entry => entry.First.Role))
        {
            var line = new Stroke(route, Palette.Line(link.Role), IsCurved: !isTree);
            scene.AddLink(line, isDirected: arrangement == Arrangement.Layers);
        }

        foreach ((Node node, Box outline) in layout.Nodes.Zip(layout.Outlines))
        {
            node.AddTo(scene, outline);
        }

        scene.AddNote(Note, page);
        return scene;
    }

    public override void WriteDot(Easel easel, TextWriter output)
    {
        Link[] links = [.. FindLinks(easel.Budget)];
        Dictionary<(int, int), Role> roles = links.ToDictionary(link => (link.From, link.To), link => link.Role);
        Point[]? places = names.Count <= MostNodes ? UsualPlaces(links, perRow: 10) : null;
        string settings = "  node [fontname=Helvetica style=\"filled,rounded\"];\n" + arrangement switch
        {
            Arrangement.Free => $"  layout=neato; overlap={(places is null ? "false" : "scale")}; {DotRouting()}\n",
            Arrangement.Tree => "  edge [dir=none];\n",
            _ => "",
        };
        string inches = Scene.Show(Math.Floor(100 * easel.Page.Width / PinnedDotWriter.PointsPerInch) / 100);
        DotWriter.Write(
            new GraphListing(names, roles.Keys, roles.Count, IsDirected: arrangement != Arrangement.Free),
            output,
            settings + (easel.Page.IsBinding ? $"  size=\"{inches},1000\";\n" : ""),
            vertex => DotStyle(NodeOf(vertex, text => text), names[vertex])
                + (places?[vertex] is { } at ? $" pos=\"{Scene.Show(at.X)},{Scene.Show(-at.Y)}!\"" : ""),
            (from, to) => PinnedDotWriter.Style(Palette.Line(roles[(from, to)])));
    }

    private Point[]? UsualPlaces(Link[] links, int perRow) => arrangement == Arrangement.Free
        ? NamedGraphs.Places(new Graph(names.Count, links.Select(link => (link.From, link.To))), perRow)
        : null;

    // The time that neato takes to route edges around nodes grows steeply with the number of their corners.
    private string DotRouting() => names.Count switch
    {
        <= 100 => "splines=true;",
        <= 300 => "splines=true; node [shape=box];",
        _ => "outputorder=edgesfirst;",
    };

    private static string DotLabel(string text, string name) => text == name ? "" : DotWriter.Label(text) + " ";

    private static string DotStyle(Node node, string name) =>
        DotLabel(string.Join('\n', node.Footer is null ? node.Lines : node.Lines.Append(node.Footer)), name)
        + (node.Remark is null ? "" : DotWriter.Label(node.Remark, "xlabel") + " ")
        + (node.IsBag ? "shape=box " : "")
        + $"fillcolor=\"#{Palette.Fill(node.Role):x6}\" {PinnedDotWriter.Style(Palette.Outline(node.Role))}";
}
