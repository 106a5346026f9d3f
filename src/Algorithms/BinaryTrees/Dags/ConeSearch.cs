using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Dags;

/// <summary>
/// Branch and bound for the largest tree under one root, deciding vertices in or out. A <see cref="ParentMatching"/>
/// bounds each node, and solves it once there are no orphans. A <see cref="PriceBound"/> is far tighter: it also fixes
/// vertices, picks the one to branch on, and guides the trees that are tried on the way.
/// </summary>
internal sealed class ConeSearch
{
    private const int FewestVerticesWorthPrices = 16;
    private const int StepsInRound = 50;

    private readonly DagCone _cone;
    private readonly int _arity;
    private readonly TreeBounds _bounds;
    private readonly Effort _effort;
    private readonly ConeDecisions _decisions;
    private readonly ParentMatching _matching;
    private readonly int[] _below;
    private PriceBound? _prices;

    public ConeSearch(DagCone cone, int arity, TreeBounds bounds, Effort effort)
    {
        (_cone, _arity, _bounds, _effort) = (cone, arity, bounds, effort);
        _decisions = new ConeDecisions(cone, effort);
        _matching = new ParentMatching(cone, arity, _decisions, effort);
        _below = new int[cone.Vertices.Length];
    }

    /// <summary>
    /// Finds a good tree by putting all orphans out until there are none, and returns an upper bound.
    /// </summary>
    /// <remarks>It uses the search up.</remarks>
    public int Estimate()
    {
        _matching.Repair();
        int upper = _matching.Size;
        while (_matching.Size > _bounds.Lower && Offer(_matching.Parents) != SlotMatching.None)
        {
            for (int vertex = 1; vertex < _below.Length; vertex++)
            {
                if (_matching.IsOrphan(vertex))
                {
                    _decisions.Fix(vertex, isIn: false);
                }
            }

            _matching.Repair();
        }

        return upper;
    }

    /// <summary>Searches until no better tree is left, which gives true, or the effort reaches the end given.</summary>
    /// <param name="end">When to pause. A later call goes on from there.</param>
    /// <param name="onUpper">Told of upper bounds for the cone.</param>
    public bool Exhaust(long end, Action<int> onUpper)
    {
        while (_effort.Spent < end)
        {
            if (!TryDescend(onUpper) && !_decisions.TryBacktrack())
            {
                return true;
            }
        }

        return false;
    }

    private bool TryDescend(Action<int> onUpper)
    {
        if (!_matching.Repair() || _matching.Size <= _bounds.Lower)
        {
            return false;
        }

        int orphan = Offer(_matching.Parents);
        if (orphan == SlotMatching.None)
        {
            return false;
        }

        if (_below.Length < FewestVerticesWorthPrices)
        {
            _decisions.Branch(orphan, isIn: true);
            return true;
        }

        PriceBound prices = _prices ??= new PriceBound(_cone, _arity, _decisions, _effort);
        if (!Tighten(prices, onUpper))
        {
            return false;
        }

        if (!FixByProfits(prices))
        {
            int vertex = MostDoubtful(prices) ?? orphan;
            _decisions.Branch(vertex, prices.Usage[vertex] >= 0.5);
        }

        return true;
    }

    // Works in rounds while they close enough of the gap, and longest at the top, where all nodes gain by it.
    // Returns whether a better tree is still possible.
    private bool Tighten(PriceBound prices, Action<int> onUpper)
    {
        (int patience, double leastGain) = _decisions.IsAtTop ? (4, 0.01) : (1, 0.1);
        double marked = double.PositiveInfinity;
        for (int idleRounds = 0; idleRounds < patience;)
        {
            prices.Improve(StepsInRound, _bounds.Lower);
            if (_decisions.IsAtTop)
            {
                onUpper(PriceBound.Floor(prices.Value));
            }

            if (!CanBeat(prices.Value))
            {
                return false;
            }

            GrowAlong(prices);
            bool hasGained = marked - prices.Value > leastGain * (prices.Value - _bounds.Lower);
            (marked, idleRounds) = hasGained ? (prices.Value, 0) : (marked, idleRounds + 1);
        }

        return CanBeat(prices.Value);
    }

    private bool CanBeat(double bound) => PriceBound.Floor(bound) > _bounds.Lower;

    private bool FixByProfits(PriceBound prices)
    {
        bool hasFixed = false;
        for (int vertex = 1; vertex < _below.Length; vertex++)
        {
            if (_decisions.IsOpen(vertex) && !CanBeat(prices.Value - Math.Abs(prices.Profits[vertex])))
            {
                _decisions.Fix(vertex, prices.Profits[vertex] > 0);
                hasFixed = true;
            }
        }

        return hasFixed;
    }

    // A vertex that is used half of the time, and on which much depends.
    private int? MostDoubtful(PriceBound prices)
    {
        (int? chosen, double most) = (null, 0.05);
        for (int vertex = 1; vertex < _below.Length; vertex++)
        {
            double usage = prices.Usage[vertex];
            double stake = Math.Min(_cone.Children[vertex].Length, 4) * Math.Sqrt(prices.Prices[vertex]);
            double doubt = Math.Min(usage, 1 - usage) * stake;
            (chosen, most) = _decisions.IsOpen(vertex) && doubt > most ? (vertex, doubt) : (chosen, most);
        }

        return chosen;
    }

    // Matches from the top down, the vertices that the prices use first. Only those in the tree get slots.
    private void GrowAlong(PriceBound prices)
    {
        int[] slots = new int[_below.Length];
        slots[0] = _arity;
        var matching = new SlotMatching(_cone.Parents, _cone.Children, slots, _effort);
        foreach (double least in (ReadOnlySpan<double>)[0.9, 0.5, 0.1, 0])
        {
            matching.BeginPass();
            for (int vertex = 1; vertex < slots.Length; vertex++)
            {
                if (slots[vertex] == 0 && prices.Usage[vertex] >= least && matching.TryMatch(vertex))
                {
                    slots[vertex] = _arity;
                }
            }
        }

        Offer(matching.Chosen);
    }

    // Offers the part of a matching that hangs from the root, and returns the orphan with the most below it.
    private int Offer(ReadOnlySpan<int> parents)
    {
        int orphan = SlotMatching.None;
        Array.Clear(_below);
        for (int vertex = _below.Length - 1; vertex > 0; vertex--)
        {
            if (parents[vertex] != SlotMatching.None)
            {
                _below[parents[vertex]] += 1 + _below[vertex];
            }
            else if (_below[vertex] > 0 && (orphan == SlotMatching.None || _below[vertex] >= _below[orphan]))
            {
                orphan = vertex;
            }
        }

        if (1 + _below[0] > _bounds.Lower)
        {
            (DagCone cone, int[] kept) = (_cone, [.. parents]);
            _bounds.Offer(1 + _below[0], () => cone.TreeOf(kept));
        }

        return orphan;
    }
}
