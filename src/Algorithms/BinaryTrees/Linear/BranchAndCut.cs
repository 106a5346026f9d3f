using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// The heaviest tree by branch and cut, in exponential time at worst. Each node is cut while that lowers its bound, and
/// then split on a vertex or an edge. The search dives until it can prune, and goes on from the highest open bound.
/// Only a <see cref="DualBound"/> prunes, so the answer is right whatever the linear solver says.
/// </summary>
internal sealed class BranchAndCut : IDisposable
{
    private const int BytesForNode = 128;

    // A round of cuts is idle if it closes less than this part of the gap. Whole solutions leave only cuts to try.
    private const double LeastGain = 0.02;
    private const int IdleRoundsAtTop = 20;
    private const int IdleRoundsBelow = 1;
    private const int IdleRoundsWhenWhole = 100;

    // The programs get this many steps for each that is spent on making trees.
    private const int StepsForRoundingStep = 8;

    private readonly ITreeKeeper _keeper;
    private readonly Effort _effort;
    private readonly MemoryLease _memory;
    private readonly TreeRelaxation _relaxation;
    private readonly BranchingRule _rule;
    private readonly PriorityQueue<Node, (int NegatedUpper, long NegatedAge)> _open = new();
    private readonly IEnumerator<int> _solves;
    private Node? _next = new(Parent: null, default, int.MaxValue, Estimate: 0, Change: 0);
    private long _nodes;
    private long _roundingDebt;

    /// <exception cref="LimitExceededException">The program would pass the memory limit.</exception>
    public BranchAndCut(ParentProblem problem, ITreeKeeper keeper, SolverBackend backend, Effort effort)
    {
        (_keeper, _effort) = (keeper, effort);
        _memory = new MemoryLease(effort.Budget, $"a linear program of {problem.Arcs.Length} arcs");
        _relaxation = new TreeRelaxation(problem, backend, _memory, effort);
        _rule = new BranchingRule(_relaxation.Columns);
        _solves = Solves().GetEnumerator();
    }

    public TreeColumns Columns => _relaxation.Columns;

    /// <summary>Goes on for about <paramref name="work"/> steps, and returns whether no better tree is left.</summary>
    public bool Run(long work)
    {
        for (long start = _effort.Spent; _effort.Spent - start < work;)
        {
            if (!_solves.MoveNext())
            {
                _keeper.Limit(_keeper.ToBeat);
                return true;
            }

            _keeper.Limit(Math.Max(_solves.Current, _open.TryPeek(out Node? highest, out _) ? highest.Upper : 0));
        }

        return false;
    }

    public void Dispose()
    {
        _relaxation.Dispose();
        _memory.Dispose();
    }

    // Yields the bound of the node at hand after each linear program.
    private IEnumerable<int> Solves()
    {
        for (Node? node = _next; node is not null || _open.TryDequeue(out node, out _); node = _next)
        {
            _next = null;
            foreach (int upper in Explore(node))
            {
                yield return upper;
            }
        }
    }

    private IEnumerable<int> Explore(Node node)
    {
        Dictionary<Choice, bool> decided = node.Decisions();
        bool isAtTop = decided.Count == 0;
        (int upper, double marked, int idleRounds) = (node.Upper, double.PositiveInfinity, 0);
        while (upper > _keeper.ToBeat)
        {
            long start = _effort.Spent;
            (TreeShares shares, DualBound bound) = _relaxation.Solve(decided, _keeper.ToBeat);
            double gap = Math.Max(0, bound.Estimate - _keeper.ToBeat);
            if (!isAtTop && double.IsInfinity(marked))
            {
                _rule.Note(node.Decision, node.Change, drop: node.Estimate - _keeper.ToBeat - gap);
            }

            upper = Math.Min(upper, bound.Upper);
            _roundingDebt -= (_effort.Spent - start) / StepsForRoundingStep;
            Choice? doubtful = _rule.MostDoubtful(shares, decided);
            if (upper > _keeper.ToBeat && (doubtful is null || _roundingDebt <= 0))
            {
                Round(shares);
            }

            yield return upper;
            bool hasGained = marked - bound.Estimate > LeastGain * gap;
            (marked, idleRounds) = hasGained ? (bound.Estimate, 0) : (marked, idleRounds + 1);
            int patience = doubtful is null ? IdleRoundsWhenWhole : isAtTop ? IdleRoundsAtTop : IdleRoundsBelow;
            if (upper > _keeper.ToBeat && (!_relaxation.TryCut(shares, bound) || idleRounds >= patience))
            {
                Split(node, doubtful ?? _rule.AnyOpen(shares, decided), shares, upper, bound.Estimate);
                yield break;
            }
        }
    }

    private void Round(TreeShares shares)
    {
        long start = _effort.Spent;
        _keeper.Round(shares);
        _roundingDebt += _effort.Spent - start;
    }

    // With no choice left, the decisions are the only tree here, if they are one.
    private void Split(Node node, Choice? choice, TreeShares shares, int upper, double estimate)
    {
        if (choice is not { } chosen)
        {
            Round(TreeShares.Of(Columns, node.Decisions()));
            return;
        }

        double share = chosen.ShareIn(shares);
        Node Child(bool isTaken) => new(node, (chosen, isTaken), upper, estimate, isTaken ? 1 - share : share);
        _memory.Grow(2 * BytesForNode);
        _next = Child(share >= 0.5);
        _open.Enqueue(Child(!_next.Decision.IsTaken), (-upper, -++_nodes));
    }

    // Upper and Estimate are the parent's bound, and Change is how far the decision moves the parent's share.
    private sealed record Node(
        Node? Parent, (Choice Choice, bool IsTaken) Decision, int Upper, double Estimate, double Change)
    {
        public Dictionary<Choice, bool> Decisions()
        {
            Dictionary<Choice, bool> decided = [];
            for (Node node = this; node.Parent is not null; node = node.Parent)
            {
                decided[node.Decision.Choice] = node.Decision.IsTaken;
            }

            return decided;
        }
    }
}
