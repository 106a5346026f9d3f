namespace HeapLang.Algorithms;

/// <summary>
/// Branch and bound for the largest tree under one root. The bound is a <see cref="ParentMatching"/>, and each branch
/// decides a vertex that has children in it but no parent: in the tree, or out of it.
/// </summary>
internal sealed class ConeSearch(DagCone cone, int arity, TreeBounds bounds, Effort effort)
{
    private readonly ParentMatching _matching = new(cone, arity, effort);
    private readonly Membership[] _decisions = new Membership[cone.Vertices.Length];
    private readonly int[] _below = new int[cone.Vertices.Length];

    /// <summary>Finds a good tree by putting all orphans out until there are none. Returns an upper bound.</summary>
    public int Estimate()
    {
        _matching.Repair(_decisions);
        int upper = _matching.Size;
        while (_matching.Size > bounds.Lower && OfferTree() != ParentMatching.None)
        {
            for (int vertex = 1; vertex < _decisions.Length; vertex++)
            {
                _decisions[vertex] = _matching.IsOrphan(vertex) ? Membership.Out : _decisions[vertex];
            }

            _matching.Repair(_decisions);
        }

        return upper;
    }

    /// <summary>Searches until no better tree is left, which is true, or the effort reaches <paramref name="end"/>.</summary>
    public bool Exhaust(long end)
    {
        Stack<int> decided = [];
        while (effort.Spent < end)
        {
            bool isPromising = _matching.Repair(_decisions) && _matching.Size > bounds.Lower;
            if (isPromising && OfferTree() is var orphan and not ParentMatching.None)
            {
                _decisions[orphan] = Membership.In;
                decided.Push(orphan);
                continue;
            }

            while (decided.TryPeek(out int last) && _decisions[last] == Membership.Out)
            {
                _decisions[decided.Pop()] = Membership.Open;
            }

            if (decided.Count == 0)
            {
                return true;
            }

            _decisions[decided.Peek()] = Membership.Out;
        }

        return false;
    }

    // Offers the part of the matching that hangs from the root, and returns the orphan with the most below it.
    private int OfferTree()
    {
        int orphan = ParentMatching.None;
        Array.Clear(_below);
        for (int vertex = _below.Length - 1; vertex > 0; vertex--)
        {
            if (_matching.Parents[vertex] != ParentMatching.None)
            {
                _below[_matching.Parents[vertex]] += 1 + _below[vertex];
            }
            else if (_below[vertex] > 0 && (orphan == ParentMatching.None || _below[vertex] >= _below[orphan]))
            {
                orphan = vertex;
            }
        }

        if (1 + _below[0] > bounds.Lower)
        {
            int[] parents = [.. _matching.Parents];
            bounds.Offer(1 + _below[0], () => TreeOf(cone.Vertices, parents));
        }

        return orphan;
    }

    private static Tree TreeOf(int[] vertices, int[] parents)
    {
        bool[] isAttached = new bool[parents.Length];
        List<(int, int)> edges = [];
        isAttached[0] = true;
        for (int vertex = 1; vertex < parents.Length; vertex++)
        {
            if (parents[vertex] != ParentMatching.None && isAttached[parents[vertex]])
            {
                isAttached[vertex] = true;
                edges.Add((vertices[vertex], vertices[parents[vertex]]));
            }
        }

        return TreeBounds.TreeOf(vertices[0], [.. edges]);
    }
}
