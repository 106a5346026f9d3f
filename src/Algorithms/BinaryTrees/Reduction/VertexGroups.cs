namespace HeapLang.Algorithms.BinaryTrees.Reduction;

/// <summary>Disjoint sets of 0..n-1, with path halving.</summary>
internal readonly struct VertexGroups
{
    private readonly int[] _leaders;

    public VertexGroups(int count)
    {
        _leaders = new int[count];
        for (int vertex = 0; vertex < count; vertex++)
        {
            _leaders[vertex] = vertex;
        }
    }

    public int LeaderOf(int vertex)
    {
        while (_leaders[vertex] != vertex)
        {
            vertex = _leaders[vertex] = _leaders[_leaders[vertex]];
        }

        return vertex;
    }

    /// <summary>Puts the second group under the leader of the first. False when they were one already.</summary>
    public bool Unite(int first, int second)
    {
        (first, second) = (LeaderOf(first), LeaderOf(second));
        _leaders[second] = first;
        return first != second;
    }
}
