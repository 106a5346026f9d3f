namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>The parents of a vertex and then its children, for a foreach loop that allocates nothing.</summary>
internal ref struct Relatives(ReadOnlySpan<int> parents, ReadOnlySpan<int> children)
{
    private ReadOnlySpan<int> _current = parents;
    private ReadOnlySpan<int> _next = children;
    private int _index = -1;

    public readonly int Current => _current[_index];

    public readonly Relatives GetEnumerator() => this;

    public bool MoveNext()
    {
        if (++_index < _current.Length)
        {
            return true;
        }

        _current = _next;
        _next = [];
        _index = 0;
        return !_current.IsEmpty;
    }
}
