using HeapLang.Algorithms.BinaryTrees.Reduction;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// A vertex where a set of edges meets the rest of the graph, and how many of its edges are in the set.
/// </summary>
internal readonly record struct Terminal(int Vertex, int Covered);

/// <summary>The boundary of a set of edges: its terminals, by rising vertex.</summary>
internal static class Boundary
{
    public static Terminal[] OfEdge(CapacityGraph graph, int edge)
    {
        (int u, int v) = graph.EndsOf(edge);
        (Terminal low, Terminal high) = (new(Math.Min(u, v), 1), new(Math.Max(u, v), 1));
        return (IsOpen(graph, low), IsOpen(graph, high)) switch
        {
            (true, true) => [low, high],
            (true, false) => [low],
            (false, true) => [high],
            _ => [],
        };
    }

    /// <summary>Whether the vertex has edges outside the set.</summary>
    public static bool IsOpen(CapacityGraph graph, Terminal terminal) =>
        terminal.Covered < graph.Degree(terminal.Vertex);

    /// <summary>
    /// Writes the terminals of two disjoint sets of edges: first those of their union, then the vertices that the
    /// union closes. Returns how many stay open, and how many there are in all.
    /// </summary>
    public static (int Open, int All) Unite(
        CapacityGraph graph, Terminal[] left, Terminal[] right, Span<Terminal> united)
    {
        (int open, int closed) = (0, 0);
        for (int inLeft = 0, inRight = 0; inLeft < left.Length || inRight < right.Length;)
        {
            int leftVertex = inLeft < left.Length ? left[inLeft].Vertex : int.MaxValue;
            int rightVertex = inRight < right.Length ? right[inRight].Vertex : int.MaxValue;
            int covered = (leftVertex <= rightVertex ? left[inLeft++].Covered : 0)
                + (rightVertex <= leftVertex ? right[inRight++].Covered : 0);
            var terminal = new Terminal(Math.Min(leftVertex, rightVertex), covered);
            united[IsOpen(graph, terminal) ? open++ : united.Length - ++closed] = terminal;
        }

        united[^closed..].CopyTo(united[open..]);
        return (open, open + closed);
    }
}
