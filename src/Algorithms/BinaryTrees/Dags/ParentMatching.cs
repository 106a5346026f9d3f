using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Dags;

/// <summary>
/// A maximum matching of children to parents in a cone, where a parent need not be matched itself. That is a relaxation
/// of the tree problem, and is a tree when it has no orphan: an unmatched vertex with children. Forcing vertices in
/// costs nothing but exchanges. It is repaired, not rebuilt, after each decision.
/// </summary>
internal sealed class ParentMatching
{
    private readonly ConeDecisions _decisions;
    private readonly int _arity;
    private readonly int[] _slots;
    private readonly SlotMatching _matching;

    public ParentMatching(DagCone cone, int arity, ConeDecisions decisions, Effort effort)
    {
        (_decisions, _arity, _slots) = (decisions, arity, new int[cone.Vertices.Length]);
        _matching = new SlotMatching(cone.Parents, cone.Children, _slots, effort);
    }

    /// <summary>The root and the matched vertices: no tree under the decisions is larger.</summary>
    public int Size => 1 + _matching.Count;

    public ReadOnlySpan<int> Parents => _matching.Chosen;

    public bool IsOrphan(int vertex) =>
        vertex > 0 && Parents[vertex] == SlotMatching.None && _matching.ChildCount(vertex) > 0;

    /// <summary>Makes the matching maximum under the decisions. False when they cannot all hold.</summary>
    public bool Repair()
    {
        if (!_decisions.Propagate())
        {
            return false;
        }

        for (int vertex = 0; vertex < _slots.Length; vertex++)
        {
            _slots[vertex] = _decisions.IsOut(vertex) ? 0 : _arity;
            if (Parents[vertex] != SlotMatching.None && (_decisions.IsOut(vertex) || _decisions.IsOut(Parents[vertex])))
            {
                _matching.Assign(vertex, SlotMatching.None);
            }
        }

        MatchAll(vertex => !_decisions.IsOut(vertex), mayYield: null);
        bool holds = MatchAll(_decisions.IsIn, mayYield: _decisions.IsOpen);
        MatchAll(IsOrphan, mayYield: other => _decisions.IsOpen(other) && _matching.ChildCount(other) == 0);
        return holds;
    }

    private bool MatchAll(Func<int, bool> isWanted, Func<int, bool>? mayYield)
    {
        bool all = true;
        _matching.BeginPass();
        for (int vertex = 1; vertex < _slots.Length; vertex++)
        {
            all &= Parents[vertex] != SlotMatching.None || !isWanted(vertex) || _matching.TryMatch(vertex, mayYield);
        }

        return all;
    }
}
