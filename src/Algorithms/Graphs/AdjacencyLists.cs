namespace HeapLang.Algorithms.Graphs;

/// <summary>For each vertex a rising list of distinct other vertices, all packed in one array.</summary>
internal sealed class AdjacencyLists
{
    private readonly int[] _starts;
    private readonly int[] _targets;

    private AdjacencyLists(int[] starts, int[] targets)
    {
        _starts = starts;
        _targets = targets;
    }

    public int VertexCount => _starts.Length - 1;

    public int EntryCount => _starts[^1];

    public ReadOnlySpan<int> this[int vertex] =>
        _targets.AsSpan(_starts[vertex], _starts[vertex + 1] - _starts[vertex]);

    /// <summary>Lists the pairs by counting sort, in O(V + pairs). Loops and repeats are dropped.</summary>
    public static AdjacencyLists From(int vertexCount, ReadOnlySpan<(int From, int To)> pairs, bool bothWays)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        int[] starts = new int[vertexCount + 1];
        foreach ((int from, int to) in pairs)
        {
            if ((uint)from >= (uint)vertexCount || (uint)to >= (uint)vertexCount)
            {
                throw new ArgumentException($"the pair ({from}, {to}) has an end outside 0..{vertexCount - 1}");
            }

            starts[to + 1]++;
            starts[from + 1] += bothWays ? 1 : 0;
        }

        int[] next = Accumulate(starts);
        int[] sources = new int[starts[^1]];
        foreach ((int from, int to) in pairs)
        {
            sources[next[to]++] = from;
            if (bothWays)
            {
                sources[next[from]++] = to;
            }
        }

        return new AdjacencyLists(starts, sources).Transpose();
    }

    /// <summary>The lists with every pair turned round, which also sorts them and drops loops and repeats.</summary>
    public AdjacencyLists Transpose()
    {
        int[] starts = new int[_starts.Length];
        int[] lastSource = new int[VertexCount];
        Array.Fill(lastSource, -1);
        for (int source = 0; source < VertexCount; source++)
        {
            foreach (int target in this[source])
            {
                starts[target + 1] += target != source && lastSource[target] != source ? 1 : 0;
                lastSource[target] = source;
            }
        }

        int[] next = Accumulate(starts);
        int[] sources = new int[starts[^1]];
        Array.Fill(lastSource, -1);
        for (int source = 0; source < VertexCount; source++)
        {
            foreach (int target in this[source])
            {
                if (target != source && lastSource[target] != source)
                {
                    sources[next[target]++] = source;
                    lastSource[target] = source;
                }
            }
        }

        return new AdjacencyLists(starts, sources);
    }

    public bool Contains(int from, int to) => this[from].BinarySearch(to) >= 0;

    // Turns counts into offsets, and returns a copy to use as write cursors.
    private static int[] Accumulate(int[] starts)
    {
        for (int vertex = 1; vertex < starts.Length; vertex++)
        {
            starts[vertex] = checked(starts[vertex] + starts[vertex - 1]);
        }

        return [.. starts];
    }
}
