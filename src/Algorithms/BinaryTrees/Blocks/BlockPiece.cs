using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Tables;

namespace HeapLang.Algorithms.BinaryTrees.Blocks;

/// <summary>A leaf that stands for one more edge from a cut vertex into a solved block.</summary>
/// <param name="Weight">What that edge gains.</param>
/// <param name="Trees">The block's best trees with one leaf taken, with two, and so on. Its leaves share it.</param>
internal readonly record struct StandIn(int Weight, EdgeTrace[] Trees);

/// <summary>A block as a graph of its own, with all that hangs from it. Vertex 0 is its top.</summary>
/// <param name="Graph">The edges of the source come first, and then one for each stand-in.</param>
/// <param name="EdgeSources">The source's edge for each of the former.</param>
/// <param name="StandIns">The stand-in for each of the latter.</param>
/// <param name="SpareWeight">The weight of the stand-ins that their vertices have no room for.</param>
internal sealed record BlockPiece(CapacityGraph Graph, int[] EdgeSources, StandIn[] StandIns, int SpareWeight)
{
    public const int Top = 0;

    public int WeightBelowTop => Graph.TotalWeight - Graph.Weights[Top];

    /// <summary>More than all other vertices together, so that a best tree holds a top of this weight.</summary>
    public int RootWeight => WeightBelowTop + 1;

    /// <summary>The graph in which the top has the given capacity and <see cref="RootWeight"/>.</summary>
    public CapacityGraph RootedAtTop(int capacity)
    {
        (int[] weights, int[] capacities) = ([.. Graph.Weights], [.. Graph.Capacities]);
        (weights[Top], capacities[Top]) = (RootWeight, capacity);
        return new CapacityGraph(weights, capacities, Graph.Ends, Graph.Ranks);
    }

    public int DegreeOfTop(Subtree tree) => tree.Edges.Count(edge => Graph.EndsOf(edge) is (Top, _) or (_, Top));

    /// <summary>
    /// The source's edges for a tree that has some. They weigh more than it does if it passed over a better stand-in.
    /// </summary>
    public EdgeTrace Expand(Subtree tree)
    {
        EdgeTrace? edges = null;
        Dictionary<EdgeTrace[], int> leavesTaken = [];
        foreach (int edge in tree.Edges)
        {
            if (edge < EdgeSources.Length)
            {
                edges = EdgeTrace.Unite(edges, new EdgeTrace.Single(EdgeSources[edge]));
            }
            else
            {
                EdgeTrace[] trees = StandIns[edge - EdgeSources.Length].Trees;
                leavesTaken[trees] = leavesTaken.GetValueOrDefault(trees) + 1;
            }
        }

        foreach ((EdgeTrace[] trees, int count) in leavesTaken)
        {
            edges = EdgeTrace.Unite(edges, trees[count - 1]);
        }

        return edges!;
    }
}
