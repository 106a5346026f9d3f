using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>A set of vertices below 256.</summary>
internal readonly record struct VectorSet(Vector256<ulong> Words) : IVertexSet<VectorSet>
{
    public static int Capacity => 256;

    public bool IsEmpty => Words == Vector256<ulong>.Zero;

    public int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)(ulong.PopCount(Words[0]) + ulong.PopCount(Words[1])
            + ulong.PopCount(Words[2]) + ulong.PopCount(Words[3]));
    }

    public int First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (64 * FirstWord) + BitOperations.TrailingZeroCount(Words[FirstWord]);
    }

    public VectorSet WithoutFirst
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Words & (Words + FullWord(FirstWord)));
    }

    private int FirstWord
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => BitOperations.TrailingZeroCount(~Vector256.IsZero(Words).ExtractMostSignificantBits());
    }

    public static VectorSet operator |(VectorSet left, VectorSet right) => new(left.Words | right.Words);

    public static VectorSet operator &(VectorSet left, VectorSet right) => new(left.Words & right.Words);

    public static VectorSet operator -(VectorSet left, VectorSet right) => new(left.Words & ~right.Words);

    public static VectorSet Of(int vertex) => new(FullWord(vertex / 64) & Vector256.Create(1UL << vertex));

    public bool Equals(VectorSet other) => Words == other.Words;

    public override int GetHashCode() =>
        new DoubleSet<DoubleSet<WordSet>>(new(new(Words[0]), new(Words[1])), new(new(Words[2]), new(Words[3])))
            .GetHashCode();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> FullWord(int word) =>
        Vector256.Equals(Vector256<ulong>.Indices, Vector256.Create((ulong)word));
}
