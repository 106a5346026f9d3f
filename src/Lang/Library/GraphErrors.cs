using System.Collections.Immutable;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

/// <summary>The wording of errors about graphs, dags, orders and decompositions.</summary>
internal static class GraphErrors
{
    private const int LongestWalk = 12;

    public static Problem UnknownVertex(string label, VertexNames names) =>
        new(Code.UnknownVertex, $"there is no vertex {Show(label)}", NearbyVertex(label, names));

    public static Problem RepeatedInOrder(string label) =>
        new(Code.IncompleteOrder, $"this order lists {Show(label)} twice");

    public static Problem MissingFromOrder(string label, int missing) => new(
        Code.IncompleteOrder,
        $"this order leaves out {Show(label)}" + (missing > 1 ? $" and {missing - 1} more" : ""),
        "an order lists every vertex once.");

    public static Problem NotTopological(string child, string parent, bool fitsBackwards, string spelling) => new(
        Code.NotTopological,
        $"this order is not topological: {Show(child)} comes before its parent {Show(parent)}",
        fitsBackwards
            ? "an order lists parents first. This one fits when read backwards: "
                + $"try reverse({DisplayText.Brief(spelling)})."
            : "an order lists parents first, and an arc points from a child to its parent.");

    public static Problem Cycle(ImmutableArray<int> cycle, VertexNames names) => new(
        Code.Cycle,
        $"a dag cannot have a cycle, but this has {Walk(cycle, names, " -> ")}",
        "an arc points from a child to its parent.");

    public static Problem NoLabelling(NamedDag dag, Obstruction obstruction)
    {
        string At(int index) => Show(dag.Names[obstruction.Vertices[index]]);
        return obstruction.Kind switch
        {
            ObstructionKind.MissingTransitiveArc => new(
                Code.NoLabelling,
                $"no sequence has this dag: it has {At(0)} -> {At(1)} -> {At(2)}, "
                    + $"but the transitive arc {At(0)} -> {At(2)} is missing",
                "a permutation DAG is transitively closed. If this is a Hasse diagram, try closure(…)."),
            ObstructionKind.Umbrella => new(
                Code.NoLabelling,
                $"no sequence has this dag along this order: the arc {At(2)} -> {At(0)} is an umbrella over {At(1)}, "
                    + "which is joined to neither end",
                "umbrella_free_order(…) finds an order that works, if there is one."),
            _ => new(
                Code.NoLabelling,
                "no sequence has this dag: its incomparable pairs form the odd forcing cycle "
                    + Walk(obstruction.Vertices, dag.Names, ", "),
                "every topological order of it has an umbrella, so it is not a permutation DAG."),
        };
    }

    public static Problem StrangerInBag(string label, string bag, VertexNames names) => new(
        Code.InvalidDecomposition,
        $"bag {Show(bag)} holds vertex {Show(label)}, which the graph does not have",
        NearbyVertex(label, names));

    public static Problem InvalidDecomposition(DecompositionFault fault, VertexNames names, VertexNames bagNames)
    {
        string Vertex(int index) => Show(names[fault.Vertices[index]]);
        string Bag(int index) => Show(bagNames[fault.Bags[index]]);
        const string TreeRule = "the bags and the edges between them must form one tree.";
        (string cause, string? rule) = fault.Kind switch
        {
            DecompositionFaultKind.UnknownVertex =>
                ($"bag {Bag(0)} holds vertex {Vertex(0)}, which the graph does not have", null),
            DecompositionFaultKind.VertexNotCovered =>
                ($"vertex {Vertex(0)} is in no bag", "condition T1: every vertex is in some bag."),
            DecompositionFaultKind.EdgeNotCovered =>
                ($"no bag holds the edge {Vertex(0)} -- {Vertex(1)}",
                    "condition T2: both ends of every edge share a bag."),
            DecompositionFaultKind.VertexNotConnected =>
                ($"vertex {Vertex(0)} is in bags {Bag(0)} and {Bag(1)}, but not in bag {Bag(2)} between them",
                    "condition T3: the bags that hold a vertex are connected."),
            DecompositionFaultKind.BagsNotConnected => ($"no path leads from bag {Bag(0)} to bag {Bag(1)}", TreeRule),
            DecompositionFaultKind.NotATree =>
                ($"the edge between bags {Bag(0)} and {Bag(1)} closes a cycle", TreeRule),
            _ => ("an edge leads to a bag that does not exist", TreeRule),
        };
        return new(Code.InvalidDecomposition, $"this is not a tree decomposition of the graph: {cause}", rule);
    }

    private static string Show(string label) => DisplayText.Brief(LiteralWriter.Label(label));

    private static string? NearbyVertex(string label, VertexNames names) => names.IsNumbered
        ? names.Count > 0 ? $"the vertices are 1..{names.Count}." : null
        : Spelling.DidYouMean(
            label, Enumerable.Range(0, Math.Min(names.Count, 10_000)).Select(vertex => names[vertex]));

    private static string Walk(ImmutableArray<int> cycle, VertexNames names, string link)
    {
        IEnumerable<string> shown = cycle.Take(LongestWalk).Select(vertex => Show(names[vertex]));
        return string.Join(
            link, (cycle.Length > LongestWalk ? shown.Append("…") : shown).Append(Show(names[cycle[0]])));
    }
}
