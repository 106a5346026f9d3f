using System.Collections.Immutable;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>
/// Matches vertices, orders and decompositions to a graph by label, and says where they do not fit it.
/// </summary>
internal static class Matching
{
    public static int Vertex(Value vertex, VertexNames names, Location place)
    {
        int index = names.IsNumbered && vertex.IsSmall && vertex.Small >= 1 && vertex.Small <= names.Count
            ? (int)vertex.Small - 1
            : names.IndexOf(vertex.Label);
        return index >= 0 ? index : throw GraphErrors.UnknownVertex(vertex.Label, names).Raise(place);
    }

    /// <summary>An order as the library takes it. It must list every vertex once.</summary>
    public static int[] Order(Value order, NamedDag dag, Location place, Meter meter)
    {
        int[] vertices = [.. order.List(meter).Elements(meter).Select(vertex => Vertex(vertex, dag.Names, place))];
        bool[] isListed = new bool[dag.Names.Count];
        foreach (int vertex in vertices)
        {
            if (isListed[vertex])
            {
                throw GraphErrors.RepeatedInOrder(dag.Names[vertex]).Raise(place);
            }

            isListed[vertex] = true;
        }

        int missing = Array.IndexOf(isListed, false);
        return missing < 0
            ? vertices
            : throw GraphErrors.MissingFromOrder(dag.Names[missing], isListed.Length - vertices.Length).Raise(place);
    }

    /// <summary>
    /// An order with a child before its parent is a mistake, where any other obstruction is an answer.
    /// </summary>
    public static void RequireTopological(
        Obstruction? obstruction, NamedDag dag, int[] order, Location place, Meter meter)
    {
        if (obstruction is { Kind: ObstructionKind.ForwardArc, Vertices: [var child, var parent] })
        {
            bool fitsBackwards = PermutationDags.FindObstruction(dag.Dag, [.. Enumerable.Reverse(order)], meter.Options)
                is not { Kind: ObstructionKind.ForwardArc };
            throw GraphErrors.NotTopological(dag.Names[child], dag.Names[parent], fitsBackwards, place.Text)
                .Raise(place);
        }
    }

    /// <summary>The decomposition in the graph's numbering, and what is wrong with it, if anything.</summary>
    public static (TreeDecomposition Decomposition, Problem? Fault) Decomposition(
        NamedDecomposition named, NamedGraph graph)
    {
        TreeDecomposition matched = named.Decomposition;
        if (named.Names != graph.Names && !(named.Names.IsNumbered && graph.Names.IsNumbered))
        {
            int[] numbers =
                [.. Enumerable.Range(0, named.Names.Count).Select(vertex => graph.Names.IndexOf(named.Names[vertex]))];
            foreach ((int index, ImmutableArray<int> bag) in matched.Bags.Index())
            {
                if (bag.FirstOrDefault(vertex => numbers[vertex] < 0, -1) is >= 0 and var stranger)
                {
                    (string label, string bagName) = (named.Names[stranger], named.BagNames[index]);
                    return (matched, GraphErrors.StrangerInBag(label, bagName, graph.Names));
                }
            }

            matched =
                new TreeDecomposition(matched.Bags.Select(bag => bag.Select(vertex => numbers[vertex])), matched.Edges);
        }

        DecompositionFault? fault = DecompositionValidator.FindFault(graph.Graph, matched);
        return (matched, fault is null ? null : GraphErrors.InvalidDecomposition(fault, graph.Names, named.BagNames));
    }

    public static TreeDecomposition ValidDecomposition(NamedDecomposition named, NamedGraph graph, Location place)
    {
        (TreeDecomposition matched, Problem? fault) = Decomposition(named, graph);
        return fault is null ? matched : throw fault.Raise(place);
    }

    /// <summary>Builds a dag, and shows the cycle if its arcs have one.</summary>
    /// <exception cref="ProblemException">They have one.</exception>
    public static NamedDag Dag(VertexNames names, List<(int, int)> arcs)
    {
        try
        {
            return new NamedDag(new Dag(names.Count, arcs), names);
        }
        catch (CycleException cycle)
        {
            throw GraphErrors.Cycle(cycle.Cycle, names).Raise();
        }
    }
}
