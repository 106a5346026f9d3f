using HeapLang.Algorithms.BinaryTrees.Dags;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>The trees of a cone that has all the roots which might still win.</summary>
internal sealed class ConeKeeper(DagCone cone, int arity, TreeBounds bounds, Effort effort) : ITreeKeeper
{
    private readonly GuidedTree _trees = new(cone, arity, bounds, effort);

    public int ToBeat => bounds.Lower;

    public void Limit(int upper) => bounds.Limit(upper);

    public void Round(TreeShares shares) => _trees.Offer(
        Enumerable.Range(0, cone.RootCount).MaxBy(shares.OfVertex),
        [.. Enumerable.Range(0, cone.Vertices.Length).Select(shares.OfVertex)],
        patience: 3);
}
