using HeapLang.Algorithms.BinaryTrees.Linear;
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

    // The steps of a first linear program that is cheap enough to begin again and again.
    private const long CheapStart = 1 << 24;
    private const int MostEdgesRelaxedForPath = 512;
    private const int PathStepsForEdge = 1000;

    private readonly CapacityGraph _graph;
    private readonly KernelBounds _bounds;
    private readonly TreeBounds _progress;
    private readonly Func<CapacityGraph, KernelBounds, KernelProver> _newProver;
    private readonly Effort _effort;
    private readonly long _start;
    private readonly TreeSearch _search;
    private readonly PathSearch? _pathSearch;
    private readonly bool[] _isEnforced;
    private Subtree _known;

    public HubRelaxation(CapacityGraph graph, KernelBounds bounds, MbtMethod method, TreeBounds progress, Effort effort)
    {
        (_graph, _bounds, _progress, _effort, _start) = (graph, bounds, progress, effort, effort.Spent);
        _newProver = (kernel, proved) => new KernelProver(kernel, proved, method, progress, effort);
        _search = new TreeSearch(graph, _effort);
        _pathSearch = PathSearch.Suits(graph) ? new PathSearch(graph, effort) : null;
        _isEnforced = new bool[graph.VertexCount];
        _known = Subtree.HeaviestVertex(graph);
    }

    /// <inheritdoc cref="KernelMethod.Turns"/>
    public IEnumerable<long> Turns()
    {
        using KernelProver whole = _newProver(_graph, _bounds);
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

            var relaxed = new KernelBounds(_bounds.ToBeat, _graph.TotalWeight, onTree: null, _bounds.Limit);
            using KernelProver prover = _newProver(kernel.Graph, relaxed);
            bool provesWhole = kernel.Graph.EdgeCount > 0 && SavesTooLittle(prover, kernel.Graph, whole);
            foreach (long price in provesWhole ? Prove(whole, _bounds, null) : Prove(prover, relaxed, kernel))
            {
                yield return price;
            }
        }
    }

    // A relaxation may have to be solved many times over, and the whole only once.
    private bool SavesTooLittle(KernelProver prover, CapacityGraph relaxed, KernelProver whole)
    {
        // A path strains nearly every hub, so its relaxations pay only while they are small.
        if (_graph.HasOnlyPaths && relaxed.EdgeCount > MostEdgesRelaxedForPath)
        {
            return true;
        }

        if (!prover.UsesProgram && double.IsFinite(prover.Cost))
        {
            return whole.Cost <= (4 * prover.Cost) + ((_effort.Spent - _start) / StepRates.SearchStepsInTableStep);
        }

        // Branch and cut gains even by a few merges, which stand for many cuts, unless each new start is dear.
        bool startsCheaply = TreeRelaxation.FirstCost(_graph) < CheapStart;
        double mostEdges = !prover.UsesProgram || _graph.HasOnlyPaths ? 0.5 : startsCheaply ? 0.98 : 0.85;
        return relaxed.EdgeCount > mostEdges * _graph.EdgeCount;
    }

    // Turns of the prover alternate with local search, since a better tree prunes the proof and may make it needless.
    // A relaxation is given up once its best tree loses more in the real graph than its proof could still gain.
    private IEnumerable<long> Prove(KernelProver prover, KernelBounds proved, Minor? relaxed)
    {
        bool[] wasEnforced = [.. _isEnforced];
        Subtree? realised = null;
        for (long work = FirstTurn; !_bounds.IsSettled; work *= 4)
        {
            yield return prover.PriceOfTurn(work);
            proved.Raise(_bounds.ToBeat);
            prover.TakeTurn(work);
            _bounds.Limit(proved.Upper);
            if (!_bounds.IsSettled && relaxed is not null && proved.Best is { } best && best != realised)
            {
                Realise(relaxed.Lift(realised = best), wasEnforced);
            }

            bool losesTooMuch = proved.ToBeat - _bounds.ToBeat > 2 * (proved.Upper - proved.ToBeat);
            if (_bounds.IsSettled || proved.IsSettled || losesTooMuch)
            {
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
            _search.Sweep(_bounds.Upper, end);
            Keep();
        }
    }

    private void Realise(Subtree relaxed, bool[] wasEnforced)
    {
        _progress.Enter("local search");
        _search.Realise(relaxed, wasEnforced, _known, _search.Allowance).ForEach(hub => _isEnforced[hub] = true);
        Keep();
        _search.Climb(_bounds.Upper);
        Keep();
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
