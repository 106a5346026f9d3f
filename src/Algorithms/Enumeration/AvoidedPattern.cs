using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// Finds where one more element would complete a pattern of two or more distinct values. It matches the pattern
/// backwards from its last element but one, and each element has to fit between just two of those already matched.
/// </summary>
internal sealed class AvoidedPattern
{
    private readonly int _last;

    // For each element, the matched ones that are next below and next above it in value, or -1.
    private readonly (int Below, int Above)[] _bounds;
    private readonly int[] _positions;

    public AvoidedPattern(int[] pattern)
    {
        _last = pattern.Length - 1;
        _positions = new int[_last];
        int[] rising = [.. Enumerable.Range(0, _last).OrderBy(index => pattern[index])];
        _bounds = [.. pattern.Select((value, index) =>
        {
            IEnumerable<int> matched = rising.Where(other => other > index || index == _last);
            return (
                matched.LastOrDefault(other => pattern[other] < value, -1),
                matched.FirstOrDefault(other => pattern[other] > value, -1));
        })];
    }

    /// <summary>Closes the gaps in which the next element would end an occurrence that uses the present last.</summary>
    public void CloseGaps(ReadOnlySpan<int> values, Span<bool> closed, Effort effort)
    {
        int newest = _last - 1;
        _positions[newest] = values.Length - 1;
        for (int element = newest; values.Length > newest;)
        {
            effort.Spend(1);
            (int low, int high) = Between(element, values);
            int position = _positions[element];
            bool fits = position >= element && low < values[position] && values[position] < high;
            if (fits && element > 0)
            {
                _positions[--element] = position - 1;
                continue;
            }

            if (fits)
            {
                (low, high) = Between(_last, values);
                closed[low..high].Fill(true);
            }

            element += position <= element ? 1 : 0;
            if (element >= newest)
            {
                return;
            }

            _positions[element]--;
        }
    }

    private (int Low, int High) Between(int element, ReadOnlySpan<int> values)
    {
        (int below, int above) = _bounds[element];
        return (below < 0 ? 0 : values[_positions[below]], above < 0 ? values.Length + 1 : values[_positions[above]]);
    }
}
