namespace HeapLang.Testing;

/// <summary>
/// Algorithm 1 of the paper as printed, with its rolling arrays: every refined shape, and every slot for every element.
/// A shape is numbered in mixed radix, where the digit k - j + 1 at place j stands for infinity.
/// </summary>
public sealed class PrintedAlgorithm
{
    private const int Unreached = -1;

    private readonly int _alphabetSize;
    private readonly int _arity;
    private readonly List<(int Number, int[] Slots)> _shapes = [];
    private readonly int[] _previous;
    private readonly int[] _current;

    private PrintedAlgorithm(int alphabetSize, int arity)
    {
        (_alphabetSize, _arity) = (alphabetSize, arity);
        int shapeCount = 2 * Enumerable.Range(2, alphabetSize)
            .Aggregate(1, (product, radix) => checked(product * radix));
        _previous = new int[shapeCount];
        _current = [.. Enumerable.Repeat(Unreached, shapeCount)];
        int[] empty = [1, .. new int[alphabetSize]];
        _shapes.Add((Refine(empty), empty));
        _current[_shapes[0].Number] = 0;
    }

    /// <summary>The length of a longest heapable subsequence of values in 1..k.</summary>
    public static int Length(int[] sequence, int alphabetSize, int arity = 2)
    {
        var table = new PrintedAlgorithm(alphabetSize, arity);
        Array.ForEach(sequence, table.Read);
        return table._current.Max();
    }

    private void Read(int value)
    {
        foreach ((int number, _) in _shapes)
        {
            _previous[number] = _current[number];
        }

        Span<int> inserted = stackalloc int[_alphabetSize + 1];
        for (int index = 0, count = _shapes.Count; index < count; index++)
        {
            (int number, int[] slots) = _shapes[index];
            for (int parent = 0; parent <= value; parent++)
            {
                if (slots[parent] > 0)
                {
                    slots.CopyTo(inserted);
                    inserted[parent] -= parent > 0 && slots[parent] == Infinity(parent) ? 0 : 1;
                    inserted[value] += _arity;
                    Reach(inserted, _previous[number] + 1);
                }
            }
        }
    }

    private void Reach(Span<int> slots, int length)
    {
        int number = Refine(slots);
        if (_current[number] == Unreached)
        {
            _shapes.Add((number, slots.ToArray()));
        }

        _current[number] = Math.Max(_current[number], length);
    }

    private int Infinity(int place) => _alphabetSize - place + 1;

    private int Refine(Span<int> slots)
    {
        int number = slots[0];
        bool isInfinite = false;
        for (int place = 1; place < slots.Length; place++)
        {
            isInfinite |= slots[place] >= Infinity(place);
            slots[place] = isInfinite ? Infinity(place) : slots[place];
            number = (number * (Infinity(place) + 1)) + slots[place];
        }

        return number;
    }
}
