using HeapLang.Algorithms;

namespace HeapLang.Formats;

/// <summary>A graph, with the label that each of its vertices 0..n-1 has in a file.</summary>
public sealed class LabelledGraph(Graph graph, VertexNames names)
{
    /// <summary>The graph, as the solvers take it.</summary>
    public Graph Graph { get; } = graph;

    /// <summary>One label for each vertex.</summary>
    public VertexNames Names { get; } = names.ForAll(graph.VertexCount);
}

/// <summary>A dag, with the label that each of its vertices 0..n-1 has in a file.</summary>
public sealed class LabelledDag(Dag dag, VertexNames names)
{
    /// <summary>The dag, as the solvers take it.</summary>
    public Dag Dag { get; } = dag;

    /// <summary>One label for each vertex.</summary>
    public VertexNames Names { get; } = names.ForAll(dag.VertexCount);
}

/// <summary>A tree decomposition, with the labels of the vertices in its bags.</summary>
public sealed class LabelledDecomposition(TreeDecomposition decomposition, VertexNames names)
{
    /// <summary>The decomposition, whose bags hold positions in <see cref="Names"/>.</summary>
    public TreeDecomposition Decomposition { get; } = decomposition;

    /// <summary>One label for each vertex.</summary>
    public VertexNames Names { get; } = names;

    /// <summary>What the bags are called; by default their positions, from 1.</summary>
    internal VertexNames BagNames { get; init; } = VertexNames.Numbered(decomposition.Bags.Length);

    /// <summary>The nice form whose nodes the bags are, if it came from one.</summary>
    internal NiceDecomposition? Nice { get; init; }
}
