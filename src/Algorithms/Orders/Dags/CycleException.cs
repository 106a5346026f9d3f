using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>The arcs given for a <see cref="Dag"/> hold a cycle.</summary>
public sealed class CycleException : ArgumentException
{
    private const int MostVerticesShown = 12;

    internal CycleException(ImmutableArray<int> cycle)
        : base($"the arcs hold a cycle: {Show(cycle)}") => Cycle = cycle;

    /// <summary>
    /// A short cycle: each vertex points to the next, and the last to the first. A loop has one vertex.
    /// </summary>
    public ImmutableArray<int> Cycle { get; }

    private static string Show(ImmutableArray<int> cycle) =>
        string.Join(" -> ", cycle.Take(MostVerticesShown))
        + (cycle.Length > MostVerticesShown ? " -> ..." : "")
        + $" -> {cycle[0]}";
}
