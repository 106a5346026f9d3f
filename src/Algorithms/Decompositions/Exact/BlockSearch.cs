using System.Runtime.CompilerServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Decides whether a connected graph has width at most k, in time that grows with the number of parts that do.
/// A block is a connected set with its neighbours, its separator. Of the components that have all of a separator as
/// neighbours, the one with the least vertex is outbound and the rest are inbound. An inbound block is solved once a
/// bag (a potential maximal clique of at most k + 1 vertices) splits it into solved blocks. Bags are found by uniting
/// the separators of solved blocks, and each union so far is kept as the outbound block that it leaves.
/// Source: Tamaki, Positive-instance driven dynamic programming for treewidth (2017).
/// </summary>
internal sealed class BlockSearch<TSet> : IBlockSearch
    where TSet : struct, IVertexSet<TSet>
{
    private readonly SetGraph<TSet> _graph;
    private readonly int _width;
    private readonly Effort _effort;
    private readonly MemoryLease _memory;
    private readonly SolvedBlocks<TSet> _solved;
    private readonly BlockSieve<TSet>[] _outboundByRoom;

    // The separators of outbound blocks, and the bags. No set is both.
    private readonly HashSet<TSet> _known = [];
    private readonly List<(TSet Component, TSet Separator)> _around = [];
    private readonly (TSet Component, TSet Separator)[] _blocks;
    private int _seeded;

    public BlockSearch(SetGraph<TSet> graph, int width, Effort effort)
    {
        _graph = graph;
        _width = width;
        _effort = effort;
        _memory = new MemoryLease(effort.Budget, $"the search for a decomposition of width {width}");
        _solved = new SolvedBlocks<TSet>(graph, _memory);
        _blocks = new (TSet, TSet)[graph.VertexCount];
        _outboundByRoom = new BlockSieve<TSet>[width + 1];
        for (int room = 0; room <= width; room++)
        {
            _outboundByRoom[room] = new BlockSieve<TSet>(graph.VertexCount, room, _memory);
        }
    }

    public Verdict Advance(long stop, BagSequence bags)
    {
        for (; _seeded < _graph.VertexCount; _seeded++)
        {
            TryBag(_graph.Neighbours(_seeded) | TSet.Of(_seeded), _graph.All, 0);
        }

        while (!_solved.HasRoot && _solved.TryTakeLargest(out TSet component, out TSet separator))
        {
            Combine(component, separator);
            if (_effort.Spent > stop)
            {
                return Verdict.Open;
            }
        }

        _solved.AddBagsTo(bags);
        return _solved.HasRoot ? Verdict.Fits : Verdict.TooWide;
    }

    public void Dispose() => _memory.Dispose();

    private static long StepsPerSet => (TSet.Capacity + 127) / 128;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Combine(TSet component, TSet separator)
    {
        Span<int> members = stackalloc int[separator.Count];
        int count = 0;
        for (TSet rest = separator; !rest.IsEmpty; rest = rest.WithoutFirst)
        {
            members[count++] = rest.First;
        }

        _around.Clear();
        foreach (BlockSieve<TSet> sieve in _outboundByRoom)
        {
            _effort.Spend(2 + sieve.FindAround(component, members, _around));
        }

        TryUnion(separator, _graph.All - component, (component, separator));
        _effort.Spend(16 * StepsPerSet * _around.Count);
        foreach ((TSet outbound, TSet union) in _around)
        {
            if (!(union - separator).IsEmpty && (union | separator).Count <= _width + 1)
            {
                TryUnion(union | separator, outbound - component, (component, separator));
            }
        }
    }

    // A component with all of the union as neighbours can lie only within the given set.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryUnion(TSet union, TSet within, (TSet Component, TSet Separator) solved)
    {
        if (_known.Contains(union))
        {
            return;
        }

        _blocks[0] = solved;
        int count = 1;
        if (Split(union, within - union, ref count))
        {
            TryBag(union, _graph.All - within - solved.Component, count);
        }
        else if (union.Count <= _width)
        {
            AddOutbound(_blocks[count].Component, union);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOutbound(TSet component, TSet separator)
    {
        Remember(separator);
        _effort.Spend(32 + component.Count);
        _outboundByRoom[_width + 1 - separator.Count].Add(component, separator);
        for (TSet rest = separator; !rest.IsEmpty; rest = rest.WithoutFirst)
        {
            TSet bag = separator | (_graph.Neighbours(rest.First) & component);
            int count = 0;
            if (bag.Count <= _width + 1 && !_known.Contains(bag) && Split(bag, component - bag, ref count))
            {
                TryBag(bag, _graph.All - component, count);
            }
        }
    }

    // The first blocks of the bag are listed already, and the others lie in the rest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryBag(TSet bag, TSet rest, int count)
    {
        if (bag.Count <= _width + 1
            && Split(bag, rest - bag, ref count)
            && _graph.IsCliquish(bag, _blocks.AsSpan(0, count)))
        {
            Remember(bag);
            _effort.Spend((64 + (count * (16L + count))) * StepsPerSet);
            _solved.Offer(bag, _blocks.AsSpan(0, count));
        }
    }

    // Lists the blocks within a set. Stops with false, and leaves it at _blocks[count], at one next to the whole cut.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Split(TSet cut, TSet within, ref int count)
    {
        _effort.Spend((8 + within.Count) * StepsPerSet);
        for (; !within.IsEmpty; within -= _blocks[count++].Component)
        {
            _blocks[count] = _graph.FirstBlock(within);
            if (_blocks[count].Separator.Equals(cut))
            {
                return false;
            }
        }

        return true;
    }

    private void Remember(TSet set)
    {
        if (_known.Add(set) && _known.Count % 256 == 0)
        {
            _memory.Grow(256L * 3 * (12 + Unsafe.SizeOf<TSet>()));
        }
    }
}
