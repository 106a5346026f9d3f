using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// The columns of a tree problem: y(v) keeps a vertex, r(v) makes it the root, and z(a) takes an arc. A vertex with one
/// way into the tree shares its column with that way. An arc that no tree can take has none, and nor has a vertex that
/// cannot be the root an r.
/// </summary>
internal sealed class TreeColumns
{
    public const int None = -1;

    private readonly int[] _ofArc;
    private readonly int[] _ofRoot;
    private readonly int[][] _arcsUp;
    private readonly int[][] _arcsDown;
    private readonly bool[] _isRuledOut;

    public TreeColumns(ParentProblem problem)
    {
        Problem = problem;
        _ofArc = [.. problem.Arcs.Select(_ => None)];
        _ofRoot = [.. problem.Weights.Select(_ => None)];
        Array.ForEach(problem.Roots, root => _ofRoot[root] = Vertex(root));
        int[] usable = [.. Enumerable.Range(0, _ofArc.Length).Where(IsUsable)];
        _arcsUp = Group(usable, arc => problem.Arcs[arc].Child);
        _arcsDown = Group(usable, arc => problem.Arcs[arc].Parent);
        Count = Vertex(VertexCount);
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            bool isRoot = _ofRoot[vertex] != None;
            bool hasOneWay = _arcsUp[vertex].Length + (isRoot ? 1 : 0) == 1;
            _ofRoot[vertex] = isRoot && !hasOneWay ? Count++ : _ofRoot[vertex];
            foreach (int arc in _arcsUp[vertex])
            {
                _ofArc[arc] = hasOneWay ? Vertex(vertex) : Count++;
            }
        }

        _isRuledOut = new bool[Count];
    }

    public ParentProblem Problem { get; }

    public int Count { get; }

    public int VertexCount => Problem.Weights.Length;

    public static int Vertex(int vertex) => LinearProgram.Excuse + 1 + vertex;

    public int Arc(int arc) => _ofArc[arc];

    /// <summary>The column of the same edge in the other direction.</summary>
    public int Opposite(int arc) => Problem.IsUndirected ? _ofArc[arc ^ 1] : None;

    public Choice Link(int arc) => new(Arc(arc), Opposite(arc));

    public int Root(int vertex) => _ofRoot[vertex];

    /// <summary>The arcs from a vertex to its possible parents.</summary>
    public int[] ArcsUp(int vertex) => _arcsUp[vertex];

    public int[] ArcsDown(int vertex) => _arcsDown[vertex];

    /// <summary>Whether no tree that beats the best one has a column.</summary>
    public bool IsRuledOut(int column) => column == None || _isRuledOut[column];

    /// <summary>Fixing by reduced costs, with a bound that was found under no decisions.</summary>
    public void RuleOut(DualBound bound, int toBeat)
    {
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            Consider(Vertex(vertex), Vertex(vertex));
        }

        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            Consider(Root(vertex), Vertex(vertex));
            foreach (int arc in _arcsUp[vertex])
            {
                Consider(Arc(arc), Vertex(vertex), Vertex(Problem.Arcs[arc].Parent));
            }
        }

        // A column brings its ends into the tree, and may be the first of them.
        void Consider(int column, params ReadOnlySpan<int> ends)
        {
            if (!IsRuledOut(column))
            {
                int upper = ends[0] == column ? bound.UpperWith(ends) : bound.UpperWith([column, .. ends]);
                _isRuledOut[column] = upper <= toBeat || _isRuledOut[ends[0]] || _isRuledOut[ends[^1]];
            }
        }
    }

    private bool IsUsable(int arc)
    {
        (int child, int parent) = Problem.Arcs[arc];
        bool hasRoom = Problem.MostChildren[parent] > 0 || (Problem.IsUndirected && _ofRoot[parent] != None);
        return hasRoom && !(Problem.Roots is [int only] && only == child);
    }

    private int[][] Group(int[] arcs, Func<int, int> vertexOf)
    {
        int[] counts = new int[VertexCount];
        Array.ForEach(arcs, arc => counts[vertexOf(arc)]++);
        int[][] groups = Array.ConvertAll(counts, count => new int[count]);
        Array.ForEach(arcs, arc => groups[vertexOf(arc)][^counts[vertexOf(arc)]--] = arc);
        return groups;
    }
}
