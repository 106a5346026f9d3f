using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sequences.Search;

/// <summary>
/// What one pass of the search learned for the next: at each of its checkpoints, the undominated states and how many
/// later elements each must lose. The pass records which state led to which, and one walk backwards gives the losses.
/// A state loses at least as much as any state with lower slots, whatever their horizons.
/// </summary>
internal sealed class LossTables(int horizon, Budget budget) : IDisposable
{
    public const int NoOrigin = -1;

    private readonly Workspace _workspace = new(budget);
    private (int Position, int FirstNode)[] _checkpoints = [];
    private int _checkpointCount;

    // For each node its slots, the elements lost before it, and a lower bound on those lost in all.
    private int[] _slots = [];
    private (int Past, int Total)[] _nodes = [];
    private int _nodeCount;

    // From the origin, a state arose that the target dominates and that has lost this many more elements.
    private (int Origin, int Target, int Excess)[] _links = [];
    private int _linkCount;

    public int Horizon => horizon;

    /// <summary>The position that a checkpoint follows, or -1 past the last.</summary>
    public int PositionOf(int checkpoint) => checkpoint < _checkpointCount ? _checkpoints[checkpoint].Position : -1;

    public (int First, int End) NodesOf(int checkpoint) => (
        _checkpoints[checkpoint].FirstNode,
        checkpoint + 1 < _checkpointCount ? _checkpoints[checkpoint + 1].FirstNode : _nodeCount);

    public ReadOnlySpan<int> Slots(int node) => _slots.AsSpan(node * horizon, horizon);

    /// <summary>A lower bound on the elements lost after a node, once <see cref="Finish"/> has run.</summary>
    public int LaterLoss(int node) => _nodes[node].Total - _nodes[node].Past;

    public void AddCheckpoint(int position)
    {
        _workspace.Ensure(ref _checkpoints, _checkpointCount + 1L);
        _checkpoints[_checkpointCount++] = (position, _nodeCount);
    }

    public int AddNode(ReadOnlySpan<int> slots, int pastLoss)
    {
        _workspace.Ensure(ref _nodes, _nodeCount + 1L);
        _workspace.Ensure(ref _slots, (_nodeCount + 1L) * horizon);
        slots.CopyTo(_slots.AsSpan(_nodeCount * horizon));
        _nodes[_nodeCount] = (pastLoss, int.MaxValue);
        return _nodeCount++;
    }

    public void Link(int origin, int target, int pastLoss)
    {
        if (origin != NoOrigin)
        {
            _workspace.Ensure(ref _links, _linkCount + 1L);
            _links[_linkCount++] = (origin, target, pastLoss - _nodes[target].Past);
        }
    }

    /// <summary>
    /// Notes that a state from this origin was followed no further, and loses at least so many in all.
    /// </summary>
    public void End(int origin, long totalLoss)
    {
        if (origin != NoOrigin && totalLoss < _nodes[origin].Total)
        {
            _nodes[origin].Total = (int)totalLoss;
        }
    }

    public void Finish()
    {
        for (int link = _linkCount - 1; link >= 0; link--)
        {
            budget.Poll(link);
            (int origin, int target, int excess) = _links[link];
            End(origin, (long)_nodes[target].Total + excess);
        }
    }

    public void Dispose() => _workspace.Dispose();
}
