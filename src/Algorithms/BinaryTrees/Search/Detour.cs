using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// Replaces a stretch of a path by the heaviest way round that one random depth-first search meets, through the stretch
/// itself and the vertices off the path. The cost is that of the stretch and of the vertices searched.
/// </summary>
internal sealed class Detour(CapacityGraph graph, EditableTree path, SearchDice dice, Effort effort)
{
    private const int None = EditableTree.NoHalf;

    private readonly long[] _freedIn = new long[graph.VertexCount];
    private readonly long[] _seenIn = new long[graph.VertexCount];
    private readonly int[] _reachedBy = new int[graph.VertexCount];
    private readonly Stack<(int Half, int Weight)> _open = [];
    private long _search;

    /// <summary>Makes the change unless it loses too much. Gives the old and the new end if it moved one.</summary>
    /// <param name="start">The last vertex that stays before the stretch.</param>
    /// <param name="first">The half that leads from there into the stretch; none to grow from an end.</param>
    /// <param name="length">The most vertices of the stretch. One that takes in an end needs no way back.</param>
    /// <param name="extraVertices">How many more vertices to search than the stretch has.</param>
    /// <param name="allowedLoss">The most weight that the path may lose.</param>
    public (int OldEnd, int NewEnd)? TryTake(int start, int first, int length, int extraVertices, long allowedLoss)
    {
        _search++;
        (int last, int exit, int count, int weight) = (start, first, 0, 0);
        for (; count < length && exit != None; count++)
        {
            last = graph.Across(exit);
            (_freedIn[last], weight, exit) = (_search, weight + graph.Weights[last], path.Onward(last, exit ^ 1));
        }

        effort.Spend(4 + count);
        int goal = exit == None ? None : graph.Across(exit);
        (int lastHalf, int gained) = Search(start, goal, (2L * count) + extraVertices);
        if (gained < 0 || weight - gained > allowedLoss)
        {
            return null;
        }

        if (exit != None)
        {
            path.Cut(exit / 2);
        }

        if (count > 0)
        {
            path.Evict(first);
        }

        Lay(start, lastHalf);
        return goal == None ? (last, lastHalf == None ? start : graph.Across(lastHalf)) : null;
    }

    // The last half of the heaviest way to the goal, or to anywhere without one, and its weight: -1 if there is none.
    private (int Half, int Weight) Search(int start, int goal, long mostVertices)
    {
        (int Half, int Weight) best = (None, goal == None ? 0 : -1);
        _open.Clear();
        Open(start, 0);
        while (_open.TryPop(out (int Half, int Weight) step))
        {
            int vertex = graph.Across(step.Half);
            if (vertex == goal)
            {
                best = step.Weight > best.Weight ? step : best;
            }
            else if (_seenIn[vertex] != _search && IsOffPath(vertex) && mostVertices-- > 0)
            {
                (_seenIn[vertex], _reachedBy[vertex]) = (_search, step.Half);
                int weight = step.Weight + graph.Weights[vertex];
                best = goal == None && weight > best.Weight ? (step.Half, weight) : best;
                if (graph.Capacities[vertex] > 1)
                {
                    Open(vertex, weight);
                }
            }
        }

        return best;
    }

    private bool IsOffPath(int vertex) => !path.Contains(vertex) || _freedIn[vertex] == _search;

    private void Open(int vertex, int weight)
    {
        ReadOnlySpan<int> halves = graph.HalvesAt(vertex);
        effort.Spend(2 + halves.Length);
        int turn = dice.Next(halves.Length);
        foreach (int half in halves[turn..])
        {
            _open.Push((half, weight));
        }

        foreach (int half in halves[..turn])
        {
            _open.Push((half, weight));
        }
    }

    private void Lay(int start, int lastHalf)
    {
        for (int half = lastHalf; half != None; half = graph.Ends[half] == start ? None : _reachedBy[graph.Ends[half]])
        {
            path.Link(half / 2);
            if (!path.Contains(graph.Across(half)))
            {
                path.Add(graph.Across(half));
            }
        }
    }
}
