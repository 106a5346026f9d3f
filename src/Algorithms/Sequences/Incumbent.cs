using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Greedy;

namespace HeapLang.Algorithms.Sequences;

/// <summary>
/// The best heap and the best upper bound so far. Both are ready to hand out whenever a limit strikes.
/// </summary>
internal sealed class Incumbent
{
    private readonly Budget _budget;
    private string _stage = "";

    public Incumbent(int length, Budget budget)
    {
        _budget = budget;
        Heap = length == 0 ? new Heap([], []) : new Heap([0], [BestFit.NoParent]);
        Lower = Heap.Size;
        Upper = length;
        Enter("ranking the values");
    }

    /// <summary>Has <see cref="Lower"/> elements, unless a solver was asked for the length alone.</summary>
    public Heap Heap { get; private set; }

    public int Lower { get; private set; }

    public int Upper { get; private set; }

    public bool IsOptimal => Lower == Upper;

    public void Enter(string stage)
    {
        _stage = stage;
        Report();
    }

    public void Offer(Heap heap)
    {
        if (heap.Size > Heap.Size)
        {
            Heap = heap;
            Reach(heap.Size);
        }
    }

    /// <summary>Notes that a heap of this size exists, for a caller that wants no witness.</summary>
    public void Reach(int size)
    {
        Lower = Math.Max(Lower, size);
        Report();
    }

    public void Limit(int upper)
    {
        Upper = Math.Min(Upper, upper);
        Report();
    }

    private void Report() => _budget.Report(_stage, Lower, Upper);
}
