namespace HeapLang.Algorithms;

/// <summary>
/// A list for each vertex, at first its neighbours, all in one array. A list that outgrows its room moves to the end
/// of the array and gets twice what it needs.
/// </summary>
internal sealed class GrowingLists
{
    private readonly Budget _budget;
    private readonly MemoryLease _memory;
    private readonly (int Start, int Count, int Room)[] _lists;
    private int[] _pool;
    private int _used;

    /// <summary>The lease must already cover the first array, at 16 bytes for each edge.</summary>
    public GrowingLists(Graph graph, Budget budget, MemoryLease memory)
    {
        _budget = budget;
        _memory = memory;
        _lists = new (int, int, int)[graph.VertexCount];
        _pool = new int[Math.Min(4L * graph.EdgeCount, Array.MaxLength)];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            _lists[vertex] = (_used, graph.Degree(vertex), graph.Degree(vertex));
            graph.Neighbours(vertex).CopyTo(_pool.AsSpan(_used));
            _used += graph.Degree(vertex);
        }
    }

    /// <summary>The list. It can still be read, but not written, once another list has grown.</summary>
    public Span<int> this[int vertex] => _pool.AsSpan(_lists[vertex].Start, _lists[vertex].Count);

    public void Truncate(int vertex, int count) => _lists[vertex].Count = count;

    public void Append(int vertex, ReadOnlySpan<int> added)
    {
        ref (int Start, int Count, int Room) list = ref _lists[vertex];
        if (list.Count + added.Length > list.Room)
        {
            ReadOnlySpan<int> entries = this[vertex];
            list.Start = Allocate(2L * (list.Count + added.Length));
            list.Room = _used - list.Start;
            entries.CopyTo(this[vertex]);
        }

        added.CopyTo(_pool.AsSpan(list.Start + list.Count));
        list.Count += added.Length;
    }

    private int Allocate(long room)
    {
        long needed = _used + room;
        if (needed > Array.MaxLength)
        {
            throw _budget.TooLarge("the filled graph would have more edges than an array can hold");
        }

        if (needed > _pool.Length)
        {
            int length = (int)Math.Min(2 * needed, Array.MaxLength);
            _memory.Grow(4L * (length - _pool.Length));
            Array.Resize(ref _pool, length);
        }

        int start = _used;
        _used = (int)needed;
        return start;
    }
}
