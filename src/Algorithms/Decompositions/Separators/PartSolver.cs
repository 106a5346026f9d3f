using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Separators;

/// <summary>
/// Finds the width of a graph from the parts between its safe separators. Only the widest part keeps the bounds
/// apart, so that one is searched until it is narrower or proved. Of equals the smallest goes first, and gives way
/// to the next once it has taken most of the steps so far, since any one of them may hold the proof.
/// </summary>
internal sealed class PartSolver(Graph graph, List<Part> parts, WidthBounds bounds, Effort effort)
{
    private const long LeastPatience = 100_000_000;

    private readonly WidthBounds?[] _searched = new WidthBounds?[parts.Count];
    private readonly PriorityQueue<int, (int Narrowness, long Rank, int Index)> _waiting = new();

    // The greatest width of a part that is narrow enough, or on which no search can get further.
    private int _settledWidth = -1;

    /// <summary>Whether the split is worth a new start: not when one part to search is most of the graph.</summary>
    public bool Pays => parts.Count > 1 && parts.TrueForAll(
        part => part.Bags.Width <= bounds.Lower || 4L * part.Vertices.Length <= 3L * graph.VertexCount);

    /// <summary>Goes on until the bounds meet, or no search can get further.</summary>
    public void RunToOptimum()
    {
        for (int index = 0; index < parts.Count; index++)
        {
            Shelve(index, parts[index].Bags.Count, canGoOn: true);
        }

        OfferWith(-1);
        while (!bounds.HaveMet && _waiting.TryDequeue(out int index, out _))
        {
            int width = Width(index);
            bool canGoOn = width > bounds.Lower && Narrow(index);
            Shelve(index, Width(index) < width ? parts[index].Bags.Count : effort.Spent, canGoOn);
        }
    }

    private int Width(int index) => _searched[index]?.Upper ?? parts[index].Bags.Width;

    private int WidestWaiting() => _waiting.TryPeek(out int next, out _) ? Width(next) : -1;

    private void Shelve(int index, long rank, bool canGoOn)
    {
        if (canGoOn && Width(index) > bounds.Lower)
        {
            _waiting.Enqueue(index, (-Width(index), rank, index));
        }
        else
        {
            _settledWidth = Math.Max(_settledWidth, Width(index));
        }
    }

    // Searches a part until it is the turn of another. Returns false when it cannot go on.
    private bool Narrow(int index)
    {
        WidthBounds own = _searched[index] ??= BoundsFor(parts[index]);
        own.Raise(bounds.Lower);
        long stop = LeastPatience + (3 * effort.Spent);
        using var solver = new KernelSolver(parts[index].Torso(graph, effort), own, effort);
        bool canGoOn = true;
        while (canGoOn && !own.HaveMet && own.Upper >= WidestWaiting() + (effort.Spent < stop ? 0 : 1))
        {
            canGoOn = solver.Advance();
        }

        return canGoOn;
    }

    private WidthBounds BoundsFor(Part part) => bounds.For(part.TorsoBags(), own =>
    {
        OfferWith(own.Upper);
        bounds.Raise(own.Lower);
    });

    private void OfferWith(int width) => bounds.Offer(Math.Max(width, Math.Max(_settledWidth, WidestWaiting())), Glue);

    private BagSequence Glue()
    {
        var whole = new BagSequence();
        foreach ((Part part, WidthBounds? own) in parts.Zip(_searched))
        {
            whole.AddRange(own is null ? part.Bags : part.Lift(own.Best()));
        }

        return whole;
    }
}
