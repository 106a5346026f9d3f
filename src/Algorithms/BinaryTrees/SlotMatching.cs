using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// A matching of children to parents that have so many slots each, grown along augmenting paths in O(A) each. The sets
/// of children that can be matched form a matroid, so matching the heaviest first gives the heaviest set.
/// </summary>
/// <param name="parents">The parents that each vertex may take.</param>
/// <param name="children">The same arcs from the other end.</param>
/// <param name="slots">The most children of each vertex. The caller may change it between passes.</param>
/// <param name="effort">Counts the work.</param>
internal sealed class SlotMatching(AdjacencyLists parents, AdjacencyLists children, int[] slots, Effort effort)
{
    public const int None = -1;

    private readonly int[] _chosen = [.. Enumerable.Repeat(None, slots.Length)];
    private readonly int[] _childCounts = new int[slots.Length];
    private readonly long[] _seenIn = new long[slots.Length];
    private readonly int[] _wantedBy = new int[slots.Length];
    private readonly int[] _queue = new int[slots.Length];
    private long _search = 1;
    private long _deadEnd = 1;

    public int Count { get; private set; }

    /// <summary>Each vertex's parent, or <see cref="None"/>.</summary>
    public ReadOnlySpan<int> Chosen => _chosen;

    public int ChildCount(int vertex) => _childCounts[vertex];

    /// <summary>What a failed search has seen is skipped until this is called, as it can lead nowhere.</summary>
    public void BeginPass() => _deadEnd = ++_search;

    /// <summary>Looks breadth first for a parent with a free slot, or for a child that may give its slot up.</summary>
    public bool TryMatch(int vertex, Func<int, bool>? mayYield = null)
    {
        int queued = 0;
        _search++;
        int free = Reach(vertex, ref queued);
        for (int next = 0; free == None && next < queued; next++)
        {
            effort.Spend(children[_queue[next]].Length);
            foreach (int child in children[_queue[next]])
            {
                if (free == None && _chosen[child] == _queue[next])
                {
                    free = mayYield?.Invoke(child) == true ? Assign(child, None) : Reach(child, ref queued);
                }
            }
        }

        for (int index = 0; free == None && index < queued; index++)
        {
            _seenIn[_queue[index]] = _deadEnd;
        }

        for (int parent = free; parent != None;)
        {
            parent = Assign(_wantedBy[parent], parent);
        }

        return free != None;
    }

    /// <summary>Returns the former parent.</summary>
    public int Assign(int child, int parent)
    {
        int former = _chosen[child];
        _chosen[child] = parent;
        Tally(former, -1);
        Tally(parent, 1);
        return former;
    }

    // Queues the new parents of a child, last first, and returns one that has a free slot.
    private int Reach(int child, ref int queued)
    {
        ReadOnlySpan<int> choices = parents[child];
        effort.Spend(1 + choices.Length);
        for (int index = choices.Length - 1; index >= 0; index--)
        {
            int parent = choices[index];
            if (slots[parent] > 0 && _seenIn[parent] != _search && _seenIn[parent] != _deadEnd)
            {
                (_seenIn[parent], _wantedBy[parent], _queue[queued++]) = (_search, child, parent);
                if (_childCounts[parent] < slots[parent])
                {
                    return parent;
                }
            }
        }

        return None;
    }

    private void Tally(int parent, int change)
    {
        if (parent != None)
        {
            _childCounts[parent] += change;
            Count += change;
        }
    }
}
