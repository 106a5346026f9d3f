using System.Numerics;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>A set of vertices below 64.</summary>
internal readonly record struct WordSet(ulong Bits) : IVertexSet<WordSet>
{
    public static int Capacity => 64;

    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount(Bits);

    public int First => BitOperations.TrailingZeroCount(Bits);

    public WordSet WithoutFirst => new(Bits & (Bits - 1));

    public static WordSet operator |(WordSet left, WordSet right) => new(left.Bits | right.Bits);

    public static WordSet operator &(WordSet left, WordSet right) => new(left.Bits & right.Bits);

    public static WordSet operator -(WordSet left, WordSet right) => new(left.Bits & ~right.Bits);

    public static WordSet Of(int vertex) => new(1UL << vertex);

    public bool Equals(WordSet other) => Bits == other.Bits;

    public override int GetHashCode() => (int)(Math.BigMul(Bits, 0x9E3779B97F4A7C15, out ulong low) ^ (low >> 32));
}
