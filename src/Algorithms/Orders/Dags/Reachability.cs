using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>
/// Transitive closure and reduction of listed arcs. The topological order is cut into blocks; for one block at a time,
/// bit rows carry "has this ancestor in the block" down to the descendants. O(V·A / word size) time at worst, and O(V)
/// memory beside the result.
/// </summary>
internal sealed class Reachability
{
    private const int MostWordsPerRow = 16;

    private readonly ListedArcs _arcs;
    private readonly Budget _budget;
    private readonly int[] _order;
    private readonly int[] _positionOf;
    private readonly int _wordsPerRow;
    private readonly ulong[] _rows;
    private readonly bool[] _isWaiting;
    private bool _isStopped;

    private Reachability(ListedArcs arcs, Budget budget)
    {
        _arcs = arcs;
        _budget = budget;
        _wordsPerRow = Math.Min(MostWordsPerRow, (arcs.VertexCount / 64) + 1);
        budget.Reserve(arcs.VertexCount * ((8L * _wordsPerRow) + 9), "the table of ancestors");
        _order = [.. arcs.TopologicalOrder];
        _positionOf = Permutation.Inverse(_order);
        _rows = new ulong[(long)_order.Length * _wordsPerRow];
        _isWaiting = new bool[_order.Length];
    }

    // Sees a vertex's ancestors in the block that starts at a position, and must leave all of them in the row.
    private delegate void RowVisitor(int vertex, int blockStart, Span<ulong> ancestors);

    private int BlockSize => 64 * _wordsPerRow;

    public static List<(int, int)> Closure(ListedArcs arcs, Budget budget)
    {
        var reachability = new Reachability(arcs, budget);
        var buffer = new ArcBuffer(budget, "the closure");

        // Counting first refuses a huge closure before any of it is allocated.
        long count = 0;
        reachability.Sweep(withParents: true, (_, _, ancestors) => buffer.RequireRoom(count += CountBits(ancestors)));
        buffer.MakeRoom(count);
        reachability.Sweep(withParents: true, (vertex, blockStart, ancestors) =>
        {
            for (int word = 0; word < ancestors.Length; word++)
            {
                for (ulong bits = ancestors[word]; bits != 0; bits &= bits - 1)
                {
                    int position = blockStart + (64 * word) + BitOperations.TrailingZeroCount(bits);
                    buffer.Add(vertex, reachability._order[position]);
                }
            }
        });
        return buffer.Arcs;
    }

    public static List<(int, int)> Reduction(ListedArcs arcs, Budget budget)
    {
        var reachability = new Reachability(arcs, budget);
        var buffer = new ArcBuffer(budget, "the reduction");
        reachability.Sweep(withParents: false, (vertex, blockStart, ancestors) =>
        {
            foreach (int parent in arcs.Parents[vertex])
            {
                int bit = reachability._positionOf[parent] - blockStart;
                if (bit >= 0 && bit < reachability.BlockSize && (ancestors[bit / 64] & (1UL << bit)) == 0)
                {
                    buffer.Add(vertex, parent);
                    ancestors[bit / 64] |= 1UL << bit;
                }
            }
        });
        return buffer.Arcs;
    }

    /// <summary>Two arcs in a row that no third arc spans, or null when the arcs are transitive.</summary>
    public static (int Child, int Parent, int Grandparent)? FindMissingArc(ListedArcs arcs, Budget budget)
    {
        var reachability = new Reachability(arcs, budget);
        (int, int, int)? missing = null;
        reachability.Sweep(withParents: true, (vertex, blockStart, ancestors) =>
        {
            // Vertices come parents first, so the first one with too few parents lacks a grandparent.
            if (CountBits(ancestors) > reachability.CountParentsInBlock(vertex, blockStart))
            {
                missing = FindMissingGrandparent(arcs, vertex);
                reachability._isStopped = true;
            }
        });
        return missing;
    }

    private static (int, int, int) FindMissingGrandparent(ListedArcs arcs, int child)
    {
        HashSet<int> parents = [.. arcs.Parents[child]];
        return arcs.Parents[child].ToArray()
            .SelectMany(parent => arcs.Parents[parent].ToArray(), (parent, grandparent) => (child, parent, grandparent))
            .First(path => !parents.Contains(path.grandparent));
    }

    private static int CountBits(ReadOnlySpan<ulong> row)
    {
        int count = 0;
        foreach (ulong word in row)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    private Span<ulong> Row(int position) => _rows.AsSpan(position * _wordsPerRow, _wordsPerRow);

    private int CountParentsInBlock(int vertex, int blockStart)
    {
        int count = 0;
        foreach (int parent in _arcs.Parents[vertex])
        {
            count += (uint)(_positionOf[parent] - blockStart) < (uint)BlockSize ? 1 : 0;
        }

        return count;
    }

    // Without parents, a row holds only the ancestors that are two or more arcs away, and the sweep of a block ends
    // at the block's last child.
    private void Sweep(bool withParents, RowVisitor visit)
    {
        for (int blockStart = 0; blockStart < _order.Length && !_isStopped; blockStart += BlockSize)
        {
            _budget.Check();
            int lastChild = WakeChildren(blockStart, withParents);
            int end = withParents ? _order.Length : lastChild + 1;
            int position = blockStart;
            while (!_isStopped && _isWaiting.AsSpan(position..end).IndexOf(true) is var skipped and >= 0)
            {
                position += skipped;
                visit(_order[position], blockStart, Row(position));
                PassDown(position, end);
            }
        }
    }

    private int WakeChildren(int blockStart, bool withParents)
    {
        int lastChild = blockStart;
        for (int bit = 0; bit < Math.Min(BlockSize, _order.Length - blockStart); bit++)
        {
            foreach (int child in _arcs.Children[_order[blockStart + bit]])
            {
                int position = _positionOf[child];
                _isWaiting[position] = true;
                Row(position)[bit / 64] |= withParents ? 1UL << bit : 0;
                lastChild = Math.Max(lastChild, position);
            }
        }

        return lastChild;
    }

    private void PassDown(int position, int end)
    {
        Span<ulong> ancestors = Row(position);
        foreach (int child in _arcs.Children[_order[position]])
        {
            if (_positionOf[child] < end)
            {
                _isWaiting[_positionOf[child]] = true;
                Span<ulong> row = Row(_positionOf[child]);
                for (int word = 0; word < row.Length; word++)
                {
                    row[word] |= ancestors[word];
                }
            }
        }

        _isWaiting[position] = false;
        ancestors.Clear();
    }
}
