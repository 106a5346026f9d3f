using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms;

/// <summary>
/// One run of the dynamic program along a plan. Threads take the edges in depth-first order, and whoever brings the
/// second table of a join carries on upwards, so independent subtrees run in parallel and few tables wait.
/// </summary>
internal sealed class TableRun
{
    private const int Batches = 256;
    private const double LeastCostWorthThreads = 1e6;

    private readonly CapacityGraph _graph;
    private readonly JoinPlan _plan;
    private readonly Budget _budget;
    private readonly int[] _parents;
    private readonly List<int> _edgesInOrder;
    private readonly ForestTable?[] _waiting;
    private readonly StrongBox<long> _workLeft = new();
    private int _batchesTaken;
    private volatile bool _hasFailed;
    private FinishedTree _best;

    public TableRun(CapacityGraph graph, JoinPlan plan, Budget budget)
    {
        (_graph, _plan, _budget) = (graph, plan, budget);
        _parents = new int[plan.Root + 1];
        _waiting = new ForestTable?[plan.Root + 1 - graph.EdgeCount];
        _edgesInOrder = new(graph.EdgeCount);
        Stack<int> open = new([plan.Root]);
        while (open.TryPop(out int node))
        {
            if (plan.IsEdge(node))
            {
                _edgesInOrder.Add(node);
                continue;
            }

            (int left, int right) = plan.ChildrenOf(node);
            _parents[left] = _parents[right] = node;
            open.Push(right);
            open.Push(left);
        }
    }

    /// <summary>
    /// The heaviest tree with an edge if that outweighs <paramref name="toBeat"/>, and otherwise any tree. Null when it
    /// takes more than <paramref name="work"/> steps.
    /// </summary>
    public Subtree? Solve(int toBeat, long work)
    {
        _workLeft.Value = work;
        int threads = _plan.Cost < LeastCostWorthThreads ? 1 : Math.Min(_budget.Threads, Batches);
        string purpose = $"a table of width {_plan.Width}";
        TableQuota[] quotas = [.. Enumerable.Range(0, threads).Select(_ => new TableQuota(_budget, _workLeft, purpose))];
        try
        {
            _budget.For(threads, thread => Work(new TableJoiner(_graph, _graph.TotalWeight - toBeat - 1, quotas[thread])));
        }
        finally
        {
            Array.ForEach(quotas, quota => quota.Dispose());
        }

        if (_workLeft.Value < 0)
        {
            return null;
        }

        int[] edges = _best.Edges!.SpanningEdges(_graph);
        return new Subtree(_best.Weight, _graph.Ends[2 * edges[0]], edges);
    }

    private void Work(TableJoiner joiner)
    {
        bool isDone = false;
        try
        {
            isDone = TakeBatches(joiner);
        }
        finally
        {
            if (!isDone)
            {
                _hasFailed = true;
                Interlocked.Exchange(ref _workLeft.Value, -1);
            }
        }
    }

    private bool TakeBatches(TableJoiner joiner)
    {
        int size = 1 + (_edgesInOrder.Count / Batches);
        for (int first; (first = (Interlocked.Increment(ref _batchesTaken) - 1) * size) < _edgesInOrder.Count;)
        {
            for (int index = first; index < Math.Min(first + size, _edgesInOrder.Count); index++)
            {
                if (_hasFailed || !Climb(_edgesInOrder[index], joiner))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool Climb(int edge, TableJoiner joiner)
    {
        ForestTable? table = ForestTable.OfEdge(_graph, edge);
        for (int node = edge; node != _plan.Root; node = _parents[node])
        {
            ref ForestTable? waiting = ref _waiting[_parents[node] - _graph.EdgeCount];
            if (Interlocked.Exchange(ref waiting, table) is not { } sibling)
            {
                return true;
            }

            waiting = null;
            table = _plan.ChildrenOf(_parents[node]).Left == node ? joiner.Join(table, sibling) : joiner.Join(sibling, table);
            if (table is null)
            {
                return false;
            }
        }

        _best = table.Best;
        return true;
    }
}
