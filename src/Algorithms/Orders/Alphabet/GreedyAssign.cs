using static System.Runtime.InteropServices.ImmutableCollectionsMarshal;

namespace HeapLang.Algorithms.Orders.Alphabet;

/// <summary>
/// The paper's GreedyAssign in O(V). The first fully suffix connected vertex is always the one of least rank, so the
/// vertices are taken by rank, and the value rises whenever that steps to the left.
/// </summary>
internal static class GreedyAssign
{
    public static Labelling Label(Realiser realiser)
    {
        int[] positionByRank = Permutation.Inverse(realiser.Ranks);
        return AlongAllRanks(realiser.Order, positionByRank, Values(positionByRank));
    }

    /// <summary>The least value at each position.</summary>
    public static int[] Values(ReadOnlySpan<int> positionByRank)
    {
        int[] values = new int[positionByRank.Length];
        int value = 1;
        int previous = -1;
        foreach (int position in positionByRank)
        {
            value += position < previous ? 1 : 0;
            values[position] = value;
            previous = position;
        }

        return values;
    }

    /// <summary>Completes the least values with the path through all vertices, from the highest rank down.</summary>
    public static Labelling AlongAllRanks(int[] order, ReadOnlySpan<int> positionByRank, int[] values)
    {
        int[] path = new int[order.Length];
        for (int rank = 0; rank < path.Length; rank++)
        {
            path[^(rank + 1)] = order[positionByRank[rank]];
        }

        int size = values.Length == 0 ? 0 : values[positionByRank[^1]];
        return new Labelling(size, AsImmutableArray(order), AsImmutableArray(values), AsImmutableArray(path));
    }
}
