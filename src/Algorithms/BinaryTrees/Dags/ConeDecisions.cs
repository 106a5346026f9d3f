using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Dags;

/// <summary>
/// The vertices of a cone that a search has put in or out of the tree, on a stack, and what follows from them.
/// </summary>
internal sealed class ConeDecisions(DagCone cone, Effort effort)
{
    private readonly Membership[] _decided = new Membership[cone.Vertices.Length];
    private readonly Membership[] _implied = new Membership[cone.Vertices.Length];
    private readonly Stack<(int Vertex, bool HasAlternative)> _trail = [];
    private int _branchings;

    private enum Membership : byte
    {
        Open,
        In,
        Out,
    }

    public bool IsAtTop => _branchings == 0;

    public bool IsIn(int vertex) => _implied[vertex] == Membership.In;

    public bool IsOut(int vertex) => _implied[vertex] == Membership.Out;

    public bool IsOpen(int vertex) => _implied[vertex] == Membership.Open;

    /// <summary>Decides an open vertex, and leaves the other way for <see cref="TryBacktrack"/>.</summary>
    public void Branch(int vertex, bool isIn)
    {
        _branchings++;
        _decided[vertex] = isIn ? Membership.In : Membership.Out;
        _trail.Push((vertex, true));
    }

    /// <summary>Decides an open vertex where the other way cannot lead to a better tree.</summary>
    public void Fix(int vertex, bool isIn)
    {
        _decided[vertex] = isIn ? Membership.In : Membership.Out;
        _trail.Push((vertex, false));
    }

    /// <summary>Takes the other way at the last branching that has one.</summary>
    public bool TryBacktrack()
    {
        while (_trail.TryPop(out (int Vertex, bool HasAlternative) last))
        {
            if (last.HasAlternative)
            {
                _branchings--;
                Fix(last.Vertex, _decided[last.Vertex] == Membership.Out);
                return true;
            }

            _decided[last.Vertex] = Membership.Open;
        }

        return false;
    }

    /// <summary>
    /// A vertex with no parent left is out, and the last parent of a vertex that is in is in. False on a contradiction.
    /// </summary>
    public bool Propagate()
    {
        _implied[0] = Membership.In;
        for (int vertex = 1; vertex < _implied.Length; vertex++)
        {
            _implied[vertex] = ParentsLeft(vertex).Count == 0 ? Membership.Out : _decided[vertex];
            if (_decided[vertex] == Membership.In && IsOut(vertex))
            {
                return false;
            }
        }

        for (int vertex = _implied.Length - 1; vertex > 0; vertex--)
        {
            if (IsIn(vertex) && ParentsLeft(vertex) is (1, int only))
            {
                _implied[only] = Membership.In;
            }
        }

        return true;
    }

    // Counts no further than two.
    private (int Count, int Last) ParentsLeft(int vertex)
    {
        (int count, int last) = (0, -1);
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
}
