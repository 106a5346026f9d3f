using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Holds blocks (a component A and its neighbours S) whose S can take the same number of further vertices, and finds
/// those that fit around another block (C, T): C lies in A, and S has room for T. The table is stored by vertex, one
/// bit for each block, so that a query tests 256 blocks with a few vector operations for each vertex of T.
/// </summary>
internal sealed class BlockSieve<TSet>(int vertexCount, int room, MemoryLease memory)
    where TSet : struct, IVertexSet<TSet>
{
    private const int PageBlocks = 256;
    private const int PageWords = PageBlocks / 64;
    private const int MostCounted = 15;

    // In each page, the column of a vertex marks the blocks with it in A, and a second column those with it in S.
    private readonly List<ulong[]> _pages = [];
    private readonly List<(TSet Component, TSet Separator)> _blocks = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(TSet component, TSet separator)
    {
        int place = _blocks.Count % PageBlocks;
        if (place == 0)
        {
            memory.Grow((16L * PageWords * vertexCount) + (4L * PageBlocks * Unsafe.SizeOf<TSet>()));
            _pages.Add(new ulong[2 * PageWords * vertexCount]);
        }

        ulong[] page = _pages[^1];
        for (TSet rest = component; !rest.IsEmpty; rest = rest.WithoutFirst)
        {
            page[(rest.First * PageWords) + (place >> 6)] |= 1UL << place;
        }

        for (TSet rest = separator; !rest.IsEmpty; rest = rest.WithoutFirst)
        {
            page[((vertexCount + rest.First) * PageWords) + (place >> 6)] |= 1UL << place;
        }

        _blocks.Add((component, separator));
    }

    /// <summary>Adds the blocks that fit around a block to <paramref name="found"/>. Returns the steps taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long FindAround(TSet component, ReadOnlySpan<int> separator, List<(TSet Component, TSet Separator)> found)
    {
        long steps = 0;
        for (int index = 0; index < _pages.Count; index++)
        {
            Vector256<ulong> fitting = WithRoom(_pages[index], separator, ref steps);
            for (TSet rest = component; !rest.IsEmpty && fitting != Vector256<ulong>.Zero; rest = rest.WithoutFirst)
            {
                fitting &= Column(_pages[index], rest.First);
                steps++;
            }

            for (int word = 0; word < PageWords && fitting != Vector256<ulong>.Zero; word++)
            {
                for (ulong bits = fitting[word]; bits != 0; bits &= bits - 1)
                {
                    found.Add(_blocks[(index * PageBlocks) + (word * 64) + BitOperations.TrailingZeroCount(bits)]);
                }
            }
        }

        return steps;
    }

    // Counts down the room of all blocks of a page at once, in four bit planes. More room than that is not tested.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<ulong> WithRoom(ulong[] page, ReadOnlySpan<int> separator, ref long steps)
    {
        Vector256<ulong> fitting = Vector256<ulong>.AllBitsSet;
        if (room > MostCounted || room >= separator.Length)
        {
            return fitting;
        }

        Vector256<ulong> ones = Plane(0), twos = Plane(1), fours = Plane(2), eights = Plane(3);
        for (int index = 0; index < separator.Length && fitting != Vector256<ulong>.Zero; index++)
        {
            Vector256<ulong> borrow = ~Column(page, vertexCount + separator[index]);
            ones ^= borrow;
            borrow &= ones;
            twos ^= borrow;
            borrow &= twos;
            fours ^= borrow;
            borrow &= fours;
            eights ^= borrow;
            fitting &= ~(borrow & eights);
            steps++;
        }

        return fitting;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<ulong> Plane(int bit) => Vector256.Create(0 - (ulong)(room >> bit & 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Column(ulong[] page, int column) => Vector256.Create(page, column * PageWords);
}
