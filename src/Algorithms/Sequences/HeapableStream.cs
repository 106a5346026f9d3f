using System.Diagnostics.CodeAnalysis;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Pruning;
using HeapLang.Algorithms.Sequences.Shapes;

namespace HeapLang.Algorithms;

/// <summary>
/// The length of a longest heapable subsequence of a stream over 1..k, by the paper's refined shapes. Memory is bounded
/// by k alone, and in the worst case doubles with each further value of the alphabet. Not safe to share among threads.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "A stream in the sense of streaming algorithms.")]
public sealed class HeapableStream
{
    private const int LongestRun = 1 << 20;

    // Up to this many values, the table is quick from the start.
    private const int LargestAlphabetWithoutOpening = 32;

    private readonly int _alphabetSize;
    private readonly Budget _budget;
    private readonly ShapeTable _table;
    private StreamOpening? _opening;

    /// <summary>Starts an empty stream.</summary>
    /// <param name="alphabetSize">The largest value that may come.</param>
    /// <param name="arity">The most children that a node may have.</param>
    /// <param name="options">The limits, which hold for the whole stream: its time runs from now.</param>
    /// <exception cref="LimitExceededException">The alphabet is too large for the memory limit.</exception>
    public HeapableStream(int alphabetSize, int arity = 2, SolveOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(alphabetSize, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(arity, 1);
        _alphabetSize = alphabetSize;
        _budget = new Budget(options);
        _table = new ShapeTable(alphabetSize, arity, PruningRules.All, new Workspace(_budget), log: null);
        if (alphabetSize > LargestAlphabetWithoutOpening)
        {
            _opening = new StreamOpening(_table, alphabetSize, arity, new Workspace(_budget));
        }
    }

    /// <summary>The number of values added. A value that an exception stopped is not added.</summary>
    public long Count { get; private set; }

    /// <summary>The length of a longest heapable subsequence of the values added.</summary>
    /// <remarks>Early in a stream over more than 32 values, reading it may run a search within the limits.</remarks>
    /// <exception cref="LimitExceededException">The time or the memory ran out in that search.</exception>
    /// <exception cref="SolveCanceledException">The stream was canceled during that search.</exception>
    public long Length => _opening?.FindLength() ?? _table.MostKept;

    /// <summary>Adds one value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is outside the alphabet.</exception>
    /// <exception cref="LimitExceededException">The time or the memory ran out.</exception>
    /// <exception cref="SolveCanceledException">The stream was canceled.</exception>
    public void Add(int value)
    {
        if (value < 1 || value > _alphabetSize)
        {
            throw new ArgumentOutOfRangeException(
                nameof(value), $"The value {value} at position {Count} is outside 1..{_alphabetSize}.");
        }

        if (_opening is { IsFull: true })
        {
            _opening.Close();
            _opening = null;
        }

        if (_opening is null)
        {
            _table.Add(value - 1, position: 0);
        }
        else
        {
            _opening.Add(value - 1);
        }

        Count++;
    }

    /// <summary>Adds the values in order. Those before the one that causes an exception stay added.</summary>
    /// <inheritdoc cref="Add(int)" path="/exception"/>
    public void Add(ReadOnlySpan<int> values)
    {
        while (!values.IsEmpty)
        {
            if (_opening is null && values[0] > _table.SaturatedFrom && values[0] <= _alphabetSize)
            {
                values = values[AddSaturatedRun(values[..Math.Min(values.Length, LongestRun)])..];
            }
            else
            {
                Add(values[0]);
                values = values[1..];
            }
        }
    }

    private int AddSaturatedRun(ReadOnlySpan<int> values)
    {
        int length = values.IndexOfAnyExceptInRange(_table.SaturatedFrom + 1, _alphabetSize);
        if (length < 0)
        {
            _budget.Check();
            length = values.Length;
        }

        _table.AddRun(length);
        Count += length;
        return length;
    }
}
