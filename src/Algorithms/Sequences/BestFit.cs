using System.Runtime.InteropServices;

namespace HeapLang.Algorithms;

/// <summary>
/// The free slots of growing heaps, handed out by best fit: an element goes under the largest value that is not above
/// it. That leaves slots at least as useful as any other choice does, so it places whatever can be placed (Byers,
/// Heeringa, Mitzenmacher and Zervas). Each step takes O(log₆₄ k) for k ranks.
/// </summary>
internal sealed class BestFit
{
    public const int NoParent = -1;

    private const int PollMask = (1 << 14) - 1;

    private readonly int[] _ranks;
    private readonly int _arity;
    private readonly Budget? _budget;
    private readonly RankSet _open;

    // The elements of one rank that have a free slot form a stack: its top, and for each element the next one.
    private readonly int[] _latest;
    private readonly (int Free, int Next)[] _nodes;

    public BestFit(int[] ranks, int arity, Budget? budget)
    {
        int rankCount = ranks.Length == 0 ? 0 : ranks.Max() + 1;
        budget?.Reserve((8L * ranks.Length) + (5L * rankCount), "the free slots");
        (_ranks, _arity, _budget) = (ranks, arity, budget);
        _open = new RankSet(rankCount);
        _latest = new int[rankCount];
        Array.Fill(_latest, NoParent);
        _nodes = GC.AllocateUninitializedArray<(int, int)>(ranks.Length);
    }

    /// <summary>Arranges the elements at <paramref name="positions"/>, which must be heapable, as a heap.</summary>
    public static Heap Arrange(int[] ranks, int[] positions, int arity)
    {
        var slots = new BestFit(ranks, arity, null);
        int[] parents = Array.ConvertAll(positions, slots.Place);
        return ToHeap(positions, parents);
    }

    /// <summary>Wraps two arrays, which nobody may change afterwards.</summary>
    public static Heap ToHeap(int[] positions, int[] parents) =>
        new(ImmutableCollectionsMarshal.AsImmutableArray(positions), ImmutableCollectionsMarshal.AsImmutableArray(parents));

    /// <summary>Adds an element, as a root if nothing fits, and gives its parent's position.</summary>
    public int Place(int position)
    {
        int parent = Take(position);
        Offer(position);
        return parent;
    }

    /// <summary>Uses up the best slot for an element, and gives its owner's position or <see cref="NoParent"/>.</summary>
    public int Take(int position)
    {
        if ((position & PollMask) == 0)
        {
            _budget?.Check();
        }

        int rank = _open.AtOrBelow(_ranks[position]);
        if (rank < 0)
        {
            return NoParent;
        }

        int parent = _latest[rank];
        if (--_nodes[parent].Free == 0 && (_latest[rank] = _nodes[parent].Next) == NoParent)
        {
            _open.Remove(rank);
        }

        return parent;
    }

    /// <summary>Adds the slots of an element.</summary>
    public void Offer(int position)
    {
        int rank = _ranks[position];
        _nodes[position] = (_arity, _latest[rank]);
        _latest[rank] = position;
        _open.Add(rank);
    }
}
