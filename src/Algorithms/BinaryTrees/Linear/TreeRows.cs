using HeapLang.Algorithms.Limits.Backends;
using static HeapLang.Algorithms.BinaryTrees.Linear.TreeColumns;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>The rows that every tree obeys. The bound is sound if these are, whichever of them are chosen.</summary>
internal sealed class TreeRows(TreeColumns columns)
{
    private readonly int[] _factors = new int[columns.Count];
    private readonly List<int> _touched = [];
    private readonly bool[] _isInside = new bool[columns.VertexCount];

    private ParentProblem Problem => columns.Problem;

    /// <summary>There is one root. A kept vertex is the root or has a parent, and has only so many children.</summary>
    public IEnumerable<LinearRow> Basic()
    {
        Array.ForEach(Problem.Roots, root => Add(columns.Root(root), 1));
        yield return AtMost(1);
        for (int vertex = 0; vertex < columns.VertexCount; vertex++)
        {
            Add(Vertex(vertex), 1);
            Add(columns.Root(vertex), -1);
            AddArcs(columns.ArcsUp(vertex), -1);
            if (AtMost(0) is { Columns.Length: > 0 } parents)
            {
                yield return parents with { IsEquation = true };
            }

            if (columns.ArcsDown(vertex).Length > 0)
            {
                AddArcs(columns.ArcsDown(vertex), 1);
                Add(Vertex(vertex), -Math.Min(Problem.MostChildren[vertex], columns.ArcsDown(vertex).Length));
                Add(Problem.IsUndirected ? columns.Root(vertex) : None, -1);
                yield return AtMost(0);
            }
        }
    }

    /// <summary>An arc is taken, in either direction, only as far as its parent is kept.</summary>
    public LinearRow NeedsParent(int arc)
    {
        Add(columns.Arc(arc), 1);
        Add(columns.Opposite(arc), 1);
        Add(Vertex(Problem.Arcs[arc].Parent), -1);
        return AtMost(0);
    }

    /// <summary>
    /// If the last of these vertices is kept, one of them is the root. A tree of a graph may be rooted anywhere, so
    /// that loses none, as long as all such rows use the start of one list.
    /// </summary>
    public LinearRow RootIsAmong(List<int> vertices)
    {
        vertices.ForEach(vertex => Add(columns.Root(vertex), -1));
        Add(Vertex(vertices[^1]), 1);
        return AtMost(0);
    }

    /// <summary>
    /// If one vertex of a set is kept, the set holds the root or has a parent outside. Equally, fewer arcs lie within
    /// it than it has kept vertices; the form with fewer terms is used.
    /// </summary>
    public LinearRow IsEntered(List<int> set, int kept)
    {
        set.ForEach(vertex => _isInside[vertex] = true);
        ILookup<bool, int> isWithin =
            set.SelectMany(columns.ArcsUp).ToLookup(arc => _isInside[Problem.Arcs[arc].Parent]);
        set.ForEach(vertex => _isInside[vertex] = false);
        Add(Vertex(kept), 1);
        if (isWithin[true].Count() < isWithin[false].Count())
        {
            AddArcs(isWithin[true], 1);
            set.ForEach(vertex => Add(Vertex(vertex), -1));
        }
        else
        {
            AddArcs(isWithin[false], -1);
            set.ForEach(vertex => Add(columns.Root(vertex), -1));
        }

        return AtMost(0);
    }

    private void AddArcs(IEnumerable<int> arcs, int factor)
    {
        foreach (int arc in arcs)
        {
            Add(columns.Arc(arc), factor);
        }
    }

    private void Add(int column, int factor)
    {
        if (column != None)
        {
            _factors[column] += factor;
            _touched.Add(column);
        }
    }

    // Ends the row of the terms added so far.
    private LinearRow AtMost(int limit)
    {
        (List<int> used, List<int> factors) = ([], []);
        foreach (int column in _touched)
        {
            if (_factors[column] != 0)
            {
                used.Add(column);
                factors.Add(_factors[column]);
                _factors[column] = 0;
            }
        }

        _touched.Clear();
        return new LinearRow([.. used], [.. factors], limit);
    }
}
