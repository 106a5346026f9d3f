using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sequences.Shapes;

/// <summary>
/// The first values of a stream, up to a number that depends on the alphabet alone. A table that cannot look ahead is
/// largest at the start, while slots are scarce. If it grows large it is left behind, and the search answers from the
/// values kept here. Most streams soon have a longest heap with a slot for every value. That shape dominates all
/// others, so the table can go on from it alone.
/// </summary>
internal sealed class StreamOpening(ShapeTable table, int alphabetSize, int arity, Workspace workspace)
{
    // The least of k values comes once in k, and a slot for it costs some k elements, so it pays after some k² values.
    private const int ValuesPerSquaredRank = 32;
    private const int MostValues = 1 << 22;
    private const int MostShapesWorthFollowing = 4096;

    // A large table moves about this many shapes in the time that the search takes for a value.
    private const int ShapesPerSearchedValue = 4;

    private readonly int _capacity =
        (int)Math.Min(MostValues, ValuesPerSquaredRank * (double)alphabetSize * alphabetSize);

    private int[] _ranks = [];

    // How many values the table has read, and how many more shapes it may move while it is large.
    private int _followed;
    private long _allowance;

    // A longest heap of the first so many values, as its shape and its size.
    private ulong[] _shape = [];
    private int _searched;
    private int _kept;

    public int Count { get; private set; }

    public bool IsFull => Count == _capacity;

    // Pruning takes time in the square of the table's size.
    private long CostOfFollowing => (long)table.Count * table.Count / MostShapesWorthFollowing;

    public void Add(int rank)
    {
        workspace.Budget.Poll(Count);
        workspace.Ensure(ref _ranks, Count + 1L);
        _ranks[Count] = rank;
        while (_followed <= Count && (table.Count <= MostShapesWorthFollowing || _allowance >= CostOfFollowing))
        {
            _allowance = Math.Max(0, _allowance - CostOfFollowing);
            Follow();
        }

        Count++;
    }

    public long FindLength()
    {
        if (_followed == Count)
        {
            return table.MostKept;
        }

        // A value adds at most one to the length, so a longest heap that takes it is still longest.
        for (; _searched < Count && _ranks[_searched] >= ShapeBits.Lowest(_shape); _searched++, _kept++)
        {
            Keep(_shape, _ranks[_searched]);
        }

        if (_searched < Count)
        {
            Search();
        }

        return _kept;
    }

    /// <summary>Brings the table up to date, and releases the values.</summary>
    public void Close()
    {
        long length = FindLength();
        int least = _ranks.Take(Count).Min();
        if (_followed < Count && ShapeBits.SaturatedFrom(_shape, table.Alphabet) <= least)
        {
            table.Saturate(least, length);
            _followed = Count;
        }

        while (_followed < Count)
        {
            Follow();
        }

        workspace.Dispose();
    }

    private void Follow()
    {
        table.Add(_ranks[_followed], position: 0);
        _followed++;
    }

    private void Search()
    {
        Budget budget = workspace.Budget;
        Heap heap = LongestHeapable.Find(_ranks.AsSpan(0, Count), arity, LhsMethod.Search, budget.Options with
        {
            TimeLimit = budget.TimeLeft,
            MaxMemory = budget.FreeMemory,
            Progress = null,
        });

        ulong[] shape = new ulong[table.Alphabet.Length];
        ShapeBits.Park(shape, table.Alphabet, _ranks[heap.Indices[0]], arity);
        for (int node = 1; node < heap.Size; node++)
        {
            budget.Poll(node);
            Keep(shape, _ranks[heap.Indices[node]]);
        }

        // The table earns work in step with the search, and takes over again if it gets through its large phase.
        _allowance += (long)ShapesPerSearchedValue * Count;
        (_shape, _searched, _kept) = (shape, Count, heap.Size);
    }

    private void Keep(Span<ulong> shape, int rank)
    {
        ShapeBits.Take(shape, rank);
        ShapeBits.Park(shape, table.Alphabet, rank, arity);
    }
}
