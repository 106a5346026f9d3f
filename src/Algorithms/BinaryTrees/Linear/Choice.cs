namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>What a tree takes whole or not at all: a vertex, an arc of a DAG, or an edge in either direction.</summary>
/// <param name="Column">Its column.</param>
/// <param name="Opposite">That of the edge's other direction, or <see cref="TreeColumns.None"/>.</param>
internal readonly record struct Choice(int Column, int Opposite = TreeColumns.None)
{
    public int[] Columns => Opposite == TreeColumns.None ? [Column] : [Column, Opposite];

    public double ShareIn(TreeShares shares) => shares.OfColumn(Column) + shares.OfColumn(Opposite);
}
