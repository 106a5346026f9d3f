using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// Walks the generating tree of the permutations that avoid some patterns. A child is its parent with one more element
/// at the end, in one of the gaps between the parent's values, the highest gap first. A gap that would complete a
/// pattern is closed for all descendants, so only avoiders are ever visited, of this length and shorter. A step costs
/// O(n), and for each pattern of length k a search for the occurrences that end at the new element, O(n^(k-2)).
/// </summary>
internal sealed class AvoiderTree
{
    private readonly AvoidedPattern[] _patterns;
    private readonly Effort _effort;
    private readonly int[] _values;

    // At each depth, which gaps are closed; gap g has g values under it.
    private readonly List<bool[]> _closed;
    private readonly int _rootDepth;
    private int _depth;
    private bool _hasStarted;

    /// <summary>Stands before the first avoider of a length whose first elements are in the order of a root.</summary>
    /// <param name="length">The length.</param>
    /// <param name="patterns">Each has distinct values, and at least one.</param>
    /// <param name="root">An avoider that is no longer than the length.</param>
    /// <param name="budget">The limits.</param>
    public AvoiderTree(int length, int[][] patterns, int[] root, Budget budget)
    {
        _patterns = [.. patterns.Where(pattern => pattern.Length > 1).Select(pattern => new AvoidedPattern(pattern))];
        (_effort, _values, _closed) = (new Effort(budget), new int[length], [[_patterns.Length < patterns.Length]]);
        foreach (int value in root)
        {
            Append(gap: root.Take(_depth).Count(earlier => earlier < value));
        }

        _rootDepth = _depth;
    }

    /// <summary>The one array that every step rewrites, with values from 1.</summary>
    public int[] Current => _values;

    public bool MoveNext()
    {
        if (_hasStarted && _depth == _rootDepth)
        {
            return false;
        }

        int highest = _hasStarted ? Retract() - 1 : _depth;
        for (_hasStarted = true; _depth < _values.Length;)
        {
            int gap = _closed[_depth].AsSpan(0, highest + 1).LastIndexOf(false);
            if (gap < 0 && _depth == _rootDepth)
            {
                return false;
            }

            highest = gap < 0 ? Retract() - 1 : Append(gap);
        }

        return true;
    }

    /// <summary>Adds an element, and gives the new depth.</summary>
    private int Append(int gap)
    {
        _effort.Spend(_depth + 1);
        foreach (ref int value in _values.AsSpan(0, _depth))
        {
            value += value > gap ? 1 : 0;
        }

        _values[_depth++] = gap + 1;
        if (_depth < _values.Length)
        {
            CloseGaps(gap);
        }

        return _depth;
    }

    /// <summary>Takes the last element off, and gives its gap.</summary>
    private int Retract()
    {
        int last = _values[--_depth];
        foreach (ref int value in _values.AsSpan(0, _depth))
        {
            value -= value > last ? 1 : 0;
        }

        return last - 1;
    }

    private void CloseGaps(int splitGap)
    {
        if (_closed.Count == _depth)
        {
            _effort.Budget.Reserve(_depth + 1, "the search for permutations that avoid a pattern");
            _closed.Add(new bool[_depth + 1]);
        }

        (bool[] before, bool[] after) = (_closed[_depth - 1], _closed[_depth]);
        before.AsSpan(..(splitGap + 1)).CopyTo(after);
        before.AsSpan(splitGap..).CopyTo(after.AsSpan(splitGap + 1));
        foreach (AvoidedPattern pattern in _patterns)
        {
            pattern.CloseGaps(_values.AsSpan(0, _depth), after, _effort);
        }
    }
}
