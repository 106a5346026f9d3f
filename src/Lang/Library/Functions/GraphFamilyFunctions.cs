using HeapLang.Algorithms;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The usual named graphs, each on the vertices 1..n.</summary>
internal static class GraphFamilyFunctions
{
    public static readonly Function[] All =
    [
        Family("grid", "The grid with these rows and columns, numbered row by row.",
            new("grid(2, 2)", "graph { 1 -- 2; 1 -- 3; 2 -- 4; 3 -- 4 }"),
            "rows: Int, columns: Int",
            call => GraphFamilies.Grid(call.Int(0, "the rows"), call.Int(1, "the columns"), call.Options)),
        Family("path_graph", "The path on n vertices.",
            new("path_graph(3)", "graph { 1 -- 2; 2 -- 3 }"),
            "n: Int", call => GraphFamilies.Path(call.Int(0, "n"), call.Options)),
        Family("cycle_graph", "The cycle on n vertices.",
            new("treewidth cycle_graph(7)", "2"),
            "n: Int", call => GraphFamilies.Cycle(call.Int(0, "n", 3), call.Options)),
        Family("complete_graph", "The complete graph on n vertices.",
            new("treewidth complete_graph(6)", "5"),
            "n: Int", call => GraphFamilies.Complete(call.Int(0, "n"), call.Options)),
        Family("complete_bipartite_graph", "The complete bipartite graph with sides of a and b vertices.",
            new("mbt complete_bipartite_graph(2, 9)", "7"),
            "a: Int, b: Int",
            call => GraphFamilies.CompleteBipartite(call.Int(0, "a"), call.Int(1, "b"), call.Options)),
        Family("star_graph", "The star with this many leaves round vertex 1.",
            new("mbt star_graph(9)", "4"),
            "leaves: Int", call => GraphFamilies.Star(call.Int(0, "the leaves"), call.Options)),
        Family("wheel_graph", "The wheel on n vertices in all, with vertex 1 as its hub.",
            new("treewidth wheel_graph(9)", "3"),
            "n: Int", call => GraphFamilies.Wheel(call.Int(0, "n", 4), call.Options)),
        Family("hypercube_graph", "The hypercube of a dimension.",
            new("treewidth hypercube_graph(4)", "6"),
            "dimension: Int", call => GraphFamilies.Hypercube(call.Int(0, "the dimension"), call.Options)),
        Family("petersen_graph", "The Petersen graph.",
            new("treewidth petersen_graph()", "4"),
            "", call => GraphFamilies.Petersen(call.Options)),
    ];

    private static Function Family(
        string name, string summary, Example example, string parameters, Func<Call, Graph> build) =>
        new(name, summary, example, new Overload($"({parameters}) -> Graph", call =>
        {
            Graph graph = build(call);
            call.Frame.Tick(graph.VertexCount + graph.EdgeCount);
            return Value.Of(new NamedGraph(graph, VertexNames.Numbered(graph.VertexCount)));
        }));
}
