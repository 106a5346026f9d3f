using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Search;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// Solves a connected kernel by enforcing the capacities of as few hubs as it can. With the others set free the graph
/// shrinks much further, and its exact optimum is an upper bound. Local search then tries to span the same vertices
/// within all capacities. If it cannot, the hubs in its way are enforced too, until that saves too little to go on.
/// </summary>
internal sealed class HubRelaxation
{
    private const long FirstTurn = 1 << 18;
    private const int SearchStepsForEdge = 200;
    private const int PathStepsForEdge = 1000;

    private readonly CapacityGraph _graph;
    private readonly KernelBounds _bounds;
    private readonly TreeBounds _progress;
    private readonly Func<CapacityGraph, KernelProver> _newProver;
    private readonly Effort _effort;
    private readonly long _start;
    private readonly TreeSearch _search;
    private readonly PathSearch? _pathSearch;
    private readonly KernelProver _wholeProver;
    private readonly bool[] _isEnforced;
    private Subtree _known;

    public HubRelaxation(CapacityGraph graph, KernelBounds bounds, MbtMethod method, TreeBounds progress, Effort effort)
    {
        (_graph, _bounds, _progress, _effort, _start) = (graph, bounds, progress, effort, effort.Spent);
        _newProver = kernel => new KernelProver(kernel, method, progress, effort);
        _search = new TreeSearch(graph, _effort);
        _pathSearch = PathSearch.Suits(graph) ? new PathSearch(graph, effort) : null;
        _wholeProver = _newProver(graph);
        _isEnforced = new bool[graph.VertexCount];
        _known = Subtree.HeaviestVertex(graph);
    }

    private long SearchAllowance => (long)SearchStepsForEdge * _graph.EdgeCount;

    /// <inheritdoc cref="KernelMethod.Turns"/>
    public IEnumerable<long> Turns()
    {
        _bounds.Offer(_known);
        _bounds.Limit(SlotBound.Of(_graph, _bounds.ToBeat, _effort));
        _pathSearch?.Run(_bounds, (long)PathStepsForEdge * _graph.EdgeCount);
        while (!_bounds.IsSettled)
        {
            Minor kernel = TreeKernel.Of(_graph, _isEnforced, _effort);
            _bounds.Limit(SlotBound.Of(kernel.Graph, _bounds.ToBeat, _effort));
            if (_bounds.IsSettled)
            {
                yield break;
            }

            KernelProver prover = _newProver(kernel.Graph);
            var relaxed = new KernelBounds(_bounds.ToBeat, _graph.TotalWeight, onTree: null, _bounds.Limit);
            bool provesWhole = kernel.Graph.EdgeCount > 0 && SavesTooLittle(prover, kernel.Graph);
            foreach (long price in provesWhole ? Prove(_wholeProver, _bounds) : Prove(prover, relaxed))
            {
                yield return price;
            }

            if (!_bounds.IsSettled)
            {
                Realise(kernel.Lift(relaxed.Best!));
            }
        }
    }

    // A relaxation may have to be solved many times over, and the whole only once.
    private bool SavesTooLittle(KernelProver prover, CapacityGraph relaxed) => double.IsFinite(prover.Cost)
        ? _wholeProver.Cost <= (4 * prover.Cost) + ((_effort.Spent - _start) / StepRates.SearchStepsInTableStep)
        : 2 * relaxed.EdgeCount > _graph.EdgeCount;

    // Turns of the prover alternate with local search, since a better tree prunes the proof and may make it needless.
    private IEnumerable<long> Prove(KernelProver prover, KernelBounds proved)
    {
        for (long work = FirstTurn; !_bounds.IsSettled; work *= 4)
        {
            yield return prover.PriceOfTurn(work);
            proved.Raise(_bounds.ToBeat);
            prover.TakeTurn(proved, work);
            if (proved.IsSettled)
            {
                _bounds.Limit(proved.Upper);
                yield break;
            }

            Improve(work);
        }
    }

    private void Improve(long work)
    {
        _progress.Enter("local search");
        _pathSearch?.Run(_bounds, StepRates.SearchStepsInTableStep * work);
        _search.Load(_bounds.Best ?? _known);
        for (long end = _effort.Spent + work; _effort.Spent < end && !_bounds.IsSettled;)
        {
            Sweep(end);
        }
    }

    private void Realise(Subtree relaxed)
    {
        _progress.Enter("local search");
        _search.Realise(relaxed, _isEnforced, _known, SearchAllowance).ForEach(hub => _isEnforced[hub] = true);
        Keep();
        long end = _effort.Spent + SearchAllowance;
        for (bool isGaining = true; isGaining;)
        {
            isGaining = Sweep(end);
        }
    }

    // Returns whether it gained weight.
    private bool Sweep(long end)
    {
        int before = _search.Weight;
        _search.Sweep(_bounds.Upper, end);
        Keep();
        return _search.Weight > before;
    }

    private void Keep()
    {
        if (_search.Weight >= _known.Weight)
        {
            _known = _search.ToSubtree();
            _bounds.Offer(_known);
        }
    }
}
