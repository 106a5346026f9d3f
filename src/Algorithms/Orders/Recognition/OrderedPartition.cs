namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// The vertices in a row, cut into classes of consecutive places. Refining by a set of vertices costs its size: pull
/// each of them to one end of its class, then split.
/// </summary>
internal sealed class OrderedPartition
{
    private readonly int[] _vertexAt;
    private readonly int[] _placeOf;
    private readonly int[] _classOf;
    private readonly Class[] _classes;
    private readonly List<int> _touched = [];
    private int _classCount = 1;

    public OrderedPartition(int vertexCount)
    {
        _vertexAt = [.. Enumerable.Range(0, vertexCount)];
        _placeOf = [.. _vertexAt];
        _classOf = new int[vertexCount];
        _classes = new Class[vertexCount + 1];
        _classes[0].End = vertexCount;
    }

    public int VertexAt(int place) => _vertexAt[place];

    public int PlaceOf(int vertex) => _placeOf[vertex];

    public bool IsAlone(int vertex) => _classes[_classOf[vertex]].End - _classes[_classOf[vertex]].Start == 1;

    /// <summary>Between two splits, pull each vertex at most once, and all to the same end.</summary>
    public void Pull(int vertex, bool toFront)
    {
        ref Class home = ref _classes[_classOf[vertex]];
        if (home.End - home.Start == 1)
        {
            return;
        }

        if (home.Pulled++ == 0)
        {
            _touched.Add(_classOf[vertex]);
        }

        int place = toFront ? home.Start + home.Pulled - 1 : home.End - home.Pulled;
        int displaced = _vertexAt[place];
        _placeOf[displaced] = _placeOf[vertex];
        _vertexAt[_placeOf[vertex]] = displaced;
        _placeOf[vertex] = place;
        _vertexAt[place] = vertex;
    }

    /// <summary>Makes the pulled vertices of each class a class of their own, and logs each cut made.</summary>
    public void Split(bool toFront, int pivot, List<Cut>? log)
    {
        foreach (int touched in _touched)
        {
            ref Class home = ref _classes[touched];
            (int start, int end) = (home.Start, home.End);
            int middle = toFront ? start + home.Pulled : end - home.Pulled;
            home.Pulled = 0;
            if (start < middle && middle < end)
            {
                (home.Start, home.End) = toFront ? (middle, end) : (start, middle);
                AddClass(toFront ? start : middle, toFront ? middle : end);
                log?.Add(new Cut(start, middle, end, pivot));
            }
        }

        _touched.Clear();
    }

    private void AddClass(int start, int end)
    {
        _classes[_classCount] = new Class { Start = start, End = end };
        for (int place = start; place < end; place++)
        {
            _classOf[_vertexAt[place]] = _classCount;
        }

        _classCount++;
    }

    /// <summary>The class at the places Start..End-1 was cut before Middle, on account of the vertex Pivot.</summary>
    public readonly record struct Cut(int Start, int Middle, int End, int Pivot);

    private struct Class
    {
        public int Start;
        public int End;
        public int Pulled;
    }
}
