using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Alphabet;

/// <summary>
/// Finds the realiser of a permutation DAG that needs the fewest values, in O(n) and without recursion; see
/// docs/algorithms/alphabet-size.md for the proof.
/// <para>
/// A block is a run of positions whose ranks are consecutive too. From left to right, the shortest run of blocks that
/// ends at the current position and is itself a block is merged. That gives the substitution decomposition, with sums
/// split into pairs. Each merge then swaps the roles of position and rank among its parts if that saves values.
/// </para>
/// </summary>
internal ref struct SubstitutionDecomposition
{
    private const int BytesPerElement = 96;

    private readonly ReadOnlySpan<int> _ranks;
    private readonly Span<Element> _byRank;
    private readonly Span<Node> _nodes;
    private readonly Span<Block> _blocks;
    private readonly Span<Opening> _openings;
    private int _nodeCount;
    private int _blockCount;
    private int _openingCount;
    private int _rises;

    private SubstitutionDecomposition(
        ReadOnlySpan<int> ranks, Span<Element> byRank, Span<Node> nodes, Span<Block> blocks, Span<Opening> openings)
    {
        _ranks = ranks;
        _byRank = byRank;
        _nodes = nodes;
        _blocks = blocks;
        _openings = openings;
        _nodeCount = ranks.Length;
    }

    public static int AlphabetSize(ReadOnlySpan<int> ranks) => Solve(ranks, default, null, null).AlphabetSize;

    /// <summary>The number of merges, which is at most 1 exactly when the permutation is simple.</summary>
    public static int CountMerges(ReadOnlySpan<int> ranks, Budget? budget)
    {
        budget?.Reserve((long)BytesPerElement * ranks.Length, "the substitution decomposition");
        return Solve(ranks, default, null, budget).Merges;
    }

    public static Realiser BestRealiser(Realiser given, Budget budget)
    {
        long bytes = (long)BytesPerElement * given.Ranks.Length;
        budget.Reserve(bytes, "the substitution decomposition");
        var best = new Realiser(new int[given.Ranks.Length], new int[given.Ranks.Length]);
        Solve(given.Ranks, given.Order, best, budget);
        budget.Release(bytes);
        budget.Check();
        return best;
    }

    private static (int AlphabetSize, int Merges) Solve(
        ReadOnlySpan<int> ranks, ReadOnlySpan<int> order, Realiser? best, Budget? budget)
    {
        int count = ranks.Length;
        if (count == 0)
        {
            return (0, 0);
        }

        bool isShort = count <= Permutation.LongestOnStack;
        var decomposition = new SubstitutionDecomposition(
            ranks,
            isShort ? stackalloc Element[count] : new Element[count],
            isShort ? stackalloc Node[2 * count] : new Node[2 * count],
            isShort ? stackalloc Block[count] : new Block[count],
            isShort ? stackalloc Opening[count] : new Opening[count]);
        decomposition.FindEarlierNeighbours();
        for (int position = 0; position < count; position++)
        {
            budget?.Poll(position);
            decomposition.Append(position);
        }

        if (best is { } realiser)
        {
            decomposition.Arrange(order, realiser);
        }

        return (1 + decomposition._rises, decomposition._nodeCount - count);
    }

    // Unlinking the ranks from a sorted list, last position first, leaves each with its neighbours among earlier ones.
    private readonly void FindEarlierNeighbours()
    {
        for (int position = 0; position < _ranks.Length; position++)
        {
            int rank = _ranks[position];
            _byRank[rank] = new Element { Position = position, Below = rank - 1, Above = rank + 1 };
        }

        for (int position = _ranks.Length - 1; position > 0; position--)
        {
            Element element = _byRank[_ranks[position]];
            if (element.Below >= 0)
            {
                _byRank[element.Below].Above = element.Above;
            }

            if (element.Above < _ranks.Length)
            {
                _byRank[element.Above].Below = element.Below;
            }
        }
    }

    private void Append(int position)
    {
        int low = _ranks[position];
        int high = low;
        _blocks[_blockCount++] = new Block(position, position, low, high);
        while (_openingCount > 0)
        {
            ref Opening opening = ref _openings[_openingCount - 1];
            opening.Low = Math.Min(opening.Low, low);
            opening.High = Math.Max(opening.High, high);
            int start = _blocks[opening.FirstBlock].Start;
            Element first = _byRank[_ranks[start]];
            if (opening.High - opening.Low == position - start)
            {
                Merge(opening, position);
            }
            else if (first.Below < opening.Low && opening.High < first.Above)
            {
                // The ranks missing from this run are still to come, so no longer run is a block either.
                break;
            }

            (low, high) = (opening.Low, opening.High);
            _openingCount--;
        }

        Block last = _blocks[_blockCount - 1];
        _openings[_openingCount++] = new Opening { FirstBlock = _blockCount - 1, Low = last.Low, High = last.High };
    }

    private void Merge(Opening opening, int lastPosition)
    {
        ReadOnlySpan<Block> parts = _blocks[opening.FirstBlock.._blockCount];
        var whole = new Block(_nodeCount++, parts[0].Start, opening.Low, opening.High);
        int fallsByRank = 0;
        int fallsByPosition = 0;
        foreach (Block part in parts)
        {
            int end = part.Start + (part.High - part.Low);
            fallsByRank += part.High < whole.High && _byRank[part.High + 1].Position < part.Start ? 1 : 0;
            fallsByPosition += end < lastPosition && _ranks[end + 1] < part.Low ? 1 : 0;
        }

        bool swaps = fallsByPosition < fallsByRank;
        foreach (Block part in parts)
        {
            (int across, int up) = (part.Start - whole.Start, part.Low - whole.Low);
            _nodes[part.Node] = swaps ? new Node(whole.Node, up, across) : new Node(whole.Node, across, up);
        }

        _rises += Math.Min(fallsByRank, fallsByPosition);
        _blocks[opening.FirstBlock] = whole;
        _blockCount = opening.FirstBlock + 1;
    }

    // A parent is made after its parts, so going backwards turns offsets within parents into places in the whole.
    private readonly void Arrange(ReadOnlySpan<int> order, Realiser best)
    {
        _nodes[_nodeCount - 1] = default;
        for (int index = _nodeCount - 2; index >= 0; index--)
        {
            Node node = _nodes[index];
            Node parent = _nodes[node.Parent];
            _nodes[index] = node with { Position = parent.Position + node.Position, Rank = parent.Rank + node.Rank };
        }

        for (int position = 0; position < order.Length; position++)
        {
            best.Order[_nodes[position].Position] = order[position];
            best.Ranks[_nodes[position].Position] = _nodes[position].Rank;
        }
    }

    /// <summary>
    /// A block of the decomposition, and where it goes within its parent. The first n are the elements.
    /// </summary>
    private readonly record struct Node(int Parent, int Position, int Rank);

    /// <summary>A block not yet merged: it has the ranks Low..High at the positions from Start.</summary>
    private readonly record struct Block(int Node, int Start, int Low, int High);

    /// <summary>Where a rank stands, and the nearest ranks below and above it among the earlier positions.</summary>
    private struct Element
    {
        public int Position;
        public int Below;
        public int Above;
    }

    /// <summary>
    /// A block at which a longer one may start, with the extreme ranks from there to the next opening. It is dropped
    /// once those enclose a rank that stands further left.
    /// </summary>
    private struct Opening
    {
        public int FirstBlock;
        public int Low;
        public int High;
    }
}
