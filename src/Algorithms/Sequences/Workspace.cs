using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms;

/// <summary>Arrays that are charged to a budget as they are made, and released together.</summary>
internal sealed class Workspace(Budget budget) : IDisposable
{
    private const string Purpose = "the tables of the search";

    private long _reserved;

    public Budget Budget { get; } = budget;

    public T[] Allocate<T>(long length)
    {
        if (length > Array.MaxLength)
        {
            throw Budget.TooLarge($"{Purpose} would pass the size of an array");
        }

        Charge(length * Unsafe.SizeOf<T>());
        return new T[length];
    }

    /// <summary>Makes <paramref name="array"/> at least this long, and keeps its content.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Ensure<T>(ref T[] array, long length)
    {
        if (length > array.Length)
        {
            array = Grow(array, length);
        }
    }

    public void Dispose()
    {
        Budget.Release(_reserved);
        _reserved = 0;
    }

    private T[] Grow<T>(T[] array, long length)
    {
        T[] larger = Allocate<T>(Math.Max(length, Math.Clamp(2L * array.Length, 64, Array.MaxLength)));
        array.CopyTo(larger, 0);
        Charge(-(long)array.Length * Unsafe.SizeOf<T>());
        return larger;
    }

    private void Charge(long bytes)
    {
        Budget.Reserve(bytes, Purpose);
        _reserved += bytes;
    }
}
