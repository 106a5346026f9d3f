using System.Runtime.InteropServices;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// Brings spare capacity from anywhere in a tree to the vertices that want it: those that have too many edges, and
/// those with a neighbour outside. A vertex with room takes a new edge, and the other end gives up its edge on the
/// cycle, so the room passes to a third vertex, as in Pósa's rotation. If both ends have room, any vertex on the cycle
/// can get it, as in Fürer and Raghavachari's search. A round finds chains of such swaps breadth first, in O(E log V),
/// and then makes them. An earlier swap may spoil a later one, which is then left out.
/// </summary>
internal sealed class RoomRouter(CapacityGraph graph, EditableTree tree, SearchDice dice, Effort effort)
{
    private const int None = EditableTree.NoHalf;

    private readonly RootedView _view = new(graph, tree, effort);
    private readonly Reach[] _reach = new Reach[graph.VertexCount];
    private readonly int[] _unreachedAbove = new int[graph.VertexCount];
    private readonly int[] _spare = new int[graph.VertexCount];
    private readonly List<int> _queue = [];
    private readonly List<int> _wanting = [];
    private readonly Stack<(int Vertex, int Half)> _swaps = [];
    private int _round;

    /// <summary>One round. Returns the vertices that it tried to give room, valid until the next.</summary>
    public List<int> Route(bool feedsOutside)
    {
        Begin();
        for (int next = 0; next < _queue.Count; next++)
        {
            Spread(_queue[next], feedsOutside);
        }

        _wanting.ForEach(Relieve);
        return _wanting;
    }

    private bool IsReached(int vertex) => _reach[vertex].Round == _round;

    private void Begin()
    {
        _round++;
        _queue.Clear();
        _wanting.Clear();
        _view.Hang(tree.AnyVertex);
        foreach (int vertex in _view.Vertices)
        {
            (_unreachedAbove[vertex], _spare[vertex]) = (vertex, tree.Room(vertex));
            if (_spare[vertex] > 0)
            {
                Note(vertex, None, source: vertex);
            }
        }

        dice.Shuffle(CollectionsMarshal.AsSpan(_queue));
    }

    // Room that has found a use spreads no further, so that other room can reach the vertices beyond.
    private void Spread(int vertex, bool feedsOutside)
    {
        int source = _reach[vertex].Source;
        ReadOnlySpan<int> halves = tree.UnusedHalves(vertex);
        effort.Spend(2 + (2 * halves.Length));
        for (int index = 0; index < halves.Length && _spare[source] > 0; index++)
        {
            (int half, int other) = (halves[index], graph.Across(halves[index]));
            if (!tree.Contains(other))
            {
                if (feedsOutside && !IsReached(other))
                {
                    _reach[other].Round = _round;
                    Serve(vertex, source);
                }
            }
            else if (IsReached(other) && _reach[other].Source != source && _spare[_reach[other].Source] > 0)
            {
                NoteCycle(vertex, other, half, source);
                NoteCycle(other, vertex, half, source);
            }
            else if (_view.Towards(other, vertex) is var next && !IsReached(next))
            {
                Note(next, half, source);
            }
        }
    }

    // The side of a cycle that rises from one end, with its top.
    private void NoteCycle(int end, int otherEnd, int half, int source)
    {
        for (int vertex = end; _spare[source] > 0 && !_view.IsAbove(vertex, otherEnd);)
        {
            int above = Unreached(_view.ParentOf(vertex));
            if (above == None || _view.Towards(above, end) == _view.Towards(above, otherEnd))
            {
                return;
            }

            Note(vertex = above, half, source, needsBothEnds: true);
        }
    }

    // The nearest vertex from here upwards that is not reached, by path halving.
    private int Unreached(int vertex)
    {
        while (vertex != None && _unreachedAbove[vertex] is var above && above != vertex)
        {
            vertex = _unreachedAbove[vertex] = above == None ? None : _unreachedAbove[above];
        }

        return vertex;
    }

    private void Note(int vertex, int half, int source, bool needsBothEnds = false)
    {
        _reach[vertex] = new Reach(_round, source, half, needsBothEnds);
        _unreachedAbove[vertex] = vertex == _view.Vertices[0] ? None : _view.ParentOf(vertex);
        if (tree.Room(vertex) < 0)
        {
            (_reach[vertex].Source, _spare[vertex]) = (vertex, 0);
            Serve(vertex, source);
        }
        else
        {
            _queue.Add(vertex);
        }
    }

    private void Serve(int vertex, int source)
    {
        _wanting.Add(vertex);
        _spare[source]--;
    }

    // Makes the swap that reached a vertex, after those that give its ends room. Each is tried once.
    private void Relieve(int wanting)
    {
        _swaps.Push((wanting, None));
        while (_swaps.TryPop(out (int Vertex, int Half) swap))
        {
            ref Reach reach = ref _reach[swap.Vertex];
            if (swap.Half != None)
            {
                _view.TrySwap(swap.Half, swap.Vertex);
            }
            else if (tree.Room(swap.Vertex) <= 0 && reach.Half != None)
            {
                _swaps.Push((swap.Vertex, reach.Half));
                _swaps.Push((graph.Ends[reach.Half], None));
                if (reach.NeedsBothEnds)
                {
                    _swaps.Push((graph.Across(reach.Half), None));
                }

                reach.Half = None;
            }
        }
    }

    // How room comes to a vertex: from a source, and last through a new edge that starts at this half.
    private record struct Reach(int Round, int Source, int Half, bool NeedsBothEnds);
}
