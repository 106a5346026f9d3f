using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>What dominance looks at in a state: its words and loss, its members, and the hubs that it fills.</summary>
internal readonly record struct StateSummary(ulong Partition, ulong Degrees, ulong Members, ulong Full, int Loss)
{
    /// <summary>
    /// Whether this state can stand in for another: it takes no more capacity, connects all that the other connects,
    /// has no block that the other's completion might miss, and loses no more, counting the hubs that it leaves out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Dominates(in StateSummary weak, StateLayout layout) =>
        ((((weak.Degrees | layout.Guards) - Degrees) & layout.Guards) == layout.Guards & Loss <= weak.Loss)
        && ConnectsAsWell(weak)
        && Loss + layout.WeightOf(weak.Full & ~Full & ~Members) <= weak.Loss;

    private bool ConnectsAsWell(in StateSummary weak)
    {
        ulong reached = 0;
        for (ulong rest = weak.Members; rest != 0;)
        {
            ulong block = Partitions.BlockOfFirst(weak.Partition, rest);
            ulong first = rest & (0 - rest);
            ulong cover = (Members & first) == 0 ? first : Partitions.BlockOfFirst(Partition, first);
            if ((block & ~cover) != 0)
            {
                return false;
            }

            reached |= cover;
            rest &= ~block;
        }

        return (Members & ~reached) == 0;
    }
}
