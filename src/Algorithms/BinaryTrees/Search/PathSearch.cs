using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>
/// Simulated annealing for a heavy path, in a connected graph whose capacities are at most 2. A move replaces a stretch
/// of the path by a <see cref="Detour"/>, or turns an end round. It proves nothing: it gives the lower bounds.
/// Source of the turn: Pósa, Hamiltonian circuits in random graphs (1976).
/// </summary>
internal sealed class PathSearch
{
    private const int Stages = 16;
    private const int MovesForOneAtAnEnd = 16;
    private const int FewestSearched = 16;

    // A heat is the chance, in percent, that a move may lose one more vertex of the usual weight.
    private const int HeatForFreshPath = 78;
    private const int HeatForBestPath = 50;

    private readonly CapacityGraph _graph;
    private readonly Effort _effort;
    private readonly SearchDice _dice = new();
    private readonly EditableTree _path;
    private readonly Detour _detour;
    private readonly int[] _ends = new int[2];
    private readonly int _heaviest;
    private readonly int _usualWeight;

    public PathSearch(CapacityGraph graph, Effort effort)
    {
        (_graph, _effort) = (graph, effort);
        _path = new EditableTree(graph);
        _detour = new Detour(graph, _path, _dice, effort);
        _heaviest = Subtree.HeaviestVertex(graph).Anchor;
        _usualWeight = Math.Max(1, (graph.TotalWeight - graph.Weights[_heaviest]) / graph.VertexCount);
    }

    public static bool Suits(CapacityGraph graph) => graph.EdgeCount > 0 && graph.HasOnlyPaths;

    /// <summary>Anneals a fresh path and then the best one, in about <paramref name="work"/> steps.</summary>
    public void Run(KernelBounds bounds, long work)
    {
        Anneal(Spine(), bounds, work / 2, HeatForFreshPath);
        if (bounds.Best is { } best)
        {
            Anneal(best, bounds, work / 2, HeatForBestPath);
        }
    }

    private void Anneal(Subtree start, KernelBounds bounds, long work, int firstHeat)
    {
        _path.Load(start, _effort);
        int[] ends = [.. Enumerable.Range(0, _graph.VertexCount).Where(IsEnd)];
        (_ends[0], _ends[1]) = (ends[0], ends[^1]);
        for (int stage = Stages - 1; stage >= 0 && !bounds.IsSettled; stage--)
        {
            long stop = _effort.Spent + (work / Stages);
            while (_effort.Spent < stop && _path.Weight < bounds.Upper)
            {
                Move(heat: firstHeat * stage / Stages);
            }

            if (_path.Weight > bounds.ToBeat)
            {
                bounds.Offer(_path.ToSubtree());
            }
        }
    }

    private bool IsEnd(int vertex) => _path.Contains(vertex) && _path.UsedHalves(vertex).Length < 2;

    // A shortest path across the graph cuts no part of it off, and detours then fatten it. A root must be one end.
    private Subtree Spine()
    {
        int[] reachedBy = new int[_graph.VertexCount];
        bool isRooted = 2L * _graph.Weights[_heaviest] > _graph.TotalWeight;
        int first = isRooted ? _heaviest : Farthest(_dice.Next(_graph.VertexCount), reachedBy);
        List<int> edges = [];
        for (int vertex = Farthest(first, reachedBy); vertex != first; vertex = _graph.Ends[reachedBy[vertex]])
        {
            edges.Add(reachedBy[vertex] / 2);
        }

        return new Subtree(0, first, [.. edges]);
    }

    private int Farthest(int start, int[] reachedBy)
    {
        Array.Fill(reachedBy, -1);
        List<int> order = [start];
        for (int index = 0; index < order.Count; index++)
        {
            _effort.Spend(1 + _graph.Degree(order[index]));
            bool canGoOn = index == 0 || _graph.Capacities[order[index]] > 1;
            foreach (int half in canGoOn ? _graph.HalvesAt(order[index]) : [])
            {
                if (_graph.Across(half) != start && reachedBy[_graph.Across(half)] < 0)
                {
                    reachedBy[_graph.Across(half)] = half;
                    order.Add(_graph.Across(half));
                }
            }
        }

        return order[^1];
    }

    private void Move(int heat)
    {
        _effort.Spend(1);
        if (_dice.Next(MovesForOneAtAnEnd) == 0)
        {
            MoveEnd(_dice.Next(2), heat);
        }
        else if (_dice.Next(_graph.VertexCount) is var vertex && _path.UsedHalves(vertex) is [_, ..] halves)
        {
            Reroute(vertex, halves[_dice.Next(halves.Length)], Stretch(), heat);
        }
    }

    private void MoveEnd(int side, int heat)
    {
        if (_dice.Next(2) == 0)
        {
            Turn(side);
        }

        // Steps back from the end, and grows a new one from there.
        (int vertex, int outwards) = (_ends[side], EditableTree.NoHalf);
        for (int left = Stretch(); left > 0 && _path.Onward(vertex, outwards) is var back and >= 0; left--)
        {
            (vertex, outwards) = (_graph.Across(back), back ^ 1);
        }

        if (outwards >= 0 || _path.Room(vertex) > 0)
        {
            Reroute(vertex, outwards, int.MaxValue, heat);
        }
    }

    // Joins the end to an earlier vertex, whose successor becomes the end.
    private void Turn(int side)
    {
        int end = _ends[side];
        ReadOnlySpan<int> unused = _path.UnusedHalves(end);
        int chord = _path.Room(end) > 0 ? unused[_dice.Next(unused.Length)] : EditableTree.NoHalf;
        if (chord == EditableTree.NoHalf || !_path.Contains(_graph.Across(chord)))
        {
            return;
        }

        (int vertex, int back) = (end, _path.Onward(end, EditableTree.NoHalf));
        for (long left = 8L * (1 + Stretch()); _graph.Across(back) != _graph.Across(chord); left--)
        {
            _effort.Spend(1);
            if (left == 0)
            {
                return;
            }

            (vertex, back) = (_graph.Across(back), _path.Onward(_graph.Across(back), back ^ 1));
        }

        _path.Cut(back / 2);
        _path.Link(chord / 2);
        _ends[side] = vertex;
    }

    private void Reroute(int vertex, int half, int length, int heat)
    {
        // Metropolis's rule in whole numbers, which every machine computes alike.
        long allowedLoss = 0;
        while (_dice.Next(100) < heat)
        {
            allowedLoss += _usualWeight;
        }

        if (_detour.TryTake(vertex, half, length, FewestSearched + Stretch(), allowedLoss) is var (oldEnd, newEnd))
        {
            _ends[_ends[0] == oldEnd ? 0 : 1] = newEnd;
        }
    }

    // Mostly short, and twice the length half as often.
    private int Stretch() => (2 * _graph.VertexCount / (1 + _dice.Next(_graph.VertexCount))) - 2;
}
