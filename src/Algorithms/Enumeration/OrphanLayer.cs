using System.Numerics;
using System.Runtime.InteropServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// The permutations of one length, taken as the ends of longer ones and counted by their orphans: the elements that
/// find no parent among them. An element put in front adopts the lowest orphans above it, and is an orphan itself.
/// A word has a bit for each element, lowest value first, which is set for an orphan.
/// <para>
/// Each count is a sum over the layer before, so threads share nothing that they write. It is stored in as many 64-bit
/// limbs as the factorial of the length needs.
/// </para>
/// </summary>
internal sealed class OrphanLayer
{
    private const int GroupsPerTask = 64;

    private readonly int _length;
    private readonly int _limbs;
    private readonly OrphanIndex _index;
    private readonly ulong[] _counts;

    private OrphanLayer(int length, int mostOrphans, ulong[] buffer)
    {
        _length = length;
        _limbs = Limbs(length);
        _index = new OrphanIndex(length, mostOrphans);
        _counts = buffer;
    }

    /// <summary>The size of the buffer that a layer needs.</summary>
    public static long Cells(int length, int mostOrphans) => OrphanIndex.Count(length, mostOrphans) * Limbs(length);

    public static OrphanLayer First(ulong[] buffer)
    {
        buffer[0] = 1;
        return new OrphanLayer(1, 1, buffer);
    }

    public BigInteger CountWithOneOrphan() =>
        _counts.Take(_limbs).Reverse().Aggregate(BigInteger.Zero, (high, limb) => (high << 64) + limb);

    /// <summary>The layer with one more element in front.</summary>
    public OrphanLayer Extend(int arity, int mostOrphans, ulong[] buffer, Budget budget)
    {
        var next = new OrphanLayer(_length + 1, mostOrphans, buffer);
        int groups = next._index.GroupCount;
        budget.For((groups + GroupsPerTask - 1) / GroupsPerTask, task =>
        {
            List<int> sources = [];
            for (int group = task * GroupsPerTask; group < Math.Min(groups, (task + 1) * GroupsPerTask); group++)
            {
                budget.Check();
                for (int number = next._index.GroupStart(group); number < next._index.GroupStart(group + 1); number++)
                {
                    ListSources(next._index.WordAt(group, number), arity, sources);
                    Sum(CollectionsMarshal.AsSpan(sources), buffer.AsSpan(number * next._limbs, next._limbs));
                }
            }
        });
        return next;
    }

    private static int Limbs(int length)
    {
        BigInteger factorial =
            Enumerable.Range(1, length).Aggregate(BigInteger.One, (product, factor) => product * factor);
        return (int)((factorial.GetBitLength() + 63) / 64);
    }

    // Any orphan may be the new element. Those that it adopted lie between it and the next orphan, and only the highest
    // orphan can have had room to spare.
    private void ListSources(ulong word, int arity, List<int> sources)
    {
        sources.Clear();
        for (ulong rest = word; rest != 0;)
        {
            int place = BitOperations.TrailingZeroCount(rest);
            rest &= rest - 1;
            int gap = (rest == 0 ? _length + 1 : BitOperations.TrailingZeroCount(rest)) - place - 1;
            ulong without = (word & ((1UL << place) - 1)) | (rest >> 1);
            for (int adopted = rest == 0 ? 0 : arity; adopted <= Math.Min(arity, gap); adopted++)
            {
                ListAdoptions(without, place, gap, adopted, sources);
            }
        }
    }

    private void ListAdoptions(ulong without, int place, int gap, int adopted, List<int> sources)
    {
        for (ulong subset = (1UL << adopted) - 1; subset >> gap == 0; subset = NextOfSameSize(subset))
        {
            // The lowest element is always an orphan.
            ulong source = without | (subset << place);
            if ((source & 1) != 0)
            {
                sources.Add(_index.NumberOf(source));
            }
        }
    }

    // Gosper's trick. The empty set has no successor.
    private static ulong NextOfSameSize(ulong subset)
    {
        ulong carried = subset + (subset & (0 - subset));
        ulong lowered = (subset ^ carried) >> (BitOperations.TrailingZeroCount(subset) + 2);
        return subset == 0 ? ulong.MaxValue : carried | lowered;
    }

    private void Sum(ReadOnlySpan<int> sources, Span<ulong> total)
    {
        ulong carry = 0;
        for (int limb = 0; limb < total.Length; limb++)
        {
            ulong sum = carry;
            carry = 0;
            foreach (int source in limb < _limbs ? sources : [])
            {
                ulong term = _counts[(source * _limbs) + limb];
                sum += term;
                carry += sum < term ? 1UL : 0UL;
            }

            total[limb] = sum;
        }
    }
}
