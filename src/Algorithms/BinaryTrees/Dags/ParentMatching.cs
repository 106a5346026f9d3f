namespace HeapLang.Algorithms;

/// <summary>What a search has decided of a vertex.</summary>
internal enum Membership : byte
{
    Open,
    In,
    Out,
}

/// <summary>
/// A maximum matching of children to parents in a cone, where a parent need not be matched itself. That is a relaxation
/// of the tree problem, and is a tree when no unmatched vertex has children. The sets that can be matched form a
/// matroid, so forcing vertices in costs nothing but exchanges. It is repaired, not rebuilt, after each decision.
/// </summary>
internal sealed class ParentMatching(DagCone cone, int arity, Effort effort)
{
    public const int None = -1;

    private readonly int[] _parents = [.. Enumerable.Repeat(None, cone.Vertices.Length)];
    private readonly int[] _childCounts = new int[cone.Vertices.Length];
    private readonly Membership[] _implied = new Membership[cone.Vertices.Length];
    private readonly long[] _seenIn = new long[cone.Vertices.Length];
    private readonly int[] _wantedBy = new int[cone.Vertices.Length];
    private readonly int[] _queue = new int[cone.Vertices.Length];
    private long _round;

    /// <summary>The root and the matched vertices: no tree under the decisions is larger.</summary>
    public int Size { get; private set; } = 1;

    public ReadOnlySpan<int> Parents => _parents;

    /// <summary>Whether a vertex has children although it has no parent.</summary>
    public bool IsOrphan(int vertex) => vertex > 0 && _parents[vertex] == None && _childCounts[vertex] > 0;

    /// <summary>Makes the matching maximum under the decisions. False when they cannot all hold.</summary>
    public bool Repair(Membership[] decisions)
    {
        if (!Propagate(decisions))
        {
            return false;
        }

        for (int vertex = 1; vertex < _parents.Length; vertex++)
        {
            if (_parents[vertex] != None && (IsOut(vertex) || IsOut(_parents[vertex])))
            {
                Assign(vertex, None);
            }
        }

        MatchAll(vertex => !IsOut(vertex), mayYield: _ => false);
        bool holds = MatchAll(vertex => _implied[vertex] == Membership.In, mayYield: IsOpen);
        MatchAll(IsOrphan, mayYield: other => IsOpen(other) && _childCounts[other] == 0);
        return holds;
    }

    private bool IsOut(int vertex) => _implied[vertex] == Membership.Out;

    private bool IsOpen(int vertex) => _implied[vertex] == Membership.Open;

    // A vertex with no parent left is out, and the last parent of a vertex that is in is in.
    private bool Propagate(Membership[] decisions)
    {
        for (int vertex = 1; vertex < _parents.Length; vertex++)
        {
            _implied[vertex] = ParentsLeft(vertex).Count == 0 ? Membership.Out : decisions[vertex];
            if (decisions[vertex] == Membership.In && IsOut(vertex))
            {
                return false;
            }
        }

        for (int vertex = _parents.Length - 1; vertex > 0; vertex--)
        {
            if (_implied[vertex] == Membership.In && ParentsLeft(vertex) is (1, int only))
            {
                _implied[only] = Membership.In;
            }
        }

        return true;
    }

    // Counts no further than two.
    private (int Count, int Last) ParentsLeft(int vertex)
    {
        (int count, int last) = (0, None);
        effort.Spend(2);
        foreach (int parent in cone.Parents[vertex])
        {
            (count, last) = IsOut(parent) ? (count, last) : (count + 1, parent);
            if (count == 2)
            {
                break;
            }
        }

        return (count, last);
    }

    // What a failed search has seen stays useless to the rest of the pass, so it is never seen again.
    private bool MatchAll(Func<int, bool> isWanted, Func<int, bool> mayYield)
    {
        long dead = ++_round;
        bool all = true;
        for (int vertex = 1; vertex < _parents.Length; vertex++)
        {
            all &= _parents[vertex] != None || !isWanted(vertex) || Match(vertex, mayYield, dead);
        }

        return all;
    }

    // Breadth-first search for a parent with room, or for a child that may give up its place.
    private bool Match(int vertex, Func<int, bool> mayYield, long dead)
    {
        (int queued, long round) = (0, ++_round);
        int free = Reach(vertex, ref queued, round, dead);
        for (int next = 0; free == None && next < queued; next++)
        {
            effort.Spend(cone.Children[_queue[next]].Length);
            foreach (int child in cone.Children[_queue[next]])
            {
                if (free == None && _parents[child] == _queue[next])
                {
                    free = mayYield(child) ? Assign(child, None) : Reach(child, ref queued, round, dead);
                }
            }
        }

        for (int index = 0; free == None && index < queued; index++)
        {
            _seenIn[_queue[index]] = dead;
        }

        for (int parent = free; parent != None;)
        {
            parent = Assign(_wantedBy[parent], parent);
        }

        return free != None;
    }

    // Queues the new parents of a child, nearest first, and returns one that has room.
    private int Reach(int child, ref int queued, long round, long dead)
    {
        ReadOnlySpan<int> parents = cone.Parents[child];
        effort.Spend(1 + parents.Length);
        for (int index = parents.Length - 1; index >= 0; index--)
        {
            int parent = parents[index];
            if (!IsOut(parent) && _seenIn[parent] != round && _seenIn[parent] != dead)
            {
                (_seenIn[parent], _wantedBy[parent], _queue[queued++]) = (round, child, parent);
                if (_childCounts[parent] < arity)
                {
                    return parent;
                }
            }
        }

        return None;
    }

    // Returns the former parent.
    private int Assign(int child, int parent)
    {
        int former = _parents[child];
        _parents[child] = parent;
        Count(former, -1);
        Count(parent, 1);
        return former;
    }

    private void Count(int parent, int change)
    {
        if (parent != None)
        {
            _childCounts[parent] += change;
            Size += change;
        }
    }
}
