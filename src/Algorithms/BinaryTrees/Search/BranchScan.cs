using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>One edge in, and one edge of its cycle out. The excess moves to Target, or is gone.</summary>
internal readonly record struct EdgeSwap(int Linked, int Cut, int Target)
{
    public const int Nowhere = -1;
}

/// <summary>
/// Looks for ways to relieve a vertex that has too many tree edges. It walks the tree breadth first from there,
/// noting through which branch it came. An edge between two branches can replace the first edge of either, and a
/// branch that ends can be evicted. The cost is that of the ball explored, not of the tree.
/// </summary>
internal sealed class BranchScan(CapacityGraph graph, EditableTree tree, SearchDice dice, Effort effort)
{
    private readonly long[] _seenIn = new long[graph.VertexCount];
    private readonly int[] _branchOf = new int[graph.VertexCount];
    private readonly int[] _queue = new int[graph.VertexCount];
    private Branch[] _branches = [];
    private int[] _visits = [];
    private long _scan;
    private int _queued;
    private int _centre;
    private int _leastVisits;
    private int _ties;

    /// <summary>
    /// A swap that ends the excess, or else one that moves it to the vertex least visited, if any was seen.
    /// </summary>
    public EdgeSwap? Swap { get; private set; }

    /// <summary>The lightest branch that was seen whole, by its half at the centre.</summary>
    public (int Half, int Weight) Lightest { get; private set; }

    private bool HasCure => Swap?.Target == EdgeSwap.Nowhere;

    /// <summary>
    /// Explores <paramref name="least"/> vertices, or up to <paramref name="most"/> for want of a swap, or more for
    /// want of a branch that ends too.
    /// </summary>
    public void Explore(int centre, int least, int most, int[] visits)
    {
        int open = Begin(centre, visits);
        int next = 0;
        bool WantsMore() => Swap is null ? next < most || Lightest.Half < 0 : next < least;
        while (open > 1 && !HasCure && WantsMore())
        {
            int vertex = _queue[next++];
            ref Branch branch = ref _branches[_branchOf[vertex]];
            branch.Weight += graph.Weights[vertex];
            branch.Pending += Expand(vertex) - 1;
            ConsiderEdges(vertex, Math.Max(least, next), unseenBranch: -1);
            if (branch.Pending == 0)
            {
                open--;
                Lightest = branch.Weight < Lightest.Weight ? (branch.Half, branch.Weight) : Lightest;
            }
        }

        // With one branch left, every tree vertex not yet seen is known to be in it.
        for (int index = 0; open == 1 && index < next && !HasCure; index++)
        {
            if (_branches[_branchOf[_queue[index]]].Pending == 0)
            {
                ConsiderEdges(_queue[index], most, unseenBranch: _branchOf[_queue[next]]);
            }
        }
    }

    private int Begin(int centre, int[] visits)
    {
        ReadOnlySpan<int> halves = tree.UsedHalves(centre);
        if (_branches.Length < halves.Length)
        {
            _branches = new Branch[2 * halves.Length];
        }

        (_centre, _visits, _queued, _leastVisits) = (centre, visits, 0, int.MaxValue);
        (Swap, Lightest) = (null, (-1, int.MaxValue));
        _seenIn[centre] = ++_scan;
        for (int branch = 0; branch < halves.Length; branch++)
        {
            _branches[branch] = new Branch(halves[branch], Weight: 0, Pending: 1);
            Enqueue(graph.Across(halves[branch]), branch);
        }

        effort.Spend(halves.Length);
        return halves.Length;
    }

    private void Enqueue(int vertex, int branch)
    {
        (_seenIn[vertex], _branchOf[vertex]) = (_scan, branch);
        _queue[_queued++] = vertex;
    }

    private int Expand(int vertex)
    {
        ReadOnlySpan<int> halves = tree.UsedHalves(vertex);
        foreach (int half in halves)
        {
            if (_seenIn[graph.Across(half)] != _scan)
            {
                Enqueue(graph.Across(half), _branchOf[vertex]);
            }
        }

        return halves.Length - 1;
    }

    // A large hub shows only a sample of its edges, so that passing it stays cheap.
    private void ConsiderEdges(int vertex, int sample, int unseenBranch)
    {
        ReadOnlySpan<int> halves = tree.UnusedHalves(vertex);
        halves = halves.Length <= sample ? halves : halves.Slice(dice.Next(halves.Length - sample + 1), sample);
        effort.Spend(2 + halves.Length);
        foreach (int half in halves)
        {
            int other = graph.Across(half);
            int otherBranch = _seenIn[other] == _scan ? _branchOf[other] : unseenBranch;
            if (otherBranch >= 0 && otherBranch != _branchOf[vertex] && other != _centre && tree.Contains(other))
            {
                Consider(half, _branches[_branchOf[vertex]].Half, _branches[otherBranch].Half);
            }
        }
    }

    private void Consider(int half, int nearBranch, int farBranch)
    {
        (int near, int far) = (graph.Ends[half], graph.Across(half));
        (bool nearIsFull, bool farIsFull) = (tree.Room(near) <= 0, tree.Room(far) <= 0);

        // An end that starts its branch keeps its degree if that branch's first edge is the one to go.
        bool sparesNear = nearIsFull && graph.Across(nearBranch) == near;
        bool sparesFar = farIsFull && graph.Across(farBranch) == far;
        bool cutsNear = sparesNear == sparesFar ? dice.Next(2) == 0 : sparesNear;
        nearIsFull &= !(cutsNear && sparesNear);
        farIsFull &= !(!cutsNear && sparesFar);
        if (nearIsFull && farIsFull)
        {
            return;
        }

        int target = nearIsFull ? near : farIsFull ? far : EdgeSwap.Nowhere;
        int visits = target == EdgeSwap.Nowhere ? -1 : _visits[target];
        (_leastVisits, _ties) = visits < _leastVisits ? (visits, 0) : (_leastVisits, _ties);
        if (visits == _leastVisits && dice.Next(++_ties) == 0)
        {
            Swap = new EdgeSwap(half / 2, (cutsNear ? nearBranch : farBranch) / 2, target);
        }
    }

    private record struct Branch(int Half, int Weight, int Pending);
}
