using System.Runtime.InteropServices;
using HeapLang.Algorithms.Graphs;

namespace HeapLang.Algorithms.BinaryTrees;

internal static class SameLists
{
    /// <summary>Takes vertices as equal when their lists are.</summary>
    public static EqualityComparer<int> In(AdjacencyLists lists) => EqualityComparer<int>.Create(
        (first, second) => lists[first].SequenceEqual(lists[second]),
        vertex =>
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(lists[vertex]));
            return hash.ToHashCode();
        });
}
