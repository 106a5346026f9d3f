using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// Finds the sets of vertices that a fractional tree enters less than it keeps one of them, by minimum cuts. With the
/// shares as capacities, flow is drawn from the root to each vertex along augmenting paths, which are sought backwards,
/// so the cut found is the smallest one. A vertex that draws a whole unit serves as a root from then on, which keeps
/// the paths short where the shares are whole.
/// </summary>
internal sealed class StarvedSets
{
    private const int Unreached = -1;

    private readonly (int Child, int Parent)[] _arcs;
    private readonly TreeShares _shares;
    private readonly Effort _effort;
    private readonly int[][] _arcsUp;
    private readonly List<int>?[] _flowingDown;
    private readonly double[] _supply;
    private readonly double[] _drawn;
    private readonly double[] _flow;
    private readonly int[] _reachedBy;
    private readonly int[] _seenIn;
    private readonly List<int> _seen = [];
    private readonly List<int> _used = [];
    private int _search;

    public StarvedSets(TreeColumns columns, TreeShares shares, Effort effort)
    {
        (_arcs, _shares, _effort) = (columns.Problem.Arcs, shares, effort);
        int[] vertices = [.. Enumerable.Range(0, columns.VertexCount)];
        Predicate<int> isTaken = arc => shares.OfArc(arc) > TreeShares.Trace;
        _arcsUp = Array.ConvertAll(vertices, vertex => Array.FindAll(columns.ArcsUp(vertex), isTaken));
        _supply = Array.ConvertAll(vertices, shares.OfRoot);
        _flowingDown = new List<int>?[vertices.Length];
        (_drawn, _flow) = (new double[vertices.Length], new double[_arcs.Length]);
        (_reachedBy, _seenIn) = (new int[vertices.Length], new int[vertices.Length]);
    }

    /// <summary>The sets. A vertex that lies in one gets no set of its own.</summary>
    public IEnumerable<List<int>> Find()
    {
        bool[] isCovered = new bool[_supply.Length];
        foreach (int vertex in ParentsFirst())
        {
            if (_arcsUp[vertex] is [int only] && isCovered[_arcs[only].Parent])
            {
                // It draws all that it keeps from its parent, if that is fed.
                isCovered[vertex] = true;
                bool isFull = _supply[_arcs[only].Parent] >= 1 && _shares.OfArc(only) > 1 - TreeShares.Trace;
                _supply[vertex] = isFull ? 1 : _supply[vertex];
            }
            else if (!isCovered[vertex] && IsFed(vertex))
            {
                isCovered[vertex] = true;
                _supply[vertex] = _shares.OfVertex(vertex) > 1 - TreeShares.Trace ? 1 : _supply[vertex];
            }
            else if (!isCovered[vertex])
            {
                // Taking the set as fed keeps what hangs below it from giving the same cut again.
                int kept = _seen.MaxBy(_shares.OfVertex);
                _seen.ForEach(member => isCovered[member] = true);
                _supply[kept] = 1;
                yield return [.. _seen];
            }
        }
    }

    // The order in which a depth-first search towards the parents finishes.
    private IEnumerable<int> ParentsFirst()
    {
        int[] nextArc = [.. _supply.Select(_ => Unreached)];
        Stack<int> path = [];
        for (int first = 0; first < nextArc.Length; first++)
        {
            Enter(first);
            while (path.TryPeek(out int vertex))
            {
                if (nextArc[vertex] < _arcsUp[vertex].Length)
                {
                    Enter(_arcs[_arcsUp[vertex][nextArc[vertex]++]].Parent);
                }
                else
                {
                    yield return path.Pop();
                }
            }
        }

        void Enter(int vertex)
        {
            if (nextArc[vertex] == Unreached && _shares.OfVertex(vertex) > CutFinder.LeastExcess)
            {
                nextArc[vertex] = 0;
                path.Push(vertex);
            }
        }
    }

    private bool IsFed(int target)
    {
        double lack = _shares.OfVertex(target);
        while (lack > CutFinder.LeastExcess && NearestSupply(target) is var source and not Unreached)
        {
            lack -= Augment(source, target, lack);
        }

        foreach (int vertex in _used)
        {
            _drawn[vertex] = 0;
            _flowingDown[vertex]?.ForEach(arc => _flow[arc] = 0);
            _flowingDown[vertex]?.Clear();
        }

        _used.Clear();
        return lack <= CutFinder.LeastExcess;
    }

    // Breadth first, up the arcs that have room and down those that have flow. The latter are noted as complements.
    private int NearestSupply(int target)
    {
        _search++;
        _seen.Clear();
        Reach(target, 0, room: 1);
        for (int next = 0; next < _seen.Count; next++)
        {
            int vertex = _seen[next];
            if (_supply[vertex] - _drawn[vertex] > TreeShares.Trace)
            {
                return vertex;
            }

            _effort.Spend(2 + _arcsUp[vertex].Length);
            foreach (int arc in _arcsUp[vertex])
            {
                Reach(_arcs[arc].Parent, arc, RoomOn(arc));
            }

            for (int index = 0; index < _flowingDown[vertex]?.Count; index++)
            {
                int arc = _flowingDown[vertex]![index];
                Reach(_arcs[arc].Child, ~arc, RoomOn(~arc));
            }
        }

        return Unreached;
    }

    private void Reach(int vertex, int step, double room)
    {
        if (room > TreeShares.Trace && _seenIn[vertex] != _search)
        {
            (_seenIn[vertex], _reachedBy[vertex]) = (_search, step);
            _seen.Add(vertex);
        }
    }

    private double Augment(int source, int target, double most)
    {
        double amount = Math.Min(most, _supply[source] - _drawn[source]);
        for (int vertex = source; vertex != target; vertex = After(_reachedBy[vertex]))
        {
            amount = Math.Min(amount, RoomOn(_reachedBy[vertex]));
        }

        _drawn[source] += amount;
        _used.Add(source);
        for (int vertex = source; vertex != target; vertex = After(_reachedBy[vertex]))
        {
            int step = _reachedBy[vertex];
            if (step >= 0 && _flow[step] == 0)
            {
                (_flowingDown[vertex] ??= []).Add(step);
                _used.Add(vertex);
            }

            _flow[step >= 0 ? step : ~step] += step >= 0 ? amount : -amount;
        }

        return amount;
    }

    private double RoomOn(int step) => step >= 0 ? _shares.OfArc(step) - _flow[step] : _flow[~step];

    private int After(int step) => step >= 0 ? _arcs[step].Child : _arcs[~step].Parent;
}
