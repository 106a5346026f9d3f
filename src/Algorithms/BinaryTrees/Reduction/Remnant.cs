using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>A connected graph that still holds a best tree of its source, if that beats the weight in hand.</summary>
/// <param name="Graph">What is left.</param>
/// <param name="Lift">Gives the tree of the same weight in the source.</param>
internal sealed record Remnant(CapacityGraph Graph, Func<Subtree, Subtree> Lift)
{
    public static Remnant Whole(CapacityGraph graph) => new(graph, tree => tree);

    /// <summary>
    /// The kernel of what is left without some edges, none of which is needed to beat <paramref name="toBeat"/>. If two
    /// of the parts might beat it, nothing is deleted.
    /// </summary>
    public Remnant Without(Func<int, bool> isNeedless, int toBeat, Effort effort)
    {
        int[] kept = [.. Enumerable.Range(0, Graph.EdgeCount).Where(edge => !isNeedless(edge))];
        int[] ends = Graph.Ends.Pick([.. kept.SelectMany(edge => new[] { 2 * edge, (2 * edge) + 1 })]);
        var thinner = new CapacityGraph(Graph.Weights, [.. Graph.Capacities], ends, Graph.Ranks);
        Minor kernel = TreeKernel.Of(thinner, isEnforced: null, effort);
        List<Minor> parts = Components.Above(Math.Min(toBeat, kernel.Graph.Weights.Max() - 1), kernel.Graph, effort);
        if (parts is [_, Minor second, ..] && second.Graph.TotalWeight > toBeat)
        {
            return this;
        }

        Minor part = parts[0];
        return new Remnant(part.Graph, tree =>
        {
            Subtree lifted = kernel.Lift(part.Lift(tree));
            return Lift(lifted with { Edges = kept.Pick(lifted.Edges) });
        });
    }
}
