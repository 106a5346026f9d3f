namespace HeapLang.Formats;

/// <summary>Walks the lines of a text that are not blank, each trimmed.</summary>
internal ref struct Lines(InputText input, int start = 0)
{
    private ReadOnlySpan<char> _rest = input.Text.AsSpan(start);

    public ReadOnlySpan<char> Current { get; private set; }

    public readonly Lines GetEnumerator() => this;

    public bool MoveNext()
    {
        while (!_rest.IsEmpty)
        {
            input.Poll();
            int end = _rest.IndexOf('\n');
            Current = Words.Trim(end < 0 ? _rest : _rest[..end]);
            _rest = _rest[(end < 0 ? _rest.Length : end + 1)..];
            if (!Current.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }
}
