namespace HeapLang.Algorithms;

/// <summary>How to find a longest heapable subsequence. Every method is exact.</summary>
public enum LhsMethod
{
    /// <summary>The method that suits the sequence.</summary>
    Automatic,

    /// <summary>
    /// The paper's dynamic program over refined shapes: linear time for a fixed number of distinct values.
    /// </summary>
    Shapes,

    /// <summary>A search pruned by bounds, for any number of distinct values.</summary>
    Search,
}
