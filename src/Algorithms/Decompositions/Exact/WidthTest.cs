using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Decides whether a graph has width at most k: reduces it, and gives each component that is left to the block
/// search. It can be paused, so that several tests take turns.
/// </summary>
internal sealed class WidthTest : IDisposable
{
    /// <summary>The size of the largest graph that can be tested.</summary>
    public const int MostVertices = 1024;

    private readonly Effort _effort;
    private readonly WidthKernel _kernel;
    private readonly Queue<List<int>> _components;
    private readonly BagSequence _bags = new();
    private IBlockSearch? _search;

    public WidthTest(Graph graph, int width, Effort effort)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(graph.VertexCount, MostVertices);
        Width = width;
        _effort = effort;
        _kernel = new WidthKernel(graph, width, effort);
        _components = new Queue<List<int>>(BreadthFirst.Components(_kernel.Graph, effort));
    }

    public int Width { get; }

    /// <summary>The decomposition, once the graph is known to fit.</summary>
    public BagSequence Bags() => _kernel.Lift(_bags);

    /// <summary>Searches until the effort spent passes the stop.</summary>
    public Verdict Advance(long stop)
    {
        while (_components.TryPeek(out List<int>? component))
        {
            _search ??= component.Count switch
            {
                <= 64 => Start<WordSet>(component),
                <= 128 => Start<DoubleSet<WordSet>>(component),
                <= 256 => Start<VectorSet>(component),
                _ => Start<DoubleSet<DoubleSet<VectorSet>>>(component),
            };
            Verdict verdict = _search.Advance(stop, _bags);
            if (verdict != Verdict.Fits)
            {
                return verdict;
            }

            _components.Dequeue();
            _search.Dispose();
            _search = null;
        }

        return Verdict.Fits;
    }

    public void Dispose() => _search?.Dispose();

    // The search roots its decomposition at the first vertices, and has least to try when they have high degree.
    private BlockSearch<TSet> Start<TSet>(List<int> component)
        where TSet : struct, IVertexSet<TSet>
    {
        Graph graph = _kernel.Graph;
        return new(new SetGraph<TSet>(graph, [.. component.OrderByDescending(graph.Degree)]), Width, _effort);
    }
}
