namespace HeapLang.Algorithms.Statistics;

/// <summary>The number of nodes on a longest path down from the root of a heap, in O(n log n).</summary>
internal static class HeapHeight
{
    public static int Of(Heap heap, SolveOptions options)
    {
        Span<int> depths = heap.Size <= ScanLimits.LongestOnStack
            ? stackalloc int[heap.Size]
            : ScanLimits.Allocate<int>(heap.Size, options);
        int height = 0;
        for (int node = 0; node < heap.Size; node++)
        {
            ScanLimits.Poll(node, options);
            depths[node] = node == 0 ? 1 : 1 + depths[heap.Indices.AsSpan().BinarySearch(heap.Parents[node])];
            height = Math.Max(height, depths[node]);
        }

        return height;
    }
}
