using System.Collections.Immutable;

namespace HeapLang.Algorithms;

/// <summary>The shape of a heap, as the paper defines it: how many free slots hang under each value.</summary>
public static class HeapShape
{
    /// <summary>
    /// The tuple (x0, ..., xk), where xi counts the free slots under value i. An empty heap has x0 = 1.
    /// </summary>
    /// <exception cref="ArgumentException">The heap is not valid, or holds a value outside 1..k.</exception>
    /// <exception cref="OverflowException">The arity is so large that a count does not fit an int.</exception>
    public static ImmutableArray<int> Of(ReadOnlySpan<int> sequence, Heap heap, int alphabetSize, int arity = 2)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(alphabetSize);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(alphabetSize, Array.MaxLength);
        if (HeapValidator.FindFault(sequence, heap, arity) is { } fault)
        {
            throw new ArgumentException($"The heap is not valid: {fault}.", nameof(heap));
        }

        long[] slots = new long[alphabetSize + 1];
        slots[0] = 1;
        for (int node = 0; node < heap.Size; node++)
        {
            int value = sequence[heap.Indices[node]];
            if (value < 1 || value > alphabetSize)
            {
                throw new ArgumentException(
                    $"The value {value} at position {heap.Indices[node]} is outside 1..{alphabetSize}.",
                    nameof(sequence));
            }

            slots[value] += arity;
            slots[node == 0 ? 0 : sequence[heap.Parents[node]]]--;
        }

        return [.. slots.Select(count => checked((int)count))];
    }
}
