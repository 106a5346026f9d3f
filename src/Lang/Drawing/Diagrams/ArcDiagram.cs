using HeapLang.Algorithms;
using HeapLang.Values;

namespace HeapLang.Drawing;

/// <summary>
/// A dag along an order: vertices on a line, arcs above it, and below it a labelling or an obstruction's gaps.
/// </summary>
internal sealed class ArcDiagram(NamedDag dag, IReadOnlyList<int> order) : Picture
{
    private const int MostVertices = 500;
    private const int MostArcs = 5000;
    private const string Hint = "draw a smaller dag, or write this one as data";

    /// <summary>The values along the order, if they are to be shown.</summary>
    public IReadOnlyList<int>? Labelling { get; init; }

    public Obstruction? Obstruction { get; init; }

    private Role Background => Obstruction is null ? Role.Plain : Role.Pale;

    public override Scene Draw(Easel easel)
    {
        easel.Require(order.Count, MostVertices, "vertices", Hint);

        // A closed dag has so many arcs that only the covering ones can be followed by eye.
        bool showsAll = dag.Dag.ArcCount <= Math.Max(20, 2 * order.Count);
        Dag shown = showsAll ? dag.Dag : dag.Dag.Reduction(easel.Budget.Options);
        easel.Require(shown.ArcCount, MostArcs, "arcs", Hint);

        string NameOf(int vertex) => easel.Legible(dag.Names[vertex]);
        (List<Link> marks, string? note) = Obstruction is null ? ([], null) : Marks(Obstruction, NameOf);
        Node[] nodes = [.. order.Select(vertex => new Node([NameOf(vertex)], RoleOf(vertex)))];
        Dictionary<int, Box> outlines = LineUp(nodes);
        var scene = new Scene("A dag along an order");
        AddArcs(scene, shown, marks, outlines);
        foreach ((Node node, int vertex) in nodes.Zip(order))
        {
            node.AddTo(scene, outlines[vertex]);
        }

        AddLabelling(scene, outlines);
        scene.AddNote(note);
        scene.AddNote(shown.ArcCount < dag.Dag.ArcCount ? "arcs that follow from others are left out" : null);
        return scene;
    }

    private static (List<Link>, string?) Marks(Obstruction obstruction, Func<int, string> name) => obstruction switch
    {
        { Kind: ObstructionKind.MissingTransitiveArc, Vertices: [var u, var v, var w] } => (
            [new(u, v, Role.Marked), new(v, w, Role.Marked), new(u, w, Role.Missing)],
            $"not transitive: the dashed arc {name(u)} → {name(w)} is missing"),
        { Kind: ObstructionKind.Umbrella, Vertices: [var u, var w, var v] } => (
            [new(v, u, Role.Marked), new(v, w, Role.Missing), new(w, u, Role.Missing)],
            $"an umbrella over {name(w)}: both dashed arcs are missing"),
        { Kind: ObstructionKind.ForwardArc, Vertices: [var child, var parent] } => (
            [new(child, parent, Role.Marked)], $"{name(child)} comes before its parent {name(parent)}"),
        { Vertices: var walk } => (
            [.. walk.Zip(walk.Skip(1).Append(walk[0]), Gap).Distinct()],
            "the dashed pairs have no arc, and rule out every umbrella-free order"),
    };

    private static Link Gap(int a, int b) => new(Math.Min(a, b), Math.Max(a, b), Role.Missing);

    // Arcs leave a vertex on its near side and arrive on the near side of the next, so heads and tails stay apart.
    private static Stroke Arc(Box from, Box to, Role role)
    {
        double span = to.Centre.X - from.Centre.X;
        double up = role == Role.Missing ? 1 : -1;
        double lean = Math.Clamp(30 / Math.Abs(span), 0.1, 0.9) * Math.Sign(span);
        Point leaving = new Point(lean, up).Unit;
        Point arriving = new Point(-lean, up).Unit;
        Point start = Rim(from, leaving);
        Point end = Rim(to, arriving);
        double reach = Math.Min(Math.Abs(end.X - start.X) * 0.5, 14 * Math.Sqrt(Math.Abs(span)));
        return new Stroke(
            [start, start + (leaving * reach), end + (arriving * reach), end], Palette.Line(role), IsCurved: true);
    }

    private static Point Rim(Box outline, Point direction) =>
        outline.Centre + (direction * (outline.IsDisc ? outline.Radius : outline.Size.Y / 2 / Math.Abs(direction.Y)));

    private Dictionary<int, Box> LineUp(Node[] nodes)
    {
        Dictionary<int, Box> outlines = [];
        double gap = nodes.Length <= 12 ? 26 : 12;
        double left = 0;
        foreach ((int position, Box outline) in Node.Outlines(nodes).Index())
        {
            outlines[order[position]] = outline with { Centre = new Point(left + (outline.Size.X / 2), 0) };
            left += outline.Size.X + gap;
        }

        return outlines;
    }

    private Role RoleOf(int vertex) => Obstruction?.Vertices.Contains(vertex) == true ? Role.Marked : Background;

    private void AddArcs(Scene scene, Dag shown, List<Link> marks, Dictionary<int, Box> outlines)
    {
        IEnumerable<Link> unmarked = shown.Arcs
            .ExceptBy(marks.Select(mark => (mark.From, mark.To)), arc => arc)
            .Select(arc => new Link(arc.Child, arc.Parent, Background));
        foreach (Link link in unmarked.Concat(marks))
        {
            bool isDirected = link.Role != Role.Missing || Obstruction?.Kind != ObstructionKind.ForcingCycle;
            scene.AddLink(Arc(outlines[link.From], outlines[link.To], link.Role), isDirected);
        }
    }

    private void AddLabelling(Scene scene, Dictionary<int, Box> outlines)
    {
        const double Below = 24;
        if (Labelling is { Count: > 0 })
        {
            scene.Shapes.Add(new Caption(new Point(-8, Below), "value", Lettering.Small, Palette.Soft, Anchor.End));
            scene.Shapes.AddRange(order.Zip(Labelling, (vertex, value) =>
                new Caption(outlines[vertex].Centre with { Y = Below }, $"{value}", Lettering.Normal, Palette.Blue)));
        }
    }
}
