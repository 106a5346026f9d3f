using HeapLang.Algorithms;
using HeapLang.Values;

namespace HeapLang.Drawing;

/// <summary>
/// A dag along an order: vertices on a line, arcs above it, and below it a labelling or an obstruction's gaps.
/// </summary>
internal sealed class ArcDiagram(NamedDag dag, IReadOnlyList<int> order) : Picture
{
    public const int MostVertices = 500;
    public const int MostArcs = 5000;

    private const string Hint = "draw a smaller dag, or write this one as .dot";

    /// <summary>The values along the order, if they are to be shown.</summary>
    public IReadOnlyList<int>? Labelling { get; init; }

    public Obstruction? Obstruction { get; init; }

    public override Scene Draw(Easel easel)
    {
        easel.Require(order.Count, MostVertices, "vertices", Hint);
        (List<Link> marks, string? note) = Marks(vertex => easel.Legible(dag.Names[vertex]));
        Role others = Obstruction is null ? Role.Plain : Role.Pale;
        Node[] nodes =
            [.. order.Select(
                vertex =>
                    new Node([easel.Legible(dag.Names[vertex])],
                        Obstruction?.Vertices.Contains(vertex) == true ? Role.Marked : others))];
        Dictionary<int, Box> outlines = LineUp(nodes);

        // A closed dag has so many arcs that only the covering ones can be followed by eye.
        bool showsAll = dag.Dag.ArcCount <= Math.Max(20, 2 * order.Count);
        Dag shown = showsAll ? dag.Dag : dag.Dag.Reduction(easel.Budget.Options);
        easel.Require(shown.ArcCount, MostArcs, "arcs", Hint);
        var scene = new Scene("A dag along an order");
        foreach (Link link in shown.Arcs.Except(marks.Select(mark => (mark.From, mark.To)))
            .Select(arc => new Link(arc.Item1, arc.Item2, others)).Concat(marks))
        {
            scene.AddLink(Arc(outlines[link.From], outlines[link.To], link.Role),
                link.Role != Role.Missing || Obstruction?.Kind != ObstructionKind.ForcingCycle);
        }

        foreach ((int position, Node node) in nodes.Index())
        {
            node.AddTo(scene, outlines[order[position]]);
        }

        AddLabelling(scene, outlines);
        foreach (string line in new[] { note,
            shown.ArcCount < dag.Dag.ArcCount ? "arcs that follow from others are left out" : null }.OfType<string>())
        {
            scene.AddNote(line);
        }

        return scene;
    }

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

    private void AddLabelling(Scene scene, Dictionary<int, Box> outlines)
    {
        const double Below = 24;
        if (Labelling is { Count: > 0 })
        {
            scene.Shapes.Add(new Caption(new Point(-8, Below), "value", Lettering.Small, Palette.Soft, Anchor.End));
            scene.Shapes.AddRange(Labelling.Select((value, position) =>
                new Caption(outlines[order[position]].Centre with { Y = Below }, $"{value}", Lettering.Normal,
                    Palette.Blue)));
        }
    }

    private (List<Link> Marks, string? Note) Marks(Func<int, string> name) =>
        (Obstruction?.Kind, Obstruction?.Vertices) switch
    {
        (ObstructionKind.MissingTransitiveArc, [var u, var v, var w]) => (
            [new(u, v, Role.Marked), new(v, w, Role.Marked), new(u, w, Role.Missing)],
            $"not transitive: the dashed arc {name(u)} → {name(w)} is missing"),
        (ObstructionKind.Umbrella, [var u, var w, var v]) => (
            [new(v, u, Role.Marked), new(v, w, Role.Missing), new(w, u, Role.Missing)],
            $"an umbrella over {name(w)}: both dashed arcs are missing"),
        (ObstructionKind.ForwardArc, [var child, var parent]) => (
            [new(child, parent, Role.Marked)], $"{name(child)} comes before its parent {name(parent)}"),
        (ObstructionKind.ForcingCycle, { } walk) => (
            [.. walk.Select((vertex, step) => (A: vertex, B: walk[(step + 1) % walk.Length]))
                .Select(pair => new Link(Math.Min(pair.A, pair.B), Math.Max(pair.A, pair.B), Role.Missing)).Distinct()],
            "the dashed pairs have no arc, and rule out every umbrella-free order"),
        _ => ([], null),
    };
}
