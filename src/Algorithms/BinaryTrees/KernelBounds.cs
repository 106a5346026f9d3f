using HeapLang.Algorithms.BinaryTrees.Reduction;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// What is known of the heaviest tree of one graph, as far as it beats a weight that is in hand already.
/// </summary>
/// <param name="toBeat">The weight in hand.</param>
/// <param name="upper">A first upper bound.</param>
/// <param name="onTree">Told of each better tree.</param>
/// <param name="onUpper">Told of each upper bound.</param>
internal sealed class KernelBounds(int toBeat, int upper, Action<Subtree>? onTree, Action<int>? onUpper)
{
    public int ToBeat { get; private set; } = toBeat;

    public int Upper { get; private set; } = upper;

    /// <summary>The tree that weighs <see cref="ToBeat"/>, or null when that weight was reached elsewhere.</summary>
    public Subtree? Best { get; private set; }

    public bool IsSettled => ToBeat >= Upper;

    public void Offer(Subtree tree)
    {
        if (tree.Weight > ToBeat)
        {
            (ToBeat, Best) = (tree.Weight, tree);
            onTree?.Invoke(tree);
        }
    }

    /// <summary>Notes a weight that was reached elsewhere.</summary>
    public void Raise(int weight)
    {
        if (weight > ToBeat)
        {
            (ToBeat, Best) = (weight, null);
        }
    }

    public void Limit(int weight)
    {
        Upper = Math.Min(Upper, Math.Max(weight, ToBeat));
        onUpper?.Invoke(Upper);
    }
}
