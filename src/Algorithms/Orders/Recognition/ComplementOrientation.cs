using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Orders.Dags;
using Cut = HeapLang.Algorithms.Orders.Recognition.OrderedPartition.Cut;

namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// Puts the vertices of a DAG in a row, so that directing each unrelated pair (one that no arc joins) from left to
/// right is transitive, if any way of directing them is. The complement is never built.
/// <para>
/// A pivot outside a class forces the members related to it to stand nearer to it than the others. When no pivot cuts
/// any more, the classes are modules, and the member of each that a lexicographic breadth-first search visits last may
/// go first. Only the smaller side of a cut is scanned, which gives O((V + A) log V). After Habib, McConnell, Paul and
/// Viennot, "Lex-BFS and partition refinement" (2000).
/// </para>
/// </summary>
internal sealed class ComplementOrientation
{
    private const int CheckInterval = 256;

    private readonly ListedArcs _arcs;
    private readonly Budget _budget;
    private readonly OrderedPartition _row;
    private readonly List<Cut> _cuts = [];

    // For each vertex on the larger side of a cut, a linked list of its relatives on the smaller side.
    private readonly int[] _firstLink;
    private readonly (int Relative, int Next)[] _links;
    private readonly List<int> _linked = [];
    private int _linkCount;
    private int _scans;

    public ComplementOrientation(ListedArcs arcs, Budget budget)
    {
        _arcs = arcs;
        _budget = budget;
        _row = new OrderedPartition(arcs.VertexCount);
        _firstLink = new int[arcs.VertexCount];
        _links = GC.AllocateUninitializedArray<(int, int)>((int)arcs.ArcCount + 1);

        OrderedPartition search = SearchLexicographically();
        int settled = 0;
        for (int visit = arcs.VertexCount - 1; visit >= 0; visit--)
        {
            _row.Pull(search.VertexAt(visit), toFront: true);
            _row.Split(toFront: true, search.VertexAt(visit), _cuts);
            while (settled < _cuts.Count)
            {
                Settle(_cuts[settled++]);
            }
        }
    }

    /// <summary>
    /// Every cut, oldest first. One that put a vertex first in a module has that vertex as its pivot.
    /// </summary>
    public IReadOnlyList<Cut> Cuts => _cuts;

    public int PlaceOf(int vertex) => _row.PlaceOf(vertex);

    /// <summary>How many of the vertices unrelated to this one stand on each side of it.</summary>
    public (int Before, int After) CountUnrelated(int vertex)
    {
        int place = PlaceOf(vertex);
        int relatives = 0;
        int relativesBefore = 0;
        foreach (int relative in _arcs.Relatives(vertex))
        {
            relatives++;
            relativesBefore += PlaceOf(relative) < place ? 1 : 0;
        }

        return (place - relativesBefore, _arcs.VertexCount - 1 - place - (relatives - relativesBefore));
    }

    private OrderedPartition SearchLexicographically()
    {
        var search = new OrderedPartition(_arcs.VertexCount);
        for (int visit = 0; visit < _arcs.VertexCount; visit++)
        {
            int vertex = search.VertexAt(visit);
            search.Pull(vertex, toFront: true);
            search.Split(toFront: true, vertex, log: null);
            foreach (int relative in Scan(vertex))
            {
                search.Pull(relative, toFront: true);
            }

            search.Split(toFront: true, vertex, log: null);
        }

        return search;
    }

    // Lets the vertices on each side of a cut refine the classes on the other side.
    private void Settle(Cut cut)
    {
        bool smallIsFirst = cut.Middle - cut.Start <= cut.End - cut.Middle;
        (int smallStart, int smallEnd) = smallIsFirst ? (cut.Start, cut.Middle) : (cut.Middle, cut.End);
        (int largeStart, int largeEnd) = smallIsFirst ? (cut.Middle, cut.End) : (cut.Start, cut.Middle);
        for (int place = smallStart; place < smallEnd; place++)
        {
            RefineLargeSide(_row.VertexAt(place), largeStart, largeEnd, toFront: smallIsFirst);
        }

        RefineSmallSide(toFront: !smallIsFirst);
    }

    private void RefineLargeSide(int pivot, int start, int end, bool toFront)
    {
        bool mayBeCutOff = !_row.IsAlone(pivot);
        foreach (int relative in Scan(pivot))
        {
            if ((uint)(PlaceOf(relative) - start) < (uint)(end - start))
            {
                _row.Pull(relative, toFront);
                if (mayBeCutOff)
                {
                    Link(relative, pivot);
                }
            }
        }

        _row.Split(toFront, pivot, _cuts);
    }

    private void Link(int vertex, int relative)
    {
        if (_firstLink[vertex] == 0)
        {
            _linked.Add(vertex);
        }

        _links[++_linkCount] = (relative, _firstLink[vertex]);
        _firstLink[vertex] = _linkCount;
    }

    private void RefineSmallSide(bool toFront)
    {
        foreach (int pivot in _linked)
        {
            for (int link = _firstLink[pivot]; link != 0; link = _links[link].Next)
            {
                _row.Pull(_links[link].Relative, toFront);
            }

            _row.Split(toFront, pivot, _cuts);
            _firstLink[pivot] = 0;
        }

        _linked.Clear();
        _linkCount = 0;
    }

    private Relatives Scan(int vertex)
    {
        if (++_scans % CheckInterval == 0)
        {
            _budget.Check();
        }

        return _arcs.Relatives(vertex);
    }
}
