using System.Numerics;
using System.Runtime.InteropServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sequences.Pruning;

/// <summary>
/// Dominance tests on a vector of rows at once. For each column and value, a bit set holds the rows of a block that are
/// at most that value there; the dominators of a row are the intersection of one set for each column. With F rows of m
/// slots and vectors of b bits, that takes O(F² m / b). The first dominator wins, on any vector width and thread count.
/// </summary>
internal sealed class DominanceIndex(int largestSlot, Workspace workspace)
{
    private const int RowsPerThread = 8192;

    private int[] _codeOfSlot = [];
    private int[] _distinct = [];

    // Each slot of each row as the number of its bit set, and where the sets of each column start.
    private int[] _codes = [];
    private int[] _columnStarts = [];
    private Vector<ulong>[] _sets = [];
    private int _width;
    private int _count;

    private static int BlockRows => 64 * Vector<ulong>.Count;

    /// <summary>
    /// Takes the rows of <paramref name="slots"/> in this order. A row's index in it is called its place.
    /// </summary>
    public void Load(int[] slots, int width, ReadOnlySpan<int> order)
    {
        (_width, _count) = (width, order.Length);
        workspace.Ensure(ref _codeOfSlot, largestSlot + 1L);
        workspace.Ensure(ref _distinct, _count);
        workspace.Ensure(ref _codes, (long)_count * width);
        workspace.Ensure(ref _columnStarts, width + 1L);
        for (int place = 0; place < order.Length; place++)
        {
            slots.AsSpan(order[place] * width, width).CopyTo(_codes.AsSpan(place * width));
        }

        for (int column = 0; column < width; column++)
        {
            workspace.Budget.Check();
            _columnStarts[column + 1] = Encode(column, _columnStarts[column]);
        }
    }

    /// <summary>
    /// Notes, for each place from <paramref name="firstTested"/>, the first judge before it that dominates.
    /// </summary>
    public void FindDominators(int judges, int firstTested, int[] order, int[] dominators)
    {
        int threads = Math.Clamp((_count - firstTested) / RowsPerThread, 1, workspace.Budget.Threads);
        int setCount = _columnStarts[_width];
        workspace.Ensure(ref _sets, (long)threads * setCount);
        workspace.Budget.For(threads, thread =>
        {
            Span<Vector<ulong>> sets = _sets.AsSpan(thread * setCount, setCount);
            for (int block = 0; block < judges; block += BlockRows)
            {
                workspace.Budget.Check();
                Fill(sets, block, Math.Min(judges, block + BlockRows));

                // Each thread has the places of one remainder.
                int first = Math.Max(block, firstTested);
                for (int place = first - (first % threads) + thread; place < _count; place += threads)
                {
                    if (place >= first && dominators[order[place]] == SlotDominance.Undominated
                        && FirstInBlock(sets, place) is >= 0 and int offset && block + offset < place)
                    {
                        dominators[order[place]] = order[block + offset];
                    }
                }
            }
        });
    }

    /// <summary>
    /// Replaces a column's slots by their ranks, counted from <paramref name="first"/>, and gives the next.
    /// </summary>
    private int Encode(int column, int first)
    {
        Span<int> codes = _codes.AsSpan(0, _count * _width);
        int distinctCount = 0;
        for (int cell = column; cell < codes.Length; cell += _width)
        {
            if (_codeOfSlot[codes[cell]] == 0)
            {
                _codeOfSlot[codes[cell]] = 1;
                _distinct[distinctCount++] = codes[cell];
            }
        }

        Span<int> distinct = _distinct.AsSpan(0, distinctCount);
        distinct.Sort();
        for (int rank = 0; rank < distinct.Length; rank++)
        {
            _codeOfSlot[distinct[rank]] = first + rank;
        }

        for (int cell = column; cell < codes.Length; cell += _width)
        {
            codes[cell] = _codeOfSlot[codes[cell]];
        }

        foreach (int slot in distinct)
        {
            _codeOfSlot[slot] = 0;
        }

        return first + distinctCount;
    }

    private void Fill(Span<Vector<ulong>> sets, int firstPlace, int endPlace)
    {
        sets.Clear();
        Span<ulong> words = MemoryMarshal.Cast<Vector<ulong>, ulong>(sets);
        for (int offset = 0; offset < endPlace - firstPlace; offset++)
        {
            foreach (int code in _codes.AsSpan((firstPlace + offset) * _width, _width))
            {
                words[(code * Vector<ulong>.Count) + (offset >> 6)] |= 1UL << offset;
            }
        }

        for (int column = 0; column < _width; column++)
        {
            Vector<ulong> atMost = Vector<ulong>.Zero;
            foreach (ref Vector<ulong> set in sets[_columnStarts[column].._columnStarts[column + 1]])
            {
                set = atMost |= set;
            }
        }
    }

    private int FirstInBlock(ReadOnlySpan<Vector<ulong>> sets, int place)
    {
        Vector<ulong> rows = Vector<ulong>.AllBitsSet;
        foreach (int code in _codes.AsSpan(place * _width, _width))
        {
            rows &= sets[code];
        }

        if (rows == Vector<ulong>.Zero)
        {
            return -1;
        }

        int word = Vector.IndexOfWhereAllBitsSet(Vector.GreaterThan(rows, Vector<ulong>.Zero));
        return (word << 6) + BitOperations.TrailingZeroCount(rows[word]);
    }
}
