using HeapLang.Algorithms;
using HeapLang.Formats;
using HeapLang.Limits;

namespace HeapLang.Values;

// The library numbers vertices from 0; a script knows them by their labels.

/// <summary>A graph or a dag. Two are equal when they have the same labels and edges, in whatever order.</summary>
internal abstract class NamedNetwork(VertexNames names) : LibraryStructure(2)
{
    public VertexNames Names { get; } = names;

    /// <summary>The edges, or the arcs from child to parent.</summary>
    public abstract IEnumerable<(int, int)> Links { get; }

    public abstract long LinkCount { get; }

    public GraphListing Listing => new(Names, Links, LinkCount, IsDirected: this is NamedDag);

    public override ListValue Canonical(Meter meter) =>
        ListValue.Pair(SortedField(0, sortEach: false, meter), SortedField(1, sortEach: this is NamedGraph, meter));

    protected override Value Compute(int index, Meter meter)
    {
        meter.Reserve(index == 0 ? Names.Count : LinkCount, index == 0 ? sizeof(int) : VertexLists.BytesPerPair);
        return index == 0 ? Names.List(Enumerable.Range(0, Names.Count), meter) : Names.Pairs(Links, meter);
    }
}

internal sealed class NamedGraph(Graph graph, VertexNames names) : NamedNetwork(names)
{
    public NamedGraph(LabelledGraph read) : this(read.Graph, read.Names)
    {
    }

    public Graph Graph { get; } = graph;

    public LabelledGraph Labelled => new(Graph, Names);

    public override IEnumerable<(int, int)> Links => Graph.Edges;

    public override long LinkCount => Graph.EdgeCount;
}

internal sealed class NamedDag(Dag dag, VertexNames names) : NamedNetwork(names)
{
    public NamedDag(LabelledDag read) : this(read.Dag, read.Names)
    {
    }

    public Dag Dag { get; } = dag;

    public LabelledDag Labelled => new(Dag, Names);

    /// <summary>The sequence whose permutation DAG it is, if it was made from one.</summary>
    public int[]? Sequence { get; init; }

    /// <summary>The elements that its vertices stand for, if it goes back to a sequence. Pictures show them.</summary>
    public ListValue? Elements { get; init; }

    public override IEnumerable<(int, int)> Links => Dag.Arcs;

    public override long LinkCount => Dag.ArcCount;

    /// <summary>The same vertices with other arcs.</summary>
    public NamedDag With(Dag arcs) => new(arcs, Names) { Elements = Elements };
}

/// <summary>A tree decomposition. It stands alone, and is matched to a graph by the labels of its vertices.</summary>
internal sealed class NamedDecomposition(TreeDecomposition decomposition, VertexNames names) : LibraryStructure(5)
{
    private static readonly string[] KindNames = ["leaf", "introduce vertex", "introduce edge", "drop", "join"];

    public NamedDecomposition(LabelledDecomposition read) : this(read.Decomposition, read.Names)
    {
    }

    public TreeDecomposition Decomposition { get; } = decomposition;

    public LabelledDecomposition Labelled => new(Decomposition, Names) { BagNames = BagNames, Nice = Nice };

    public VertexNames Names { get; } = names;

    /// <summary>What the script calls the bags; by default their positions, from 1.</summary>
    public VertexNames BagNames { get; init; } = VertexNames.Numbered(decomposition.Bags.Length);

    /// <summary>The nice form whose nodes the bags are, if it came from one.</summary>
    public NiceDecomposition? Nice { get; init; }

    public override ListValue Canonical(Meter meter) => ListValue.Pair(
        Value.Of(Sorting.SortEach(Field(1, meter).List(meter), meter)), SortedField(2, sortEach: true, meter));

    protected override Value Compute(int index, Meter meter) => index switch
    {
        0 => Value.Of(Decomposition.Width),
        1 => Value.Of(ListValue.From(Decomposition.Bags.Select(bag => Names.List(bag, meter)), meter)),
        2 => VertexNames.Numbered(Decomposition.Bags.Length).Pairs(Decomposition.Edges, meter),
        3 => Value.Of(ListValue.From(Nice!.Nodes.Select(Kind), meter)),
        _ => Value.Of(ListValue.From(Nice!.Nodes.Select(node => Describe(node, meter)), meter)),
    };

    public static Value Kind(NiceNode node) => Value.Of(KindNames[(int)node.Kind]);

    private Value Describe(NiceNode node, Meter meter) => Value.Record(
        Kind(node),
        Names.List(node.Bag, meter),
        Value.Of(IntList.FromPositions(node.Children)),
        Names.List(node.Vertices, meter));
}

/// <summary>Lists the library's vertices as a script sees them.</summary>
internal static class VertexLists
{
    public const int BytesPerPair = 80;

    public static Value List(this VertexNames names, IEnumerable<int> vertices, Meter meter) =>
        Value.Of(ListValue.From(vertices.Select(vertex => Value.Vertex(names, vertex)), meter));

    public static Value Pairs(this VertexNames names, IEnumerable<(int, int)> pairs, Meter meter)
    {
        Value Named((int First, int Second) pair) =>
            Value.Of(ListValue.Pair(Value.Vertex(names, pair.First), Value.Vertex(names, pair.Second)));
        return Value.Of(ListValue.From(pairs.Select(Named), meter));
    }
}
