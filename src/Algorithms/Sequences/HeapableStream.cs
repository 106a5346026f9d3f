using System.Diagnostics.CodeAnalysis;

namespace HeapLang.Algorithms;

/// <summary>The length of a longest heapable subsequence of a stream over 1..k, in memory that depends on k alone.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "A stream in the sense of streaming algorithms.")]
public sealed class HeapableStream
{
    private readonly int _alphabetSize;
    private readonly ShapeTable _table;

    /// <summary>Starts an empty stream of values in 1..<paramref name="alphabetSize"/>.</summary>
    public HeapableStream(int alphabetSize, int arity = 2, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(alphabetSize, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        _alphabetSize = alphabetSize;
        _table = new ShapeTable(alphabetSize, arity, new Budget(options));
    }

    /// <summary>The number of values added.</summary>
    public long Count { get; private set; }

    /// <summary>The length of a longest heapable subsequence of the values added.</summary>
    public long Length => _table.Best.Kept;

    /// <summary>Adds one value.</summary>
    public void Add(int value)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, _alphabetSize);
        _table.Add(value - 1, -1);
        Count++;
    }

    /// <summary>Adds the values in order.</summary>
    public void Add(ReadOnlySpan<int> values)
    {
        foreach (int value in values)
        {
            Add(value);
        }
    }
}
