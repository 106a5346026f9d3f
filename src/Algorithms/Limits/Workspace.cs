using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.Limits;

/// <summary>Arrays that are charged to a budget as they are made, and released together.</summary>
internal sealed class Workspace(Budget budget) : IDisposable
{
    private const string Purpose = "the tables of the search";

    private readonly MemoryLease _lease = new(budget, Purpose);

    public Budget Budget { get; } = budget;

    public T[] Allocate<T>(long length)
    {
        if (length > Array.MaxLength)
        {
            throw Budget.TooLarge($"{Purpose} would pass the size of an array");
        }

        _lease.Grow(length * Unsafe.SizeOf<T>());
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

    public void Dispose() => _lease.Dispose();

    private T[] Grow<T>(T[] array, long length)
    {
        T[] larger = Allocate<T>(Math.Max(length, Math.Clamp(2L * array.Length, 64, Array.MaxLength)));
        array.CopyTo(larger, 0);
        _lease.Grow(-(long)array.Length * Unsafe.SizeOf<T>());
        return larger;
    }
}
