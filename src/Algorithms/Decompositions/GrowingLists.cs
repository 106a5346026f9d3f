using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>
/// A list for each vertex, at first its neighbours, in a few large pages. A list that outgrows its room moves to the
/// last page and gets twice what it needs. Pages never move, so growing causes no long pause.
/// </summary>
internal sealed class GrowingLists
{
    private const int LargestPage = 1 << 22;

    private readonly MemoryLease _memory;
    private readonly (int Page, int Start, int Count, int Room)[] _lists;
    private int[][] _pages;
    private int _used;

    /// <summary>The lease must already cover the first page, at 16 bytes for each edge.</summary>
    public GrowingLists(Graph graph, Effort effort, MemoryLease memory)
    {
        _memory = memory;
        _lists = new (int, int, int, int)[graph.VertexCount];
        _pages = [new int[Math.Min(4L * graph.EdgeCount, Array.MaxLength)]];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            effort.Spend(8 + (4L * graph.Degree(vertex)));
            _lists[vertex] = (0, _used, graph.Degree(vertex), graph.Degree(vertex));
            graph.Neighbours(vertex).CopyTo(this[vertex]);
            _used += graph.Degree(vertex);
        }
    }

    public Span<int> this[int vertex]
    {
        get
        {
            (int page, int start, int count, _) = _lists[vertex];
            return _pages[page].AsSpan(start, count);
        }
    }

    public void Truncate(int vertex, int count) => _lists[vertex].Count = count;

    public void Append(int vertex, ReadOnlySpan<int> added)
    {
        ref (int Page, int Start, int Count, int Room) list = ref _lists[vertex];
        if (list.Count + added.Length > list.Room)
        {
            ReadOnlySpan<int> entries = this[vertex];
            int room = (int)Math.Min(2L * (list.Count + added.Length), Array.MaxLength);
            MakeRoom(room);
            list = (_pages.Length - 1, _used, list.Count, room);
            _used += room;
            entries.CopyTo(this[vertex]);
        }

        added.CopyTo(_pages[list.Page].AsSpan(list.Start + list.Count));
        list.Count += added.Length;
    }

    private void MakeRoom(int room)
    {
        if (room > _pages[^1].Length - _used)
        {
            int length = Math.Max(room, (int)Math.Min(2L * _pages[^1].Length, LargestPage));
            _memory.Grow(4L * length);
            _pages = [.. _pages, new int[length]];
            _used = 0;
        }
    }
}
