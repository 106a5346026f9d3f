using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// Takes one edge off a vertex that has too many. Swaps on cycles, as in Fürer and Raghavachari's local search, pass
/// the excess from hub to hub until one has room. Failing that, the lightest branch seen on the way is evicted.
/// </summary>
internal sealed class ExcessWalk(CapacityGraph graph, EditableTree tree, SearchDice dice, Effort effort)
{
    private const int SmallestBall = 16;

    private readonly BranchScan _scan = new(graph, tree, dice, effort);
    private readonly int[] _visits = new int[graph.VertexCount];
    private readonly List<int> _visited = [];
    private readonly List<EdgeSwap> _swaps = [];

    /// <summary>
    /// The hubs that held the excess in the last walk. After a failure, they are what stood in the way.
    /// </summary>
    public IReadOnlyList<int> Visited => _visited;

    /// <summary>Returns whether the tree kept all its vertices.</summary>
    /// <param name="vertex">The vertex to relieve.</param>
    /// <param name="reach">Scales the length of the walk, and how far each step looks.</param>
    /// <param name="newBranch">A branch at the vertex that was just attached. No heavier one is evicted.</param>
    public bool Relieve(int vertex, int reach, (int Half, int Weight)? newBranch = null)
    {
        Reset();
        (int Half, int Weight, int Step) eviction = (newBranch?.Half ?? -1, newBranch?.Weight ?? int.MaxValue, 0);
        while (true)
        {
            if (_visits[vertex]++ == 0)
            {
                _visited.Add(vertex);
            }

            bool isLast = _swaps.Count >= Math.Min(32 * reach, 2 + (3 * _visited.Count));
            bool needsEviction = isLast && eviction.Half < 0;
            _scan.Explore(vertex, needsEviction ? int.MaxValue : RandomBall(reach), LargestBall(reach), _visits);
            if (_scan.Lightest is { Half: >= 0 } lightest && lightest.Weight <= eviction.Weight)
            {
                eviction = (lightest.Half, lightest.Weight, _swaps.Count);
            }

            if (_scan.Swap is not { } swap || (isLast && swap.Target != EdgeSwap.Nowhere))
            {
                UndoAfter(eviction.Step);
                tree.Evict(eviction.Half);
                return false;
            }

            tree.Cut(swap.Cut);
            tree.Link(swap.Linked);
            _swaps.Add(swap);
            vertex = swap.Target;
            if (vertex == EdgeSwap.Nowhere)
            {
                return true;
            }
        }
    }

    private static int LargestBall(int reach) => SmallestBall * (1 + (16 * reach));

    // Mostly small, and twice the size half as often.
    private int RandomBall(int reach) => LargestBall(reach) / (1 + dice.Next(16 * reach));

    private void Reset()
    {
        foreach (int vertex in _visited)
        {
            _visits[vertex] = 0;
        }

        _visited.Clear();
        _swaps.Clear();
    }

    private void UndoAfter(int step)
    {
        for (int index = _swaps.Count - 1; index >= step; index--)
        {
            tree.Cut(_swaps[index].Linked);
            tree.Link(_swaps[index].Cut);
        }
    }
}
