using System.Collections.Immutable;
using HeapLang.Algorithms.Orders.Dags;
using HeapLang.Algorithms.Orders.Validation;

namespace HeapLang.Algorithms;

/// <summary>Checks a labelling from the definitions. It shares no code with the solvers.</summary>
public static class LabellingValidator
{
    /// <summary>
    /// The first fault found, or null when the sequence has exactly this DAG along its order, and the path proves that
    /// the order allows no fewer values. O(V log V + A), and O(V log V) for the DAG of a sequence.
    /// </summary>
    public static string? FindFault(Dag dag, Labelling labelling)
    {
        ArgumentNullException.ThrowIfNull(dag);
        ArgumentNullException.ThrowIfNull(labelling);
        int[] positionOf = new int[dag.VertexCount];
        return VertexListFaults.FindOrderFault(labelling.Order.AsSpan(), positionOf)
            ?? FindValueFault(labelling)
            ?? FindLostArc(dag, positionOf, labelling.Sequence)
            ?? FindExtraArcs(dag, labelling)
            ?? FindPathFault(dag, positionOf, labelling);
    }

    private static string? FindValueFault(Labelling labelling)
    {
        if (labelling.Sequence.Length != labelling.Order.Length)
        {
            return $"the sequence has {labelling.Sequence.Length} values for {labelling.Order.Length} vertices";
        }

        int outside = labelling.Sequence.AsSpan().IndexOfAnyExceptInRange(1, Math.Max(1, labelling.Size));
        if (outside >= 0)
        {
            return $"the value {labelling.Sequence[outside]} is outside 1..{labelling.Size}";
        }

        int distinct = labelling.Sequence.Distinct().Count();
        return distinct == labelling.Size
            ? null
            : $"the size is {labelling.Size}, but there are {distinct} distinct values";
    }

    private static string? FindLostArc(Dag dag, int[] positionOf, ImmutableArray<int> sequence)
    {
        IEnumerable<(int Child, int Parent)> decisive = dag.Store is ImpliedArcs implied
            ? HighestParents(implied, vertex => positionOf[vertex])
                .Concat(HighestParents(implied, vertex => sequence[positionOf[vertex]]))
            : dag.Arcs;
        foreach ((int child, int parent) in decisive)
        {
            if (positionOf[child] < positionOf[parent])
            {
                return $"vertex {child} comes before its parent {parent}";
            }

            if (sequence[positionOf[child]] < sequence[positionOf[parent]])
            {
                return $"vertex {child} has a lower value than its parent {parent}";
            }
        }

        return null;
    }

    // Of all the implied arcs from a vertex, only the one to the parent with the highest key needs a look.
    private static IEnumerable<(int Child, int Parent)> HighestParents(ImpliedArcs arcs, Func<int, int> key)
    {
        (int Key, int Vertex)[] highest = [.. Enumerable.Repeat((-1, -1), arcs.VertexCount + 1)];
        for (int position = 0; position < arcs.VertexCount; position++)
        {
            int child = arcs.VertexAt(position);
            (int Key, int Vertex) parent = (-1, -1);
            for (int node = arcs.RankOf(child); node > 0; node &= node - 1)
            {
                parent = highest[node].Key > parent.Key ? highest[node] : parent;
            }

            int childKey = key(child);
            for (int node = arcs.RankOf(child) + 1; node < highest.Length; node += node & -node)
            {
                highest[node] = childKey > highest[node].Key ? (childKey, child) : highest[node];
            }

            if (parent.Vertex >= 0)
            {
                yield return (child, parent.Vertex);
            }
        }
    }

    // The sequence has every arc of the DAG, so it has no other if the numbers agree.
    private static string? FindExtraArcs(Dag dag, Labelling labelling)
    {
        int[] seen = new int[labelling.Size + 1];
        long arcs = 0;
        foreach (int value in labelling.Sequence)
        {
            for (int node = value; node > 0; node &= node - 1)
            {
                arcs += seen[node];
            }

            for (int node = value; node < seen.Length; node += node & -node)
            {
                seen[node]++;
            }
        }

        return arcs == dag.ArcCount ? null : $"the sequence has {arcs} arcs, but the DAG has {dag.ArcCount}";
    }

    private static string? FindPathFault(Dag dag, int[] positionOf, Labelling labelling)
    {
        ImmutableArray<int> path = labelling.Path;
        if (VertexListFaults.FindStranger(path.AsSpan(), dag.VertexCount, "the path") is { } fault)
        {
            return fault;
        }

        int valuesNeeded = Math.Min(1, path.Length);
        foreach ((int from, int to) in path.Zip(path.Skip(1)).Where(step => !dag.HasArc(step.First, step.Second)))
        {
            if (positionOf[from] >= positionOf[to] || dag.HasArc(to, from))
            {
                return $"the path steps from {from} to {to}, which is no arc of the tournament";
            }

            valuesNeeded++;
        }

        return valuesNeeded == labelling.Size
            ? null
            : $"the path shows a need for {valuesNeeded} values, not {labelling.Size}";
    }
}
