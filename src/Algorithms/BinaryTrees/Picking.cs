namespace HeapLang.Algorithms.BinaryTrees;

internal static class Picking
{
    /// <summary>The values at the given places, in the order of those.</summary>
    public static int[] Pick(this int[] values, int[] places) => Array.ConvertAll(places, place => values[place]);
}
