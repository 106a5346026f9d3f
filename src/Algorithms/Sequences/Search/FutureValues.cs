using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Pruning;

namespace HeapLang.Algorithms.Sequences.Search;

/// <summary>
/// The ranks still to come as a sequence is read: a linked list of them, and a Fenwick tree of their counts.
/// </summary>
internal sealed class FutureValues
{
    private readonly int[] _ranks;
    private readonly bool _rounds;
    private readonly (int Left, int Previous, int Next)[] _values;
    private readonly int[] _sums;

    public FutureValues(int[] ranks, int rankCount, PruningRules rules, Workspace workspace)
    {
        (_ranks, _rounds, None) = (ranks, rules.HasFlag(PruningRules.Rounding), rankCount);
        _values = workspace.Allocate<(int, int, int)>(rankCount + 1L);
        _sums = workspace.Allocate<int>(rankCount + 1L);
    }

    /// <summary>A rank above all others, which stands for a slot that is not there.</summary>
    public int None { get; }

    /// <summary>Goes back to before the first element.</summary>
    public void Rewind(Budget budget)
    {
        for (int rank = 0; rank <= None; rank++)
        {
            budget.Poll(rank);
            _values[rank] = (0, rank - 1, Math.Min(rank + 1, None));
        }

        for (int position = 0; position < _ranks.Length; position++)
        {
            budget.Poll(position);
            _values[_ranks[position]].Left++;
        }

        Array.Clear(_sums);
        for (int node = 1; node <= None; node++)
        {
            budget.Poll(node);
            _sums[node] += _values[node - 1].Left;
            if (node + (long)(node & -node) <= None)
            {
                _sums[node + (node & -node)] += _sums[node];
            }
        }
    }

    /// <summary>
    /// Notes that an element has been read, and gives the least rank still to come that is not below it.
    /// </summary>
    public int Read(int rank)
    {
        for (long node = rank + 1; node < _sums.Length; node += node & -node)
        {
            _sums[node]--;
        }

        ref (int Left, int Previous, int Next) value = ref _values[rank];
        if (--value.Left > 0 || !_rounds)
        {
            return rank;
        }

        _values[value.Next].Previous = value.Previous;
        if (value.Previous >= 0)
        {
            _values[value.Previous].Next = value.Next;
        }

        return value.Next;
    }

    /// <summary>The next rank still to come above one that is, or <see cref="None"/>.</summary>
    public int After(int rank) => _values[rank].Next;

    /// <summary>How many of the elements still to come are below <paramref name="rank"/>.</summary>
    public int CountBelow(int rank)
    {
        int count = 0;
        for (int node = rank; node > 0; node &= node - 1)
        {
            count += _sums[node];
        }

        return count;
    }
}
