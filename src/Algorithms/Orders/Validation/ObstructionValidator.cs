using HeapLang.Algorithms.Orders.Validation;

namespace HeapLang.Algorithms;

/// <summary>Checks an obstruction from the definitions. It shares no code with the solvers.</summary>
public static class ObstructionValidator
{
    /// <summary>The first fault found, or null when the obstruction proves that this is no permutation DAG.</summary>
    public static string? FindFault(Dag dag, Obstruction obstruction)
    {
        ArgumentNullException.ThrowIfNull(dag);
        ArgumentNullException.ThrowIfNull(obstruction);
        return obstruction.Kind is ObstructionKind.Umbrella or ObstructionKind.ForwardArc
            ? "an umbrella or a forward arc rules out one order only, and none is given"
            : FindShapeFault(dag, obstruction, positionOf: []);
    }

    /// <summary>
    /// The first fault found, or null when the obstruction proves that no sequence fits along the order.
    /// </summary>
    public static string? FindFault(Dag dag, ReadOnlySpan<int> order, Obstruction obstruction)
    {
        ArgumentNullException.ThrowIfNull(dag);
        ArgumentNullException.ThrowIfNull(obstruction);
        int[] positionOf = new int[dag.VertexCount];
        return VertexListFaults.FindOrderFault(order, positionOf) ?? FindShapeFault(dag, obstruction, positionOf);
    }

    private static string? FindShapeFault(Dag dag, Obstruction obstruction, int[] positionOf) =>
        VertexListFaults.FindStranger(obstruction.Vertices.AsSpan(), dag.VertexCount, "the obstruction")
        ?? (obstruction.Kind, obstruction.Vertices) switch
        {
            (ObstructionKind.MissingTransitiveArc, [int u, int v, int w]) =>
                NeedArc(dag, u, v) ?? NeedArc(dag, v, w) ?? NeedNoArc(dag, u, w),
            (ObstructionKind.Umbrella, [int u, int w, int v]) =>
                NeedBefore(positionOf, u, w) ?? NeedBefore(positionOf, w, v)
                ?? NeedArc(dag, v, u) ?? NeedNoArc(dag, v, w) ?? NeedNoArc(dag, w, u),
            (ObstructionKind.ForwardArc, [int child, int parent]) =>
                NeedArc(dag, child, parent) ?? NeedBefore(positionOf, child, parent),
            (ObstructionKind.ForcingCycle, { Length: var length }) when length % 2 == 1 =>
                FindWalkFault(dag, obstruction.Vertices.AsSpan()),
            _ => $"an obstruction of the kind {obstruction.Kind} cannot have {obstruction.Vertices.Length} vertices",
        };

    private static string? FindWalkFault(Dag dag, ReadOnlySpan<int> walk)
    {
        for (int index = 0; index < walk.Length; index++)
        {
            int from = walk[index];
            int via = walk[(index + 1) % walk.Length];
            int to = walk[(index + 2) % walk.Length];
            if (from == via || dag.HasArc(from, via) || dag.HasArc(via, from))
            {
                return $"{from} and {via} are neighbours on the cycle, but equal or joined by an arc";
            }

            if (from != to && !dag.HasArc(from, to) && !dag.HasArc(to, from))
            {
                return $"{from} and {to} are two steps apart on the cycle, but no arc joins them";
            }
        }

        return null;
    }

    private static string? NeedArc(Dag dag, int child, int parent) =>
        dag.HasArc(child, parent) ? null : $"there is no arc {child} -> {parent}";

    private static string? NeedNoArc(Dag dag, int child, int parent) =>
        dag.HasArc(child, parent) ? $"there is an arc {child} -> {parent}" : null;

    private static string? NeedBefore(int[] positionOf, int first, int second) =>
        positionOf[first] < positionOf[second] ? null : $"{first} does not come before {second}";
}
