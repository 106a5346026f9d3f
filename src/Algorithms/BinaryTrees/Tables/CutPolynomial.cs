using System.Numerics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// A partition as the set of cuts that split none of its blocks, with the first member on a fixed side. Bodlaender,
/// Cygan, Kratsch and Nederlof show that a partition is not needed when its set is a sum, modulo 2, of those of
/// partitions that cost no more. The set is held as a polynomial over GF(2), one bit for each monomial: a partition
/// that makes r links has degree r, so polynomials of low degree can span all that is as fine as they are.
/// </summary>
internal static class CutPolynomial
{
    /// <summary>Six variables fill a word.</summary>
    public const int MostMembers = 7;

    // The side of each member, for each of the 64 cuts.
    private static ReadOnlySpan<ulong> Sides =>
    [
        0, 0xAAAA_AAAA_AAAA_AAAA, 0xCCCC_CCCC_CCCC_CCCC, 0xF0F0_F0F0_F0F0_F0F0,
        0xFF00_FF00_FF00_FF00, 0xFFFF_0000_FFFF_0000, 0xFFFF_FFFF_0000_0000,
    ];

    /// <summary>For each degree, the bits whose positions have that many ones.</summary>
    public static ReadOnlySpan<ulong> MonomialsOfDegree =>
    [
        0x0000_0000_0000_0001, 0x0000_0001_0001_0116, 0x0001_0116_0116_1668, 0x0116_1668_1668_6880,
        0x1668_6880_6880_8000, 0x6880_8000_8000_0000, 0x8000_0000_0000_0000,
    ];

    /// <summary>The most partitions of so many members that can be needed.</summary>
    public static int Dimension(int members) => 1 << Math.Max(0, members - 1);

    public static ulong Of(ulong blocks, ulong members)
    {
        ulong places = Partitions.CountsUpTo(members);
        ulong split = 0;
        int place = 1;
        for (ulong rest = members & (members - 1); rest != 0; rest &= rest - 1)
        {
            int leader = ((int)(blocks >> BitOperations.TrailingZeroCount(rest)) & 15) - 1;
            split |= Sides[place++] ^ Sides[Partitions.LabelOf(places, leader) - 1];
        }

        // The Möbius transform, from values to coefficients.
        ulong polynomial = ~split;
        polynomial ^= (polynomial << 1) & Sides[1];
        polynomial ^= (polynomial << 2) & Sides[2];
        polynomial ^= (polynomial << 4) & Sides[3];
        polynomial ^= (polynomial << 8) & Sides[4];
        polynomial ^= (polynomial << 16) & Sides[5];
        return polynomial ^ (polynomial << 32);
    }
}
