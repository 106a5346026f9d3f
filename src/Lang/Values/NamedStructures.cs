using HeapLang.Algorithms;

namespace HeapLang.Values;

// The library numbers vertices from 0; a script knows them by their labels.

internal sealed record NamedGraph(Graph Graph, VertexNames Names);

internal sealed record NamedDecomposition(TreeDecomposition Decomposition, VertexNames Names);
