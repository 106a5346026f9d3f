using System.Numerics;
using HeapLang.Algorithms.Enumeration;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms;

/// <summary>Counts heapable permutations without listing them.</summary>
public static class HeapableCount
{
    /// <summary>
    /// The number of permutations of a given length that fit a heap with at most <paramref name="arity"/> children to a
    /// node. For binary heaps that is OEIS A336282, and time and memory grow about 1.62 times with each further
    /// element. A length that cannot fit in memory is refused at once.
    /// </summary>
    /// <exception cref="LimitExceededException">Time or memory ran out.</exception>
    public static BigInteger Permutations(int length, int arity = 2, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        return Count(length, arity, new Budget(options));
    }

    /// <summary>
    /// Builds the permutations from the last element to the first, an <see cref="OrphanLayer"/> for each length.
    /// See docs/algorithms/counting.md.
    /// </summary>
    private static BigInteger Count(int length, int arity, Budget budget)
    {
        // With one child to a node, only the rising permutation fits.
        if (length <= 1 || arity == 1)
        {
            return BigInteger.One;
        }

        string purpose = $"counting the heapable permutations of length {length}";
        if (length > OrphanIndex.LongestWord)
        {
            throw budget.TooLarge($"{purpose} would pass the memory limit");
        }

        // Each element still to come adopts at most `arity` orphans and is one itself, and one orphan is the root.
        int MostOrphans(int suffix) => (int)Math.Min(suffix, 1 + ((length - suffix) * (arity - 1L)));
        long[] cells =
            [.. Enumerable.Range(1, length).Select(suffix => OrphanLayer.Cells(suffix, MostOrphans(suffix)))];
        if (cells.Max() > Array.MaxLength)
        {
            throw budget.TooLarge($"{purpose} would pass the memory limit");
        }

        // Two buffers take turns, so the peak is known before any work is done.
        budget.Reserve((2 * sizeof(ulong) * cells.Max()) + (2 * OrphanIndex.Bytes(length)), purpose);
        ulong[][] buffers = [new ulong[cells.Max()], new ulong[cells.Max()]];
        OrphanLayer layer = OrphanLayer.First(buffers[1]);
        for (int suffix = 2; suffix <= length; suffix++)
        {
            layer = layer.Extend(arity, MostOrphans(suffix), buffers[suffix % 2], budget);
        }

        return layer.CountWithOneOrphan();
    }
}
