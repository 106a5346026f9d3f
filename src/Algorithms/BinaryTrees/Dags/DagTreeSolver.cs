using System.Runtime.InteropServices;
using HeapLang.Algorithms.Graphs;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;
using HeapLang.Algorithms.Orders;

namespace HeapLang.Algorithms.BinaryTrees.Dags;

/// <summary>
/// The largest tree in any DAG. A root that has a parent could hang from it, so only vertices without one are tried.
/// Each has a ceiling, its best tree if vertices could be used twice, which is exact in a forest and at arity 1. Roots
/// that might still win get a matching bound, then a search, and CP-SAT if the search is slow.
/// </summary>
internal sealed class DagTreeSolver
{
    private const long WorkWorthBackend = 1 << 26;
    private const int WorkForArc = 4000;
    private const int BytesForVertex = 192;
    private const int BytesForArc = 32;

    private readonly TreeRequest _request;
    private readonly TreeBounds _bounds;
    private readonly Budget _budget;
    private readonly Effort _effort;
    private readonly AdjacencyLists _children;
    private readonly int[] _depths;
    private readonly int[] _ceilings;
    private readonly int[] _scratch;

    // The roots that are left, highest upper bound first.
    private readonly PriorityQueue<(int Root, bool IsEstimated), (int NegatedUpper, int Root)> _roots = new();

    private DagTreeSolver(Dag dag, TreeRequest request, TreeBounds bounds, Budget budget)
    {
        (_request, _bounds, _budget, _effort) = (request, bounds, budget, new Effort(budget));
        budget.Reserve((BytesForVertex * (long)dag.VertexCount) + (BytesForArc * dag.ArcCount), "a search of the DAG");
        _children = dag.Children(budget);
        _depths = Permutation.Inverse(dag.TopologicalOrder.AsSpan());
        _ceilings = new int[dag.VertexCount];
        _scratch = new int[dag.VertexCount];
    }

    private int Upper => _roots.TryPeek(out _, out (int NegatedUpper, int) first) ? -first.NegatedUpper : 0;

    public static void Solve(Dag dag, TreeRequest request, TreeBounds bounds, Budget budget)
    {
        if (!bounds.IsExact)
        {
            var solver = new DagTreeSolver(dag, request, bounds, budget);
            solver.FindCeilings(dag.TopologicalOrder.AsSpan());
            solver.SolveRoots();
        }
    }

    private void FindCeilings(ReadOnlySpan<int> order)
    {
        bool[] hasParent = new bool[order.Length];
        for (int depth = order.Length - 1; depth >= 0; depth--)
        {
            ReadOnlySpan<int> children = _children[order[depth]];
            long ceiling = 1;
            ReadOnlySpan<int> best = children.Length <= _request.Arity ? children : Ranked(children)[.._request.Arity];
            foreach (int child in best)
            {
                ceiling += _ceilings[child];
            }

            _ceilings[order[depth]] = (int)Math.Min(ceiling, order.Length - depth);
            _effort.Spend(1 + children.Length);
            foreach (int child in children)
            {
                hasParent[child] = true;
            }
        }

        QueueRoots(hasParent);
    }

    // Of the roots that have the same children, one is enough.
    private void QueueRoots(bool[] hasParent)
    {
        HashSet<int> distinct = new(EqualityComparer<int>.Create(
            (first, second) => _children[first].SequenceEqual(_children[second]),
            root =>
            {
                var hash = new HashCode();
                hash.AddBytes(MemoryMarshal.AsBytes(_children[root]));
                return hash.ToHashCode();
            }));
        for (int vertex = 0; vertex < hasParent.Length; vertex++)
        {
            _effort.Spend(1);
            if (_request.Root is null ? !hasParent[vertex] && distinct.Add(vertex) : vertex == _request.Root)
            {
                _roots.Enqueue((vertex, false), (-_ceilings[vertex], vertex));
            }
        }
    }

    // Highest ceiling first. Valid until the next call.
    private ReadOnlySpan<int> Ranked(ReadOnlySpan<int> vertices)
    {
        Span<int> ranked = _scratch.AsSpan(0, vertices.Length);
        vertices.CopyTo(ranked);
        ranked.Sort((first, second) => (_ceilings[second], first).CompareTo((_ceilings[first], second)));
        return ranked;
    }

    private void SolveRoots()
    {
        _bounds.Limit(Upper);
        if (_request.UsesReductions)
        {
            GrowGreedily(_roots.Peek().Root);
        }

        int[] numbers = new int[_depths.Length];
        while (!_bounds.IsExact)
        {
            int upper = Upper;
            (int root, bool isEstimated) = _roots.Dequeue();
            var cone = DagCone.Of(root, _children, _depths, numbers, _effort);
            if (isEstimated || !_request.UsesReductions)
            {
                SolveCone(cone);
            }
            else
            {
                _bounds.Enter("matching");
                upper = Math.Min(upper, new ConeSearch(cone, _request.Arity, _bounds, _effort).Estimate());
                _roots.Enqueue((root, true), (-upper, root));
            }

            _bounds.Limit(Upper);
        }
    }

    private void GrowGreedily(int root)
    {
        bool[] isTaken = new bool[_depths.Length];
        List<(int Child, int Parent)> edges = [];
        for (int next = -1; next < edges.Count; next++)
        {
            (int parent, int room) = (next < 0 ? root : edges[next].Child, _request.Arity);
            _effort.Spend(1 + _children[parent].Length);
            foreach (int child in Ranked(_children[parent]))
            {
                if (!isTaken[child] && room-- > 0)
                {
                    isTaken[child] = true;
                    edges.Add((child, parent));
                }
            }
        }

        _bounds.Offer(edges.Count + 1, () => TreeBounds.TreeOf(root, [.. edges]));
    }

    // Left to choose, our search and CP-SAT take ever longer turns, and share the best tree.
    private void SolveCone(DagCone cone)
    {
        if (_request.Method == MbtMethod.Sat)
        {
            AskBackend(cone, long.MaxValue);
            return;
        }

        var search = new ConeSearch(cone, _request.Arity, _bounds, _effort);
        for (long work = WorkWorthBackend + (WorkForArc * (long)cone.Parents.EntryCount); !_bounds.IsExact; work *= 2)
        {
            _bounds.Enter("branch and bound");
            if (search.Exhaust(_effort.Spent + work, LimitCone)
                || TryBackend(cone, work / StepRates.SearchStepsInTableStep))
            {
                return;
            }
        }
    }

    private bool TryBackend(DagCone cone, long work)
    {
        try
        {
            return _budget.Options.Backend is { Unavailability: null } && AskBackend(cone, work);
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
        {
            // The model is too large, but our search needs no more memory than it has.
            return false;
        }
    }

    private void LimitCone(int upper) => _bounds.Limit(Math.Max(upper, Upper));

    // Returns whether the cone is settled.
    private bool AskBackend(DagCone cone, long work)
    {
        _bounds.Enter("CP-SAT");
        ParentProblem problem = cone.ToProblem(_request.Arity);
        ParentChoice choice = _budget.Options.Backend!.ChooseParents(problem, _bounds.Lower, work, _budget);
        int[] parents = [.. Enumerable.Repeat(-1, cone.Vertices.Length)];
        foreach (int arc in choice.Arcs)
        {
            parents[problem.Arcs[arc].Child] = problem.Arcs[arc].Parent;
        }

        _bounds.Offer(choice.Arcs.Length + 1, () => cone.TreeOf(parents));
        LimitCone(choice.Upper);
        choice.RequireProgress(work, _budget);
        return choice.IsFinished;
    }
}
