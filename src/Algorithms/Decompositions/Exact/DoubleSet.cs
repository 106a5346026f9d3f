using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>A set with twice the capacity of another kind.</summary>
internal readonly record struct DoubleSet<THalf>(THalf Low, THalf High) : IVertexSet<DoubleSet<THalf>>
    where THalf : struct, IVertexSet<THalf>
{
    public static int Capacity => 2 * THalf.Capacity;

    public bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Low | High).IsEmpty;
    }

    public int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.Count + High.Count;
    }

    public int First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.IsEmpty ? THalf.Capacity + High.First : Low.First;
    }

    public DoubleSet<THalf> WithoutFirst
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.IsEmpty ? new(Low, High.WithoutFirst) : new(Low.WithoutFirst, High);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleSet<THalf> operator |(DoubleSet<THalf> left, DoubleSet<THalf> right) =>
        new(left.Low | right.Low, left.High | right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleSet<THalf> operator &(DoubleSet<THalf> left, DoubleSet<THalf> right) =>
        new(left.Low & right.Low, left.High & right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleSet<THalf> operator -(DoubleSet<THalf> left, DoubleSet<THalf> right) =>
        new(left.Low - right.Low, left.High - right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleSet<THalf> Of(int vertex) =>
        vertex < THalf.Capacity ? new(THalf.Of(vertex), default) : new(default, THalf.Of(vertex - THalf.Capacity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(DoubleSet<THalf> other) => Low.Equals(other.Low) && High.Equals(other.High);

    public override int GetHashCode() => (Low.GetHashCode() * -1640531535) + High.GetHashCode();
}
