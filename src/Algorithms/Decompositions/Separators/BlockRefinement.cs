using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Separators;

/// <summary>
/// Takes a decomposition apart along the components and cut vertices of its graph, so that each bag lies within one
/// block (a maximal subgraph without a cut vertex). No bag grows. Takes time near-linear in the graph and the bags.
/// Source: Hopcroft and Tarjan, Efficient algorithms for graph manipulation (1973).
/// </summary>
internal sealed class BlockRefinement
{
    private const int NoCut = -1;

    private readonly Graph _graph;
    private readonly Effort _effort;

    // A block hangs from its cut vertex, and owns its other vertices. The first vertex of a component is a block too.
    private readonly List<int> _cuts = [];
    private readonly int[] _owners;
    private readonly int[] _visits;
    private readonly Stack<int> _unowned = [];
    private int _clock;

    private BlockRefinement(Graph graph, Effort effort)
    {
        _graph = graph;
        _effort = effort;
        _owners = new int[graph.VertexCount];
        _visits = new int[graph.VertexCount];
    }

    public static BagSequence Of(BagSequence bags, Graph graph, Effort effort)
    {
        var blocks = new BlockRefinement(graph, effort);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (blocks._visits[vertex] == 0)
            {
                blocks.Explore(vertex);
            }
        }

        return blocks._cuts is [not NoCut, NoCut] ? bags : blocks.Refine(bags);
    }

    private void Explore(int root)
    {
        List<(int Vertex, int Next, int Lowest)> path = [Visit(root)];
        while (path.Count > 0)
        {
            _effort.Spend(8);
            (int vertex, int next, int lowest) = path[^1];
            if (next < _graph.Degree(vertex))
            {
                int other = _graph.Neighbours(vertex)[next];
                path[^1] = (vertex, next + 1, _visits[other] == 0 ? lowest : Math.Min(lowest, _visits[other]));
                if (_visits[other] == 0)
                {
                    path.Add(Visit(other));
                }

                continue;
            }

            path.RemoveAt(path.Count - 1);
            if (path.Count == 0 || lowest >= _visits[path[^1].Vertex])
            {
                CloseBlock(vertex, path.Count == 0 ? NoCut : path[^1].Vertex);
            }
            else if (lowest < path[^1].Lowest)
            {
                path[^1] = path[^1] with { Lowest = lowest };
            }
        }
    }

    private (int Vertex, int Next, int Lowest) Visit(int vertex)
    {
        _unowned.Push(vertex);
        _visits[vertex] = ++_clock;
        return (vertex, 0, _clock);
    }

    private void CloseBlock(int first, int cut)
    {
        while (_unowned.TryPeek(out int vertex) && _visits[vertex] >= _visits[first])
        {
            _owners[_unowned.Pop()] = _cuts.Count;
        }

        _cuts.Add(cut);
    }

    // Blocks were closed children first, which is the order in which their bags can follow one another.
    private BagSequence Refine(BagSequence bags)
    {
        BagSequence[] byBlock = [.. _cuts.Select(_ => new BagSequence())];
        foreach (int[] bag in bags)
        {
            _effort.Spend(32L * bag.Length);
            foreach (IGrouping<int, int> owned in bag.GroupBy(vertex => _owners[vertex]))
            {
                int cut = _cuts[owned.Key];
                byBlock[owned.Key].Add(Array.BinarySearch(bag, cut) < 0 ? [.. owned] : [.. owned.Append(cut).Order()]);
            }
        }

        var refined = new BagSequence();
        int[] scratch = new int[_graph.VertexCount];
        foreach ((BagSequence block, int cut) in byBlock.Zip(_cuts))
        {
            _effort.Spend(32L * block.Count);
            refined.AddRange(block.EndingWith(cut == NoCut ? [] : [cut], scratch));
        }

        return refined;
    }
}
