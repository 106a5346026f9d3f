using HeapLang.Algorithms.Decompositions.Exact;

namespace HeapLang.Algorithms.Decompositions;

/// <summary>The best lower bound and the narrowest decomposition of a graph so far, shared by the searches.</summary>
internal sealed class WidthBounds
{
    private readonly Action<WidthBounds> _changed;
    private WidthBounds? _whole;
    private Func<BagSequence> _best;

    /// <summary>Starts with all vertices in one bag.</summary>
    public WidthBounds(int vertexCount, int lower, Action<WidthBounds> changed)
    {
        Lower = lower;
        Upper = vertexCount - 1;
        _best = () => BagSequence.OneBag(vertexCount);
        _changed = changed;
    }

    public int Lower { get; private set; }

    public int Upper { get; private set; }

    /// <summary>Whether there is nothing left to find, here or in the graph that this one is a piece of.</summary>
    public bool HaveMet => Lower >= Upper || _whole?.HaveMet == true;

    public BagSequence Best() => _best();

    /// <summary>
    /// Bounds for a kernel of this graph, which pass each gain on to these. They start from this lower bound, since a
    /// narrower decomposition of the kernel would not help.
    /// </summary>
    public WidthBounds For(WidthKernel kernel)
    {
        void PassOn(WidthBounds part)
        {
            Offer(Math.Max(part.Upper, kernel.EliminatedWidth), () => kernel.Lift(part.Best()));
            Raise(part.Lower);
        }

        var part = new WidthBounds(kernel.Graph.VertexCount, Lower, PassOn) { _whole = this };
        PassOn(part);
        return part;
    }

    /// <summary>Bounds for a part of this graph, which start from its bags and from this lower bound.</summary>
    public WidthBounds For(BagSequence bags, Action<WidthBounds> changed) =>
        new(bags.Width + 1, Lower, changed) { _whole = this, _best = () => bags };

    public void Raise(int lower)
    {
        if (lower > Lower)
        {
            Lower = lower;
            _changed(this);
        }
    }

    public void Offer(BagSequence? bags)
    {
        if (bags is not null)
        {
            Offer(bags.Width, () => bags);
        }
    }

    /// <summary>Takes a decomposition that is listed only if it is still the best when one is wanted.</summary>
    public void Offer(int width, Func<BagSequence> list)
    {
        if (width < Upper)
        {
            Upper = width;
            _best = list;
            _changed(this);
        }
    }
}
