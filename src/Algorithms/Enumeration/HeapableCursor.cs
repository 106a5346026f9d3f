namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// Walks the heapable permutations by backtracking over the greedy heap, where each value takes the highest free slot
/// below it. A prefix can be completed exactly when its least unused value has such a slot, for the unused values then
/// fit in rising order. So the cursor always stands on a whole permutation, and never meets a dead end.
/// </summary>
internal sealed class HeapableCursor : SequenceCursor
{
    private readonly int _arity;

    // The value 0 holds the one slot of the root. The last value is never placed, as nothing comes after it.
    private readonly int[] _freeSlots;
    private readonly int[] _parentAt;

    /// <summary>Stands on the first permutation with a prefix, which must have one.</summary>
    public HeapableCursor(int length, int arity, int[] prefix)
        : base([.. prefix, .. Enumerable.Range(1, length).Except(prefix)])
    {
        _arity = arity;
        _freeSlots = new int[length + 1];
        _freeSlots[0] = 1;
        _parentAt = new int[length];
        PlaceFrom(0);
    }

    /// <summary>
    /// Steps to the first permutation with another prefix of this length, and returns the first position that changed,
    /// or -1 when there is none. The values after the prefix must be rising.
    /// </summary>
    public int AdvancePrefix(int length)
    {
        // With one child to a node only the rising permutation fits, and a search for another would be cubic.
        if (_arity == 1)
        {
            return -1;
        }

        int[] values = Current;
        for (int position = values.Length - 2; position >= 0; position--)
        {
            _freeSlots[values[position]] = 0;
            _freeSlots[_parentAt[position]]++;
            if (position < length && TryRaise(position))
            {
                PlaceFrom(position);
                return position;
            }
        }

        return -1;
    }

    /// <summary>The free slots of each value, as they were after a prefix of the present permutation.</summary>
    public int[] FreeSlotsAfter(int length)
    {
        int[] freeSlots = [.. _freeSlots];
        for (int position = Current.Length - 2; position >= length; position--)
        {
            freeSlots[Current[position]] = 0;
            freeSlots[_parentAt[position]]++;
        }

        return freeSlots;
    }

    protected override int Advance() => AdvancePrefix(Current.Length);

    // Swaps in ever larger values from the rising rest. When none fits, leaves the values from here on rising.
    private bool TryRaise(int position)
    {
        int[] values = Current;
        int leastUnused = Math.Min(values[position], values[position + 1]);
        for (int later = position + 1; later < values.Length; later++)
        {
            if (values[later] > values[position])
            {
                (values[position], values[later]) = (values[later], values[position]);
                if (LeavesSlotFor(leastUnused, values[position]))
                {
                    return true;
                }
            }
        }

        int largest = values[position];
        for (int later = position + 1; later < values.Length; later++)
        {
            values[later - 1] = values[later];
        }

        values[^1] = largest;
        return false;
    }

    private bool LeavesSlotFor(int leastUnused, int value)
    {
        int parent = HighestSlotBelow(value);
        return parent > leastUnused || _freeSlots[parent] > 1 || HighestSlotBelow(parent) >= 0;
    }

    private int HighestSlotBelow(int value)
    {
        int[] freeSlots = _freeSlots;
        int parent = value - 1;
        while (parent >= 0 && freeSlots[parent] == 0)
        {
            parent--;
        }

        return parent;
    }

    private void PlaceFrom(int start)
    {
        int[] values = Current;
        for (int position = start; position < values.Length - 1; position++)
        {
            int parent = HighestSlotBelow(values[position]);
            _parentAt[position] = parent;
            _freeSlots[parent]--;
            _freeSlots[values[position]] = _arity;
        }
    }
}
