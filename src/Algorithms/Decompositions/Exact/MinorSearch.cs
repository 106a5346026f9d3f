using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>
/// Raises the lower bound by testing ever larger minors of a graph exactly. The last minor is the graph itself, so
/// this search alone finds the treewidth of a graph that the block search can hold. Minors come from
/// <see cref="Contraction"/>, or from <see cref="Shortening"/> in a search that shortens.
/// Source: the idea is from Tamaki, Heuristic computation of exact treewidth (2022).
/// </summary>
internal sealed class MinorSearch(Graph graph, WidthBounds bounds, Effort effort, bool shortens = false)
    : IDisposable
{
    private Graph? _largest;
    private WidthTest? _test;
    private int _size;

    /// <summary>Searches for about the given number of steps. Returns false when it has nothing left to try.</summary>
    public bool Advance(long steps)
    {
        _largest ??= Minor(graph, WidthTest.MostVertices);
        long stop = effort.Spent + steps;
        while (!bounds.HaveMet && effort.Spent < stop)
        {
            if (_test?.Width != bounds.Lower)
            {
                _size = Math.Max(_size, bounds.Lower + 2);
                StartTest(_largest);
            }

            switch (_test!.Advance(stop))
            {
                case Verdict.TooWide:
                    bounds.Raise(_test.Width + 1);
                    break;
                case Verdict.Fits when _size >= graph.VertexCount && _largest.VertexCount == graph.VertexCount:
                    bounds.Offer(_test.Bags());
                    break;
                case Verdict.Fits when _size >= _largest.VertexCount:
                    return false;
                case Verdict.Fits:
                    _size += 1 + (_size / 8);
                    StartTest(_largest);
                    break;
            }
        }

        return true;
    }

    public void Dispose() => _test?.Dispose();

    private Graph Minor(Graph larger, int size) =>
        shortens ? Shortening.Minor(larger, size, effort) : Contraction.Minor(larger, size, kept: 0, effort);

    private void StartTest(Graph largest)
    {
        _test?.Dispose();
        _test = new WidthTest(Minor(largest, _size), bounds.Lower, effort);
    }
}
