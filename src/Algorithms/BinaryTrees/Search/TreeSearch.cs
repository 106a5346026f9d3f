using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>Local search for heavy trees in a connected graph. It proves nothing: it gives the lower bounds.</summary>
internal sealed class TreeSearch
{
    // More excess than this on one hub is cheaper to leave out than to walk off.
    private const int MostExcess = 16;
    private const int FarReach = 4;

    private readonly CapacityGraph _graph;
    private readonly Effort _effort;
    private readonly SearchDice _dice = new();
    private readonly EditableTree _tree;
    private readonly ExcessWalk _walk;
    private readonly Stack<int> _growing = [];

    public TreeSearch(CapacityGraph graph, Effort effort)
    {
        (_graph, _effort) = (graph, effort);
        _tree = new EditableTree(graph);
        _walk = new ExcessWalk(graph, _tree, _dice, effort);
    }

    public int Weight => _tree.Weight;

    public Subtree ToSubtree() => _tree.ToSubtree();

    /// <summary>
    /// Tries to span the vertices of a tree that respects only the enforced hubs, keeping its edges at those and
    /// otherwise as many of <paramref name="known"/> as fit. Returns the hubs that made it give vertices up.
    /// </summary>
    public List<int> Realise(Subtree relaxed, bool[] isEnforced, Subtree known, long work)
    {
        long end = _effort.Spent + work;
        var draft = new DraftTree(_graph, relaxed.Members(_graph), _effort);
        bool IsAtEnforcedHub(int edge) => isEnforced[_graph.Ends[2 * edge]] || isEnforced[_graph.Across(2 * edge)];
        draft.AddAll(relaxed.Edges.Where(IsAtEnforcedHub), MostExcess);
        draft.Complete(known.Edges, isEnforced, MostExcess);
        List<int> obstacles = [.. draft.Refusing];
        Load(draft.HeaviestPiece());
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            while (_tree.Room(vertex) < 0)
            {
                if (_effort.Spent > end + work)
                {
                    obstacles.AddRange(ExcessTrim.Apply(_graph, _tree, _effort));
                }
                else if (!_walk.Relieve(vertex, ReachWith(end - _effort.Spent, work)))
                {
                    obstacles.AddRange(_walk.Visited);
                }
            }
        }

        return obstacles;
    }

    /// <summary>
    /// Tries once to bring in each vertex next to the tree, until it weighs enough. Never loses weight.
    /// </summary>
    public void Sweep(int enough, long end)
    {
        int start = _dice.Next(_graph.VertexCount);
        for (int offset = 0; offset < _graph.VertexCount && Weight < enough && _effort.Spent < end; offset++)
        {
            _effort.Spend(1);
            int vertex = (start + offset) % _graph.VertexCount;
            if (!_tree.Contains(vertex) && HalfIntoTree(vertex) is var half and >= 0)
            {
                int gain = Grow(half ^ 1);
                if (_tree.Room(_graph.Across(half)) < 0)
                {
                    _walk.Relieve(_graph.Across(half), _dice.Next(16) == 0 ? FarReach : 1, (half ^ 1, gain));
                }
            }
        }
    }

    // Where walks keep failing, they are cut ever shorter.
    private static int ReachWith(long workLeft, long work) =>
        workLeft > work - (work / 4) ? FarReach : workLeft > 0 ? 1 : 0;

    public void Load(Subtree tree) => _tree.Load(tree, _effort);

    // A half that leads to a tree vertex with room, or else to a random tree vertex; -1 when there is none.
    private int HalfIntoTree(int vertex)
    {
        (int chosen, int seen) = (-1, 0);
        _effort.Spend(_graph.Degree(vertex));
        foreach (int half in _graph.HalvesAt(vertex))
        {
            if (_tree.Contains(_graph.Across(half)))
            {
                if (_tree.Room(_graph.Across(half)) > 0)
                {
                    return half;
                }

                chosen = _dice.Next(++seen) == 0 ? half : chosen;
            }
        }

        return chosen;
    }

    // Attaches the vertex across a half, and depth first whatever else fits behind it. Returns the weight gained.
    private int Grow(int first)
    {
        int before = Weight;
        _growing.Push(first);
        while (_growing.TryPop(out int half))
        {
            int vertex = _graph.Across(half);
            if (_tree.Contains(vertex) || (half != first && _tree.Room(_graph.Ends[half]) <= 0))
            {
                continue;
            }

            _tree.Add(vertex);
            _tree.Link(half / 2);
            ReadOnlySpan<int> onward = _tree.UnusedHalves(vertex);
            _effort.Spend(1 + onward.Length);
            for (int index = 0, turn = _dice.Next(onward.Length); index < onward.Length; index++)
            {
                _growing.Push(onward[(index + turn) % onward.Length]);
            }
        }

        return Weight - before;
    }
}
