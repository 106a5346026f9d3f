using System.Runtime.CompilerServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// The inbound blocks that the <see cref="BlockSearch{TSet}"/> has solved, each with its top bag, and the bags that
/// still wait for a block below them.
/// </summary>
internal sealed class SolvedBlocks<TSet>(SetGraph<TSet> graph, MemoryLease memory)
    where TSet : struct, IVertexSet<TSet>
{
    private readonly Dictionary<TSet, Candidate> _solved = [];
    private readonly Dictionary<TSet, Candidate> _waiting = [];
    private readonly Stack<Candidate> _woken = [];
    private readonly PriorityQueue<Candidate, long> _unused = new();
    private Candidate? _root;

    /// <summary>Whether the whole graph is solved.</summary>
    public bool HasRoot => _root is not null;

    /// <summary>Takes a bag, with all the blocks that it leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(TSet bag, ReadOnlySpan<(TSet Component, TSet Separator)> blocks)
    {
        TSet outlet = Outlet(bag, blocks);
        TSet component = bag - outlet;
        Span<int> below = stackalloc int[blocks.Length];
        int count = 0;
        for (int index = 0; index < blocks.Length; index++)
        {
            if (!(blocks[index].Separator - outlet).IsEmpty)
            {
                component |= blocks[index].Component;
                below[count++] = index;
            }
        }

        if (!_solved.ContainsKey(component))
        {
            memory.Grow(160 + ((7L + count) * Unsafe.SizeOf<TSet>()));
            var parts = new TSet[count];
            for (int index = 0; index < count; index++)
            {
                parts[index] = blocks[below[index]].Component;
            }

            Settle(new Candidate(bag, component, outlet, parts));
        }
    }

    /// <summary>A solved block that was not taken before. Large ones come first, since they lead to the root.</summary>
    public bool TryTakeLargest(out TSet component, out TSet separator)
    {
        bool isFound = _unused.TryDequeue(out Candidate? block, out _);
        (component, separator) = isFound ? (block!.Component, block.Outlet) : default;
        return isFound;
    }

    /// <summary>Adds the bags below the root, if there is one, children first.</summary>
    public void AddBagsTo(BagSequence bags)
    {
        List<Candidate> parentsFirst = _root is null ? [] : [_root];
        for (int index = 0; index < parentsFirst.Count; index++)
        {
            foreach (TSet part in parentsFirst[index].Parts)
            {
                parentsFirst.Add(_solved[part]);
            }
        }

        for (int index = parentsFirst.Count - 1; index >= 0; index--)
        {
            bags.Add(graph.Names(parentsFirst[index].Bag));
        }
    }

    // The separators of the outbound blocks of a bag are nested. The largest faces the root.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TSet Outlet(TSet bag, ReadOnlySpan<(TSet Component, TSet Separator)> blocks)
    {
        TSet outlet = default;
        foreach ((TSet component, TSet separator) in blocks)
        {
            TSet rivals = bag - separator;
            foreach ((TSet other, TSet otherSeparator) in blocks)
            {
                if (!(otherSeparator - separator).IsEmpty || otherSeparator.Equals(separator))
                {
                    rivals |= other;
                }
            }

            if (rivals.First == component.First)
            {
                outlet |= separator;
            }
        }

        return outlet;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(Candidate offered)
    {
        _woken.Push(offered);
        while (_woken.TryPop(out Candidate? candidate))
        {
            while (candidate.SolvedParts < candidate.Parts.Length
                && _solved.ContainsKey(candidate.Parts[candidate.SolvedParts]))
            {
                candidate.SolvedParts++;
            }

            if (candidate.SolvedParts < candidate.Parts.Length)
            {
                TSet missing = candidate.Parts[candidate.SolvedParts];
                _waiting.TryGetValue(missing, out candidate.NextWaiting);
                _waiting[missing] = candidate;
            }
            else if (candidate.Outlet.IsEmpty)
            {
                _root ??= candidate;
            }
            else if (_solved.TryAdd(candidate.Component, candidate))
            {
                _unused.Enqueue(candidate, _solved.Count - ((long)candidate.Component.Count << 32));
                _waiting.Remove(candidate.Component, out Candidate? waiting);
                for (; waiting is not null; waiting = waiting.NextWaiting)
                {
                    _woken.Push(waiting);
                }
            }
        }
    }

    /// <summary>A bag that solves a component once the parts below it are solved.</summary>
    private sealed class Candidate(TSet bag, TSet component, TSet outlet, TSet[] parts)
    {
        public readonly TSet Bag = bag;
        public readonly TSet Component = component;
        public readonly TSet Outlet = outlet;
        public readonly TSet[] Parts = parts;
        public int SolvedParts;
        public Candidate? NextWaiting;
    }
}
