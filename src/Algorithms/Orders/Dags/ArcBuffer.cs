using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Dags;

/// <summary>Collects the arcs of a graph that is yet to be built, and charges the whole graph to a budget.</summary>
internal sealed class ArcBuffer(Budget budget, string purpose)
{
    // The pair itself, and two entries in each of the two passes that sort it into adjacency lists.
    private const int BytesPerArc = 24;
    private const int CheckInterval = 1 << 16;
    private static readonly int MostArcs = Array.MaxLength / 2;

    public List<(int, int)> Arcs { get; } = [];

    /// <summary>Throws when this many arcs would not fit. Allocates nothing.</summary>
    public void RequireRoom(long count)
    {
        if (count > MostArcs || (count - Arcs.Capacity) * BytesPerArc > budget.FreeMemory)
        {
            throw budget.TooLarge($"{purpose} would pass the memory limit");
        }
    }

    public void MakeRoom(long count)
    {
        RequireRoom(count);
        budget.Reserve((count - Arcs.Capacity) * BytesPerArc, purpose);
        Arcs.Capacity = (int)count;
    }

    public void Add(int child, int parent)
    {
        if (Arcs.Count == Arcs.Capacity)
        {
            MakeRoom(Arcs.Count + (Arcs.Count / 2L) + 4);
        }

        if (Arcs.Count % CheckInterval == 0)
        {
            budget.Check();
        }

        Arcs.Add((child, parent));
    }
}
