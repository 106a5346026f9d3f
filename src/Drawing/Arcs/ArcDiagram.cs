using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Drawing;

/// <summary>
/// A dag along an order, with a labelling or an obstruction: a row of vertices under their arcs while the eye can
/// follow those, and a matrix beyond that.
/// </summary>
internal sealed class ArcDiagram(LabelledDag dag, IReadOnlyList<int> order) : Drawable
{
    private const int MostVertices = 500;
    private const int FewArcs = 20;

    /// <summary>The values along the order, if they are to be shown.</summary>
    public IReadOnlyList<int>? Labelling { get; init; }

    /// <summary>For the dag of a sequence, the element that a vertex stands for.</summary>
    public Func<int, string>? ElementOf { get; init; }

    public Obstruction? Obstruction { get; init; }

    /// <summary>A line to put under the picture, if it marks no obstruction.</summary>
    public string? Note { get; init; }

    public override Scene Draw(Easel easel)
    {
        easel.Require(order.Count, MostVertices, "vertices", "draw a smaller dag, or write this one as data");
        string NameOf(int vertex) => easel.Legible(dag.Names[vertex]);
        (Link[] marks, string? note) = Obstruction is null ? ([], Note) : Marks(Obstruction, NameOf);
        Lineup lineup = LineUp(order, marks, easel);
        SolveOptions options = easel.Budget.Options;
        Dag covers = dag.Dag.Reduction(options);

        // The covering arcs say all there is to say only if every arc that follows from them is there.
        bool isDense = dag.Dag.ArcCount > Math.Max(FewArcs, 2 * order.Count);
        bool coversSuffice = isDense && dag.Dag.Closure(options).ArcCount == dag.Dag.ArcCount;
        var row = new ArcRow(lineup, Among(order, coversSuffice ? covers : dag.Dag), easel.Page);
        var scene = new Scene("A dag along an order");
        if (row.IsLegible)
        {
            row.AddTo(scene);
            scene.AddNote(note, easel.Page);
            long implied = dag.Dag.ArcCount - covers.ArcCount;
            string leftOut = $"not drawn: {DisplayText.Counted(implied, "arc")} implied by these";
            scene.AddNote(coversSuffice && implied > 0 ? leftOut : null, easel.Page);
            return scene;
        }

        AddObstructionAlone(scene, marks, easel);
        scene.AddNote(note, easel.Page);
        new ArcMatrix(lineup, Among(order, dag.Dag), Among(order, covers)).AddTo(scene, easel.Page);
        return scene;
    }

    private static (Link[], string?) Marks(Obstruction obstruction, Func<int, string> name) => obstruction switch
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

    private static Dictionary<int, int> PositionsIn(IReadOnlyList<int> vertices) =>
        vertices.Index().ToDictionary(each => each.Item, each => each.Index);

    /// <summary>The arcs that join these vertices, as pairs of positions among them.</summary>
    private static (int Child, int Parent)[] Among(IReadOnlyList<int> vertices, Dag whole)
    {
        Dictionary<int, int> positions = PositionsIn(vertices);
        return [.. whole.Arcs
            .Where(arc => positions.ContainsKey(arc.Child) && positions.ContainsKey(arc.Parent))
            .Select(arc => (positions[arc.Child], positions[arc.Parent]))];
    }

    private Lineup LineUp(IReadOnlyList<int> vertices, Link[] marks, Easel easel)
    {
        Dictionary<int, int> positions = PositionsIn(vertices);
        return new Lineup(
            [.. vertices.Select(vertex => new Node([easel.Legible(dag.Names[vertex])], RoleOf(vertex)))],
            Labelling,
            [.. marks.Select(mark => new Link(positions[mark.From], positions[mark.To], mark.Role))],
            GapsAreDirected: Obstruction?.Kind != ObstructionKind.ForcingCycle)
        {
            Elements = ElementOf is null ? null : [.. vertices.Select(vertex => easel.Legible(ElementOf(vertex)))],
        };
    }

    private Role RoleOf(int vertex) =>
        Obstruction is null ? Role.Plain : Obstruction.Vertices.Contains(vertex) ? Role.Marked : Role.Pale;

    // A few cells are hard to take in among thousands, so the obstruction is also drawn by itself, above the matrix.
    private void AddObstructionAlone(Scene scene, Link[] marks, Easel easel)
    {
        int[] vertices = [.. order.Where(vertex => RoleOf(vertex) == Role.Marked)];
        var row = new ArcRow(LineUp(vertices, marks, easel), Among(vertices, dag.Dag), easel.Page);
        if (vertices.Length > 0 && row.IsLegible)
        {
            row.AddTo(scene);
        }
    }
}
