using System.Numerics;
using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// A partition of some of 15 slots, in one word. Slot i has bits 4i..4i+3, which hold 0 when it is in no block, and
/// otherwise 1 + the first slot of its block. A set of slots is a word with bit 4i set for each member.
/// </summary>
internal static class Partitions
{
    private const ulong AllSlots = 0x1111_1111_1111_1111;

    public static ulong Only(int slot) => 1UL << (4 * slot);

    public static ulong Below(int slot) => (Only(slot) - 1) & AllSlots;

    public static int First(ulong slots) => BitOperations.TrailingZeroCount(slots) >> 2;

    public static int LabelOf(ulong blocks, int slot) => (int)(blocks >> (4 * slot)) & 15;

    /// <summary>The slots that are in any block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Members(ulong blocks)
    {
        blocks |= blocks >> 2;
        return (blocks | (blocks >> 1)) & AllSlots;
    }

    /// <summary>The block of the first of <paramref name="slots"/>, which must be in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong BlockOfFirst(ulong blocks, ulong slots) =>
        Members(blocks ^ (((blocks >> BitOperations.TrailingZeroCount(slots)) & 15) * AllSlots)) ^ AllSlots;

    /// <summary>The partition with the one given block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ulong block) => block * (ulong)(First(block) + 1);

    /// <summary>In each slot's bits, how many of the given slots come up to and with it.</summary>
    public static ulong CountsUpTo(ulong slots) => slots * AllSlots;

    /// <summary>The number of members less the number of blocks: the edges of a forest that connects as much.</summary>
    public static int Links(ulong blocks) =>
        BitOperations.PopCount(Members(blocks) & Members(blocks ^ CountsUpTo(AllSlots)));

    /// <summary>The finest partition that connects all that either of two does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Fuse(ulong few, ulong blocks)
    {
        for (ulong rest = Members(few); rest != 0;)
        {
            ulong block = BlockOfFirst(few, rest);
            rest &= ~block;
            for (ulong shared = block & Members(blocks); shared != 0;)
            {
                ulong met = BlockOfFirst(blocks, shared);
                block |= met;
                shared &= ~met;
            }

            blocks = (blocks & ~(block * 15)) | Of(block);
        }

        return blocks;
    }

    /// <summary>Takes members out of their blocks. False when that would take a whole block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRemove(ulong blocks, ulong leaving, out ulong staying)
    {
        for (staying = blocks; leaving != 0;)
        {
            ulong block = BlockOfFirst(blocks, leaving);
            if ((block & ~leaving) == 0)
            {
                return false;
            }

            staying = (staying & ~(block * 15)) | Of(block & ~leaving);
            leaving &= ~block;
        }

        return true;
    }
}
